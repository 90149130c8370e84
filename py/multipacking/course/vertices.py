"""Reading the values that name vertices, such as `a d`, `c 2, f 1` and `a-b-c, e-f`.

A label may itself hold commas, hyphens or colons, as `u_{c,1}` does. So the longest label that fits is taken.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from multipacking.course.document import PAGE
from multipacking.course.settings import Setting
from multipacking.errors import listing
from multipacking.formats.draft import shown
from multipacking.formats.source import QUOTED, tidy, unquote

_IN_QUOTES = rf"{QUOTED}|“[^”]*+”"
_GAP = r"[\s,;]*+"
_DASH = r"\s*+[-–—−]++\s*+"
_ENDS_OF_A_LABEL = ",;:-–—−"


class VertexReader:
    """Goes through one setting's value from left to right. Every method raises InputError with its line."""

    def __init__(self, setting: Setting, labels: Sequence[str]) -> None:
        self._setting, self._labels = setting, labels
        self._index = {tidy(label): v for v, label in enumerate(labels)}
        self._text, self._at = tidy(setting.value), 0

    def vertices(self) -> list[int]:
        """Each vertex of `a d` once."""
        found = list(dict.fromkeys(self._vertex() for _ in self._items()))
        if not found:
            raise self._setting.fault(f"the setting “{self._setting.name}” names no vertex")
        return found

    def entries(self) -> Iterator[tuple[int, str]]:
        """Each vertex of `c 2, f 1` with the text that follows it, which may be empty."""
        for _ in self._items():
            vertex = self._vertex()
            self._take(r"[ \t:]*+")
            quoted = self._take(_IN_QUOTES)
            yield vertex, unquote(quoted) if quoted else self._take(r"[^,;\n]*+").strip()

    def powers(self) -> list[tuple[int, int]]:
        """Each vertex of `a:2 b` with its power, which is 1 unless it is given."""
        return [(self._vertex(), int(self._take(r":[1-9][0-9]{0,8}")[1:] or 1)) for _ in self._items()]

    def edges(self, edges: Sequence[Sequence[int]]) -> list[list[int]]:
        """The pairs of `a-b-c, e-f`, which must be among these edges."""
        present, found = set(map(frozenset, edges)), []
        for _ in self._items():
            path = [self._vertex()]
            while self._take(_DASH):
                path.append(self._vertex())
                if frozenset(path[-2:]) not in present:
                    u, v = (shown(self._labels[end]) for end in path[-2:])
                    raise self._setting.fault(f"the graph has no edge between {u} and {v}")
                found.append(path[-2:])
            if len(path) == 1:
                name, vertex = self._setting.name, shown(self._labels[path[0]])
                raise self._setting.fault(f"“{name}” takes edges such as a-b, but {vertex} stands alone")
        return found

    def _items(self) -> Iterator[None]:
        """Stop at the start of each item, which the caller then reads."""
        self._take(_GAP)
        while self._at < len(self._text):
            yield
            self._take(_GAP)

    def _take(self, pattern: str) -> str:
        match = re.compile(pattern).match(self._text, self._at)
        self._at = match.end() if match else self._at
        return match[0] if match else ""

    def _vertex(self) -> int:
        if quoted := self._take(_IN_QUOTES):
            name = unquote(quoted)
        else:
            word = self._take(rf"\S{{0,{PAGE.label + 1}}}")
            ends = [at for at, sign in enumerate(word + ",") if sign in _ENDS_OF_A_LABEL]
            name = word[: next((end for end in reversed(ends) if word[:end] in self._index), ends[0])]
            self._at -= len(word) - len(name)
            if not name:
                place = f"before {shown(word)}" if word else "at its end"
                raise self._setting.fault(f"the setting “{self._setting.name}” lacks a vertex {place}")
        if name not in self._index:
            cause = f"the graph has no vertex {shown(name)}; its vertices are {listing(self._labels)}"
            raise self._setting.fault(cause)
        return self._index[name]
