"""A first row that gives the number of vertices, of edges, or both."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from itertools import islice, takewhile
from typing import NamedTuple

from multipacking.errors import InputError
from multipacking.formats.draft import Draft, pick, plural
from multipacking.formats.source import Source, is_whole, whole
from multipacking.formats.table import NAUTY_HEADING, Table

__all__ = [
    "apply_commented_counts",
    "apply_counts",
    "counts_in",
    "fit_counts",
    "has_counted_pairs",
    "read_counted_pairs",
    "take_counts",
]

_SHOWG = re.compile(r"Graph \d++, order (\d++)\.\n\1 \d++(\n|$)|\d++ \d++\n\d++ \d++  \d++ \d++")
_SNAP_COUNTS = re.compile(r"Nodes: (?P<order>\d{1,18})\b(\s++Edges: (?P<size>\d{1,18})\b)?")
_KONECT_COUNTS = re.compile(r"\A\s*+% ?a?sym\b.*+\n% ?(?P<size>\d{1,18}) (?P<order>\d{1,18}) (?P=order)\b")


class Fit(NamedTuple):
    """The way in which counts agree with the rows below them."""

    words: str  # for a note
    first: int | None  # 0 or 1 if the vertices are numbered from it, so that unused numbers are vertices too


def counts_in(cells: list[str]) -> list[int]:
    """The number of vertices and perhaps of edges, if a row starts with them."""
    words = " ".join(cells[:4]).split()
    counts = list(map(int, takewhile(is_whole, words)))
    if len(counts) == 3 and counts[0] == counts[1]:  # A sparse matrix has rows, columns and entries.
        del counts[0]
    return counts


def take_counts(table: Table, start: int) -> tuple[list[int], int]:
    """The counts in the row at `start`, and how many rows they take. Each may have a row of its own."""
    (line, cells), *below = table.head[start:]
    if not (counts := counts_in(cells)):
        raise InputError(
            "--counts expects the number of vertices here, and then perhaps that of the edges", line
        )
    if len(counts) == 1 and below and len(below[0][1]) == 1 and is_whole(below[0][1][0]):
        size = sum(len(row) > 1 for _, row in table.rows(start + 2))
        if size and int(below[0][1][0]) in (size, size / 2):
            return [*counts, int(below[0][1][0])], 2
    return counts[:2], 1


def fit_counts(counts: list[int], names: Collection[str], size: int) -> Fit | None:
    """How the counts fit rows that have these names and this many edges, if they do."""
    order, first = counts[0], int("0" not in names)
    numbered = all(is_whole(name) and name == str(int(name)) and int(name) < order + first for name in names)
    vertices, edges = plural(order, "vertex", "vertices"), plural(size, "edge", "edges")
    if counts == [size] and order != len(names):
        return Fit(f"count of edges: {edges}", None)
    if (numbered or len(names) == order) and counts[1:] in ([], [size]):
        words = f"counts: {vertices} and {edges}" if counts[1:] else f"count of vertices: {vertices}"
        return Fit(words, first if numbered else None)
    return None


def apply_counts(counts: list[int], line: int, draft: Draft) -> None:
    """Check the counts against the edges that were read, and add the numbers that no edge names."""
    names, size = list(draft.index), len(draft.ends) // 2
    fit = fit_counts(counts, names, size // 2 if counts[1:] == [size / 2] else size)
    if fit is None:
        found = f"{plural(len(names), 'vertex', 'vertices')} and {plural(size, 'edge', 'edges')}"
        advice = f"correct them, drop them with --skip {line}, or use --no-counts if this is an edge"
        raise InputError(f"these counts do not fit the {found} below them; {advice}", line)
    if fit.first is not None:
        draft.number(counts[0], fit.first, line)
        moved = [draft.index[name] for name in names]
        draft.ends = [moved[v] for v in draft.ends]


def apply_commented_counts(comments: str, draft: Draft) -> None:
    """SNAP and KONECT give their counts in a comment, which is all that tells of a lone vertex.

    A file that was cut short keeps its comment, so vertices are added only if the edges are all there.
    """
    stated = _SNAP_COUNTS.search(comments) or _KONECT_COUNTS.search(comments)
    if not stated or (order := int(stated["order"])) == len(draft.index):
        return
    line = comments.count("\n", 0, stated.end()) + 1
    counts = [order, int(stated["size"] or -1)]
    if fit_counts(counts, draft.index, len(draft.ends) // 2):
        draft.note(
            f"Line {line} counts {order:,} vertices, so the numbers that no edge names are lone vertices. "
            f"To leave them out, use --skip {line}."
        )
        apply_counts(counts, line, draft)
    else:
        draft.note(f"A comment counts {order} vertices, but the edges name {len(draft.index)}.")


def has_counted_pairs(source: Source) -> bool:
    """Whether this is as nauty's `showg -e` prints: the counts, then edges with two blanks between them."""
    return _SHOWG.match("\n".join(source.sample[:2])) is not None


def read_counted_pairs(source: Source) -> Draft:
    return pick(_counted_graphs(source), source.index, source.limits)


def _counted_graphs(source: Source) -> Iterator[tuple[int, Draft]]:
    rows = ((line, text) for line, text in source.content() if not NAUTY_HEADING.match(text))
    numbers = ((line, whole(word, "a number", line)) for line, text in rows for word in text.split())
    total = 0
    for line, order in numbers:
        size = next(numbers, (line, -1))[1]
        source.limits.check_listed(size, line)
        total += order
        source.limits.check_order(total, line)  # Of all graphs, or short lines could take long.
        ends = [v for _, v in islice(numbers, max(2 * size, 0))]
        first = int(order in ends)
        if len(ends) != 2 * size or not all(first <= v < order + first for v in ends):
            raise InputError("the edges below do not fit these counts of vertices and edges", line)
        draft = Draft(source.limits)
        draft.number(order, first, line)
        draft.ends = [v - first for v in ends]
        yield line, draft
