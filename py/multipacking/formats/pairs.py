"""Signs, in tables, matrices and nested lists alike, that the pairs in a file are not all edges."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

from multipacking.formats.draft import Doubt, Draft, shown
from multipacking.formats.matrix_rows import entry
from multipacking.formats.source import MISSING, is_whole

__all__ = ["could_be_ends", "matrix_doubts", "value_of_no_edge"]

Name = TypeVar("Name", int, str)

_DISTANCES = "these numbers look like the distances between all vertices, of which only those of 1 are edges"
_NO = re.compile(r"(?i)-?0([.,]0*+)?(e[-+]0++)?|-1([.,]0*+)?|false|f|no?|inf(inity)?|")
_YES = re.compile(r"(?i)1([.,]0*+)?(e[-+]0++)?|true|t|y(es)?")


def could_be_ends(rows: Sequence[Sequence[str]]) -> bool:
    """Whether two rows could be the first and the second ends of edges, and not two edges with data."""
    names = {*rows[0], *rows[1]}
    if any(u == v for u, v in zip(*rows, strict=True)):
        return False
    if all(map(is_whole, names)):  # Programs number vertices with few gaps, unlike weights and times.
        return max(map(int, names)) <= len(names) * (2 if len(rows[0]) > 4 else 1)
    return len(rows[0]) > 4 and not {*rows[0][2:], *rows[1][2:]}.isdisjoint([*rows[0][:2], *rows[1][:2]])


def value_of_no_edge(draft: Draft, rows: Iterable[tuple[int, str, str, Sequence[str]]]) -> Doubt | None:
    """A dropped value, such as 0, −1 or false, that tells the pairs apart although all of them are listed.

    Each row has its line, its two ends and its dropped values. Rows are read only if all pairs are there.
    """
    order, tails, heads = len(draft.index), draft.ends[::2], draft.ends[1::2]
    most = order * (order - 1) // 2
    pairs = (frozenset(pair) for pair in zip(tails, heads, strict=True) if pair[0] != pair[1])
    square = len(tails) >= most and len(set(pairs)) == most
    if not square and not _joins_two_sides(order, tails, heads):
        return None
    columns: dict[int, Counter[str]] = defaultdict(Counter)
    lines: dict[tuple[int, str], int] = {}
    numbers: dict[int, dict[tuple[str, str], float]] = defaultdict(dict)
    for line, u, v, values in rows:
        for at, value in enumerate(values if u != v else ()):
            columns[at][value] += 1
            lines.setdefault((at, value), line)
            if square and (number := entry(value)) and number.is_integer() and number < order:
                numbers[at][min(u, v), max(u, v)] = number
    for at, seen in columns.items():
        if len(numbers[at]) == most and _are_distances(numbers[at]):
            return _DISTANCES, min(lines.values())
        absent = [value for value in seen if _NO.fullmatch(value) or value in MISSING]
        others = seen.keys() - absent
        if len(absent) != 1 or not others:
            continue
        binary = len(others) == 1 and _YES.fullmatch(min(others)) and not absent[0].startswith("-1")
        # One 0 among many values is a row's number or a small weight, and a triangle is too small to tell.
        if binary or (square and order > 3 and (seen[absent[0]] > 1 or len(others) == 1)):
            value = shown(absent[0]) if absent[0] else "an empty cell"
            cause = f"every pair of vertices is listed, so {value} may mean that there is no edge"
            return cause, lines[at, absent[0]]
    return None


def matrix_doubts(draft: Draft, line: int) -> Iterator[Doubt]:
    """A matrix without 0 off its diagonal gives a complete graph, unless its entries tell the pairs apart."""
    order, entries = len(draft.index), draft.entries
    most = order * (order - 1) // 2
    if (
        order < 4
        or len(entries) < most
        or 2 * len(entries) != len(draft.ends)
        or min(entries) == max(entries)
    ):
        return
    cells = zip(draft.ends[::2], draft.ends[1::2], entries, strict=True)
    values = {(min(u, v), max(u, v)): value for u, v, value in cells if u != v}
    if len(values) < most:
        return
    if {-1} < set(values.values()):
        cause = "no two vertices have 0 between them, so −1 may mean that there is no edge"
        yield f"{cause}; write 0 for no edge and a positive number for an edge", line
    elif _are_distances(values):
        yield f"{_DISTANCES}; write 0 in the place of the other numbers", line


def _are_distances(values: dict[tuple[Name, Name], float]) -> bool:
    """Whether the value of each pair is its distance in the graph whose edges are the pairs of value 1.

    That is so if every vertex is one step farther from a source than its nearest neighbour is. Ten sources
    are enough to tell, and a triangle is too small to tell.
    """
    neighbours: dict[Name, list[Name]] = {name: [] for pair in values for name in pair}
    for (u, v), value in values.items():
        if value == 1:
            neighbours[u].append(v)
            neighbours[v].append(u)
    if len(neighbours) < 4 or max(values.values()) <= 1 or not all(neighbours.values()):
        return False
    for source in islice(neighbours, 10):
        far = {v: values.get((min(source, v), max(source, v)), 0) for v in neighbours}
        if any(far[v] != 1 + min(far[u] for u in row) for v, row in neighbours.items() if v != source):
            return False
    return True


def _joins_two_sides(order: int, tails: list[int], heads: list[int]) -> bool:
    """Whether the pairs are all the cells of a table with at least two rows and two columns."""
    if len(tails) < 2 * (order - 2):
        return False
    sides = len(set(tails)), len(set(heads))
    return min(sides) > 1 and sides[0] * sides[1] == len(tails) == len(set(zip(tails, heads, strict=True)))
