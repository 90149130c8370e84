"""Time limits."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import inf
from time import monotonic

from multipacking.errors import InputError

__all__ = ["NEVER", "Deadline", "cut_short", "is_cut_short"]

_cut_short = False


def cut_short(cut: bool) -> None:
    """While this is set, every deadline but NEVER has passed. The command sets it at Ctrl-C."""
    global _cut_short
    _cut_short = cut


def is_cut_short() -> bool:
    return _cut_short


@dataclass(frozen=True, slots=True)
class Deadline:
    """The moment at which searching stops."""

    end: float = inf
    can_be_cut: bool = field(default=True, compare=False)
    """It is false for NEVER, which is given to work that has no way to stop early."""

    @classmethod
    def after(cls, seconds: float | None) -> Deadline:
        if seconds is None:
            return cls()
        try:
            valid = bool(seconds >= 0)
            end = monotonic() + float(seconds)
        except (TypeError, ValueError, ArithmeticError):
            valid = False
        if not valid:
            raise InputError(f"the time limit must be 0 or more seconds, not {seconds!r}")
        return cls(end)

    @property
    def remaining(self) -> float:
        return 0.0 if _cut_short and self.can_be_cut else max(0.0, self.end - monotonic())

    @property
    def passed(self) -> bool:
        return monotonic() >= self.end or (_cut_short and self.can_be_cut)

    def enforce(self) -> None:
        """Raise TimeoutError if the moment has passed."""
        if self.passed:
            raise TimeoutError

    def share(self, part: float, at_least: float = 0) -> Deadline:
        """The deadline after that part of the remaining time, or after `at_least` seconds if that is more."""
        return Deadline(monotonic() + max(self.remaining * part, at_least), self.can_be_cut)


NEVER = Deadline(can_be_cut=False)
