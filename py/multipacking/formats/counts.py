"""A first line that gives the number of vertices, of edges, or both."""

from __future__ import annotations

from multipacking.formats.draft import Draft, plural, shown
from multipacking.formats.source import is_whole
from multipacking.formats.table import Table

__all__ = ["skip_counts"]


def skip_counts(table: Table, start: int, draft: Draft) -> int:
    """The first row of edges, from `start` on. Counts must agree with all the rows below them."""
    head = table.head[start:]
    if len(head) < 2 or not all(map(is_whole, head[0][1])):
        return start
    line, cells = head[0]
    taken = 1
    if len(cells) == 1 == len(head[1][1]) and is_whole(head[1][1][0]):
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
    if fits and counts[1:] in ([], [size]):
        what = f"counts: {vertices} and {edges}" if counts[1:] else f"count of vertices: {vertices}"
        draft.note(f"{where} read as the {what}.")
        if numbered:
            draft.number(order, first, line)
        return start + taken
    if (fits and size > 1) or len(head[0][1]) == 1 or (counts[1:] == [size] and not numbered):
        what = "an edge" if len(head[0][1]) > 1 else "a vertex"
        text = shown(" ".join(head[0][1]))
        draft.note(
            f"Line {line}, {text}, was read as {what}: as counts it does not fit the {edges} below it."
        )
    return start
