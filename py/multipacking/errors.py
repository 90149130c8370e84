"""The errors this package raises on purpose. Their messages are written for the user."""

from __future__ import annotations

__all__ = ["InputError", "MultipackingError"]


class MultipackingError(Exception):
    """Base class of every error of this package."""


class InputError(MultipackingError, ValueError):
    """A file, a text or an argument cannot be used. `line` counts from 1, where one is to blame."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"line {line}: {cause}")
        self.cause = cause
        self.line = line
