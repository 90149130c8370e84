"""Time limits."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf
from time import monotonic

from multipacking.errors import InputError

__all__ = ["NEVER", "Deadline"]


@dataclass(frozen=True, slots=True)
class Deadline:
    """The moment at which searching stops."""

    end: float = inf

    @classmethod
    def after(cls, seconds: float | None) -> Deadline:
        if seconds is None:
            return cls()
        if not seconds >= 0:
            raise InputError(f"the time limit must be 0 or more seconds, not {seconds}")
        return cls(monotonic() + seconds)

    @property
    def remaining(self) -> float:
        return max(0.0, self.end - monotonic())

    @property
    def passed(self) -> bool:
        return monotonic() >= self.end

    def enforce(self) -> None:
        """Raise TimeoutError if the moment has passed."""
        if monotonic() >= self.end:
            raise TimeoutError

    def share(self, part: float, at_least: float = 0) -> Deadline:
        """The deadline after that part of the remaining time, or after `at_least` seconds if that is more."""
        return Deadline.after(max(self.remaining * part, at_least))


NEVER = Deadline()
