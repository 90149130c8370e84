"""A first line that gives the number of vertices, of edges, or both."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from multipacking.errors import InputError
from multipacking.formats.draft import Draft, pick, plural, shown
from multipacking.formats.source import Source, is_whole, whole
from multipacking.formats.table import NAUTY_HEADING, Table

__all__ = ["has_counted_pairs", "read_counted_pairs", "skip_counts"]

_SHOWG = re.compile(r"Graph \d++, order (\d++)\.\n\1 \d++(\n|$)|\d++ \d++\n\d++ \d++  \d++ \d++")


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


def _second_graph(rows: list[list[str]]) -> int:
    """Where it starts if the rows are just several lists of edges, each under its counts; or 0."""
    starts = [0]
    while (at := starts[-1]) < len(rows) and len(rows[at]) == 2 and all(map(is_whole, rows[at])):
        order, size = map(int, rows[at])
        names = {name for row in rows[at + 1 : at + 1 + size] for name in row[:2]}
        if size < 2 or len(names) != order or not all(is_whole(v) and int(v) <= order for v in names):
            break
        starts.append(at + 1 + size)
    return starts[1] if starts[2:] and starts[-1] == len(rows) else 0


def skip_counts(table: Table, start: int, draft: Draft) -> int:
    """The first row of edges, from `start` on. Counts must agree with all the rows below them."""
    head = table.head[start:]
    if len(head) < 2 or not all(map(is_whole, head[0][1])):
        return start
    if second := _second_graph([cells for _, cells in head]):
        draft.doubt("this looks like the counts of a second graph", head[second][0])
    line, cells = head[0]
    taken = 1
    if len(cells) == 1 == len(head[1][1]) and is_whole(head[1][1][0]):
        if head[2:] and len(head[2][1]) == 1:  # The vertices, listed before the edges.
            return start
        cells, taken = cells + head[1][1], 2
    counts = list(map(int, cells))
    if len(counts) == 3 and counts[0] == counts[1]:  # Rows, columns and entries of a sparse matrix.
        del counts[0]
    order = counts[0]
    sampled = [cell for _, row in head[taken:] for cell in row[:2]]
    if len(counts) > 2 or not any(len(row) > 1 for _, row in head[taken:]):
        return start
    if len(counts) == 2 and len(set(sampled)) > order:
        return start

    names: set[str] = set()
    size = 0
    for _, row in table.rows(start + taken):
        names.update(row[:2])
        size += len(row) > 1
    numbered = all(is_whole(name) and name == str(int(name)) for name in names)
    first = 0 if "0" in names else 1
    if numbered and max(map(int, names)) >= order + first:
        if len(counts) == 2 and (counts[1] != size or names.intersection(cells)):
            return start
        numbered = False
    fits = numbered or len(names) == order
    where = f"Line {line} was" if taken == 1 else f"Lines {line} and {head[1][0]} were"
    vertices, edges = plural(order, "vertex", "vertices"), plural(size, "edge", "edges")
    if len(counts) == 1 and order == size and not (fits and order == len(names)):
        draft.note(f"{where} read as the count of edges: {edges}.")
        return start + 1
    pairs = {tuple(row[:2]) for _, row in head[taken:]}
    twice = counts[1:] == [size / 2] and all(pair[::-1] in pairs for pair in pairs)
    if fits and (twice or counts[1:] in ([], [size])):
        what = f"counts: {vertices} and {edges}" if counts[1:] else f"count of vertices: {vertices}"
        draft.note(f"{where} read as the {what}.")
        if numbered:
            draft.number(order, first, line)
        return start + taken
    if (fits and size > 1) or len(head[0][1]) == 1 or (counts[1:] == [size] and not numbered):
        what = "an edge" if len(head[0][1]) > 1 else "a vertex"
        text = shown(" ".join(head[0][1]))
        misfit = f"as counts it does not fit the {edges} below it"
        draft.note(f"Line {line}, {text}, was read as {what}: {misfit}.")
        if len(names) == order < counts[-1] or (len(counts) == 1 and cells[0] in names):
            draft.doubt(f"{text} looks like counts, but does not fit the {edges} below it", line)
    return start
