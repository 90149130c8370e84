"""Which entry of nested lists and dictionaries is being read, so that an error can name its line."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TypeVar

from multipacking.errors import InputError

__all__ = ["Cursor", "Lines"]

# By the id of a list or a dictionary: the line on which it opens, then the line of each entry.
Lines = Mapping[int, Sequence[int]]

_Item = TypeVar("_Item")


class Cursor:
    def __init__(self) -> None:
        self._holder: object = None
        self._place = 0

    def point(self, holder: object) -> None:
        """Point at a list or a dictionary as a whole."""
        self._holder, self._place = holder, 0

    def through(self, holder: object, items: Iterable[_Item]) -> Iterator[_Item]:
        """Point at each of the holder's entries while its item is dealt with, and then at the holder."""
        for place, item in enumerate(items, 1):
            self._holder, self._place = holder, place
            yield item
        self.point(holder)

    @contextmanager
    def blaming(self, find_lines: Callable[[], Lines], otherwise: int) -> Iterator[None]:
        """Give an InputError that lacks a line that of the entry pointed at."""
        try:
            yield
        except InputError as error:
            if error.line is not None:
                raise
            raise InputError(error.cause, self._line(find_lines()) or otherwise) from error

    def _line(self, lines: Lines) -> int | None:
        holder, place = self._holder, self._place
        if id(holder) not in lines and place and isinstance(holder, list):  # Gathered from several.
            holder, place = holder[place - 1], 0
        return lines[id(holder)][place] if id(holder) in lines else None
