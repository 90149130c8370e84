"""What every reader is given, and the small pieces of syntax that several of them share."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from multipacking.errors import InputError
from multipacking.formats.draft import shown
from multipacking.formats.limits import Limits

__all__ = [
    *("COMMENTS", "MISSING", "NUMBER", "NUMERIC", "QUOTED", "SAMPLE", "SIGNATURE", "WORDS", "Source"),
    *("is_whole", "numbered_vertex", "resolve_entities", "style", "tidy", "unquote", "whole"),
]

COMMENTS = ("#", "%", "//")
MISSING = {"NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "<NA>", "-"}
NUMBER = re.compile(r"[-+−]?(?:[0-9]++(?:[.,][0-9]*+)?|[.,][0-9]++)(?:[eE][-+]?[0-9]++)?")
NUMERIC, WORDS = {"number", "decimal"}, {"lower", "word"}  # styles of names
QUOTED = r'"(?:[^"\\]++|\\.)*+"'
SAMPLE = 1000  # lines, from which a layout is guessed
SIGNATURE = "# multipacking edge list"  # Under this first line nothing is guessed.

_INVISIBLE = {0xFEFF: None, 0x200B: None, 0x2060: None, 0xA0: " ", 0x202F: " ", 0x2007: " "}
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w{2,8}));")


@dataclass(frozen=True)
class Source:
    """A file's text, and which of its graphs is wanted."""

    text: str
    limits: Limits
    index: int
    suffix: str = ""  # of the file's name, in lower case

    @cached_property
    def lines(self) -> list[str]:
        return tidy(self.text).split("\n")

    @cached_property
    def sample(self) -> list[str]:
        """The first lines that are neither blank nor comments."""
        return [line for _, line in islice(self.content(), SAMPLE)]

    @property
    def signed(self) -> bool:
        return self.text.startswith(SIGNATURE)

    @property
    def named_as_edges(self) -> bool:
        return self.suffix in (".edgelist", ".edges", ".el")

    @property
    def named_as_table(self) -> bool:
        return self.named_as_edges or self.suffix in (".csv", ".tsv")

    @property
    def two_sided(self) -> bool:
        """Whether KONECT's first line says that each of the two columns has a numbering of its own."""
        return re.match(r"\s*+% ?bip\b", self.text) is not None

    def without(self, count: int) -> Source:
        """The same text with its first lines left blank, so that the others keep their numbers."""
        if not count:
            return self
        *dropped, rest = (self.text + "\n").split("\n", min(count, len(self.text) + 1))
        return replace(self, text="\n" * len(dropped) + rest[:-1])

    def forget_lines(self) -> None:
        """Free the memory of the lines, which is several times that of the text."""
        vars(self).pop("lines", None)

    def content(self, comments: tuple[str, ...] = COMMENTS) -> Iterator[tuple[int, str]]:
        """The lines that are neither blank nor comments, stripped, with their numbers."""
        for number, line in enumerate(map(str.strip, self.lines), 1):
            if line and not line.startswith(comments):
                yield number, line

    def tokens(self, pattern: re.Pattern[str]) -> Iterator[tuple[str, str, int]]:
        """The group's name, the text and the line of each match that has a named group."""
        line, counted = 1, 0
        for match in pattern.finditer(self.text):
            if match.lastgroup:
                line += self.text.count("\n", counted, match.start())
                counted = match.start()
                yield match.lastgroup, match[0], line


def tidy(text: str) -> str:
    """Names that look the same become the same: accents are composed, and invisible characters go."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_INVISIBLE))


def is_whole(text: str) -> bool:
    return text.isdigit() and text.isascii() and len(text) < 100


def style(name: str) -> str:
    """The kind of a name. Those of one graph are mostly of one kind."""
    if re.fullmatch(r"-?(\d++|inf)", name):
        return "number"
    if NUMBER.fullmatch(name):
        return "decimal"
    if re.fullmatch(r"[A-Za-zα-ω]_?\d*+'*+", name):
        return "symbol"
    return "tuple" if name[:1] + name[-1:] == "()" else "lower" if name.islower() else "word"


def whole(text: str, what: str, line: int | None) -> int:
    if not is_whole(text):
        raise InputError(f"expected {what}, but found {shown(text)}", line)
    return int(text)


def numbered_vertex(text: str, order: int, line: int | None) -> int:
    """The index of a vertex in a format that numbers them from 1."""
    number = whole(text, "a vertex number", line)
    if not 1 <= number <= order:
        raise InputError(f"there is no vertex {number} of {order}; they are numbered from 1", line)
    return number - 1


def unquote(token: str) -> str:
    """What stands between double quotes. Escapes are JSON's; with any other, backslashes stay."""
    if "\\" in token:
        try:
            return str(json.loads(token, strict=False))
        except ValueError:
            pass
    return token[1:-1]


def resolve_entities(text: str) -> str:
    """Replace the likes of &amp; and &#233;."""
    return _ENTITY.sub(_entity, text)


def _entity(match: re.Match[str]) -> str:
    from html.entities import html5

    if match[3]:
        return html5.get(match[3] + ";", match[0])
    code = int(match[1]) if match[1] else int(match[2], 16)
    return chr(code) if code <= 0x10FFFF else match[0]
