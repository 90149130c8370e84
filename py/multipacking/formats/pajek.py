"""Pajek networks and projects: `*Vertices N`, then sections of edges, arcs, lists or a matrix."""

from __future__ import annotations

import re
from collections.abc import Iterator

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick, shown
from multipacking.formats.matrix_rows import add_row, entry
from multipacking.formats.source import Source, is_whole, numbered_vertex, resolve_entities, whole

__all__ = ["is_pajek", "read_pajek"]

_FIELD = re.compile(r'"((?:[^"\\]++|\\"(?=[^"]*+")|\\)*+)"|(\S++)')
_EDGES = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_OTHER_DATA = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")

_Section = tuple[int, list[str], list[tuple[int, str]]]  # its line, the words there, and the lines below


def is_pajek(source: Source) -> bool:
    return any(re.match(r"(?i)\*(vertices|network|edges|arcs)\b", line) for line in source.sample[:3])


def read_pajek(source: Source) -> Draft:
    return pick(_networks(source), source.index, source.limits)


def _sections(source: Source) -> list[_Section]:
    sections: list[_Section] = []
    for line, text in source.content():
        if text.startswith("*"):
            sections.append((line, text.lower().split(), []))
        elif sections:
            sections[-1][2].append((line, text))
        else:
            raise InputError("expected “*Vertices” and their number", line)
    return sections


def _networks(source: Source) -> Iterator[tuple[int, Draft]]:
    draft = None
    start = side = total = 0
    other = False
    for line, (kind, *words), rows in _sections(source):
        if kind == "*network" or kind in _OTHER_DATA:
            other = kind != "*network"
            if other and draft:
                draft.note("Partitions and vectors were ignored.")
        elif other:
            continue
        elif kind == "*vertices":
            if draft:
                yield start, draft
            order, side = (
                whole(word, "the number of vertices", line) for word in [*(words or [""]), "0"][:2]
            )
            total += order
            source.limits.check_order(total, line)  # Of all networks, or short lines could take long.
            draft, start = Draft(source.limits), line
            draft.number(order, 1, line)
            _describe(rows, draft)
        elif kind not in _EDGES:
            raise InputError(f"Pajek has no section {shown(kind)}", line)
        elif draft is None:
            raise InputError("expected “*Vertices” and their number first", line)
        elif kind == "*matrix":
            _add_matrix(rows, side, line, draft)
        else:
            _add_edges(kind, rows, draft)
    if draft:
        yield start, draft


def _fields(text: str, line: int) -> list[str]:
    if '"' not in text:
        return text.split()
    fields = []
    for match in _FIELD.finditer(text):
        if match[2] and match[2][0] == '"':
            raise InputError("a quotation mark is not closed", line)
        fields.append(match[2] or match[1].replace('\\"', '"'))
    return fields


def _describe(rows: list[tuple[int, str]], draft: Draft) -> None:
    seen = set()
    for line, text in rows:
        number, *fields = _fields(text, line)
        v = numbered_vertex(number, len(draft.index), line)
        if v in seen:
            raise InputError(f"the vertex {number} is described twice; is “*Edges” missing?", line)
        seen.add(v)
        if fields:
            draft.rename(v, resolve_entities(fields[0]), line)
        if len(fields) > 2:
            draft.place(v, fields[1], fields[2])


def _add_edges(kind: str, rows: list[tuple[int, str]], draft: Draft) -> None:
    order = len(draft.index)
    named = {name: v for v, name in draft.names.items()}
    for line, text in rows:
        fields = _fields(text, line)
        if not kind.endswith("list"):
            if len(fields) < 2:
                raise InputError("expected the two ends of an edge", line)
            if fields[2:] and entry(fields[2]) not in (1, None):
                draft.note(WEIGHTS)
            del fields[2:]
        u, *others = (
            named[field] if field in named and not is_whole(field) else numbered_vertex(field, order, line)
            for field in fields
        )
        for v in others:
            draft.join(u, v, line)
        if kind.startswith("*arcs"):
            draft.note(DIRECTIONS)


def _add_matrix(rows: list[tuple[int, str]], side: int, line: int, draft: Draft) -> None:
    """With two modes, the rows are the first `side` vertices and the columns are the others."""
    order = len(draft.index)
    if len(rows) != (side or order):
        raise InputError(f"this matrix has {len(rows)} rows, not {side or order}", line)
    for u, (number, text) in enumerate(rows):
        if len(cells := text.split()) != order - side:
            raise InputError(f"this row of the matrix has {len(cells)} entries, not {order - side}", number)
        add_row(draft, u, cells, range(side, order), number)
    draft.mirrored = not side
