"""DIMACS and PACE: a line `p KIND N M`, then edges between the numbers 1 to N."""

from __future__ import annotations

import re
from collections.abc import Iterator

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick, shown
from multipacking.formats.source import Source, is_whole, numbered_vertex, whole

__all__ = ["is_dimacs", "read_dimacs"]

_COMMENT = re.compile(r"[cC](?![a-z]*\d)")
_NO_GRAPHS = ("cnf", "wcnf", "sat", "hs", "td")


def is_dimacs(source: Source) -> bool:
    lines = [line for line in source.sample if not _COMMENT.match(line)]
    if not lines:
        lines = [next((line for _, line in source.content() if not _COMMENT.match(line)), "")]
    if any(re.match(r"[pP]\s++[A-Za-z][\w-]*+\s++-?\d++\s++-?\d", line) for line in lines[:3]):
        return True
    edges = [re.fullmatch(r"e\s++\d++\s++\d++", line) is not None for line in lines]
    return all(edges[1:]) and (len(lines) > 1 or edges[0]) and (edges[0] or lines[0].startswith("p "))


def read_dimacs(source: Source) -> Draft:
    return pick(_graphs(source), source.index, source.limits)


def _graphs(source: Source) -> Iterator[tuple[int, Draft]]:
    draft = None
    start = order = size = count = 0
    for line, text in source.content():
        if _COMMENT.match(text):
            continue
        kind, *fields = text.lower().split()
        if kind == "p":
            if draft:
                yield start, _counted(draft, size)
            if len(fields) < 3:
                raise InputError("expected “p edge”, the number of vertices and the number of edges", line)
            if fields[0] in _NO_GRAPHS or fields[0] == "ocr":
                raise InputError(f"a problem of the kind {shown(fields[0])} is not read", line)
            order = whole(fields[1], "the number of vertices", line)
            size = whole(fields[2], "the number of edges", line)
            source.limits.check_order(order, line)
            source.limits.check_listed(size, line)
            count += order
            source.limits.check_order(count, line)  # Of all graphs, or short lines could take long.
            draft, start = Draft(source.limits), line
            draft.number(order, 1, line)
        elif draft is None:
            raise InputError("expected the line “p edge N M” before this one", line)
        elif kind in ("n", "v"):
            draft.note("Vertex weights and marks were ignored.")
        elif kind in ("e", "a") or is_whole(kind):
            ends = fields if kind in ("e", "a") else [kind, *fields]
            if not 2 <= len(ends) <= 5:
                raise InputError("expected the two ends of an edge", line)
            draft.join(numbered_vertex(ends[0], order, line), numbered_vertex(ends[1], order, line), line)
            if ends[2:]:
                draft.note(WEIGHTS)
            if kind == "a":
                draft.note(DIRECTIONS)
        elif kind in ("d", "x"):
            draft.note("Lines of parameters were ignored.")
        else:
            raise InputError(f"expected an edge such as “e 1 2”, but found {shown(text)}", line)
    if draft:
        yield start, _counted(draft, size)


def _counted(draft: Draft, size: int) -> Draft:
    """Published files count edges once or twice, however they list them, so a mismatch is no error."""
    listed = len(draft.ends) // 2
    if listed != size:
        doubt = " It may be cut off." if listed < size != 2 * listed else ""
        draft.note(f"The header counts {size:,} edges, but the file lists {listed:,}.{doubt}")
    return draft
