"""The settings by which a text is read: those that the user gave, and the complete record."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from multipacking.errors import InputError

__all__ = ["BLANKS", "Dialect", "Options"]

BLANKS = " "  # As a separator, it stands for any run of spaces and tabs.
_WORDS = {"space": BLANKS, "tab": "\t", "\\t": "\t"}


@dataclass(frozen=True, slots=True)
class Dialect:
    """How a text is laid out. A field is None if the format does not have it.

    The first `skip` lines are dropped. Then come the header and the counts, if any, and the rows of data.
    """

    format: str
    header: bool | None = None
    counts: bool | None = None
    separator: str | None = None
    ends: tuple[int, int] | None = None  # columns, from 1
    skip: int = 0
    names: int | None = None  # the column, from 1, that names the rows of a matrix
    units: bool = False  # whether a row of units lies under the header
    verbatim: bool = False  # whether cells such as NA, #x and 2.0 are names just as they are written

    def to_dict(self) -> dict[str, Any]:
        """The fields that the user can set, spelled as the options take them."""
        return {
            "format": self.format,
            "header": self.header,
            "counts": self.counts,
            "separator": {BLANKS: "space", "\t": "tab"}.get(self.separator or "", self.separator),
            "ends": self.ends and list(self.ends),
            "skip": self.skip,
        }


@dataclass(frozen=True, slots=True)
class Options:
    """What the user said about a text. The sniffer decides the fields that are None."""

    format: str | None = None
    header: bool | None = None
    counts: bool | None = None
    separator: str | None = None
    ends: tuple[int | str, int | str] | None = None  # A string is a name in the header, or else a number.
    skip: int | None = None

    @classmethod
    def checked(
        cls, format: str | None, header: object, counts: object, separator: object, ends: object, skip: object
    ) -> Options:
        """Raises InputError for a value that its option cannot take."""
        if skip is not None and (type(skip) is not int or skip < 0):
            raise InputError(f"--skip takes a number of lines, 0 or more, and not {skip!r}")
        switches = _switch("header", header), _switch("counts", counts)
        return cls(format, *switches, _separator(separator), _ends(ends), skip)

    @property
    def verbatim(self) -> bool:
        """Whoever says both what the header and what the counts are has said that all else is data."""
        return self.header is not None and self.counts is not None

    def flags(self) -> dict[str, str]:
        """The given options that only some formats have, each with its flag in the shell."""
        fields = ("header", "counts", "separator", "ends")
        values = {field: getattr(self, field) for field in fields}
        return {
            field: f"--no-{field}" if value is False else f"--{field}"
            for field, value in values.items()
            if value is not None
        }


def _switch(name: str, value: object) -> bool | None:
    if value is not None and not isinstance(value, bool):
        raise InputError(f"{name} must be True, False or None, and not {value!r}")
    return value


def _separator(value: object) -> str | None:
    if value is None:
        return None
    mark = _WORDS.get(value.lower(), value) if isinstance(value, str) else ""
    if len(mark) != 1 or mark in '"\r\n' or mark.isalnum():
        raise InputError(f"--separator takes one mark such as ; or the word tab or space, and not {value!r}")
    return mark


def _ends(value: object) -> tuple[int | str, int | str] | None:
    if value is None:
        return None
    ends = [end.strip() for end in value.split(",")] if isinstance(value, str) else value
    pair = list(ends) if isinstance(ends, Sequence) else []
    if len(pair) == 2 and all(end > 0 if type(end) is int else isinstance(end, str) and end for end in pair):
        return pair[0], pair[1]
    raise InputError(
        f"--ends takes two columns, by their numbers from 1 or by their names, and not {value!r}"
    )
