"""METIS: the counts, and then the neighbours of each vertex in turn, whose line's place gives its number."""

from multipacking.errors import InputError
from multipacking.formats.draft import Draft
from multipacking.formats.source import Source, is_whole, numbered_vertex, whole
from multipacking.formats.table import Table

__all__ = ["is_metis", "read_metis"]


def is_metis(table: Table) -> bool:
    """Whether the counts on the first line fit symmetric lists below it."""
    head = table.head
    counts = head[0][1]
    if not 2 <= len(counts) <= 4 or not all(map(is_whole, counts)) or not 1 < len(head) <= int(counts[0]) + 1:
        return False
    try:
        draft = read_metis(table.source)
    except InputError:
        return False
    pairs = set(zip(draft.ends[::2], draft.ends[1::2], strict=True))
    return all(u != v and (v, u) in pairs for u, v in pairs)


def read_metis(source: Source) -> Draft:
    """The counts, with flags for weights, and then the neighbours of 1, 2, ..., n. A blank line counts."""
    first, text = next(source.content(), (1, ""))
    counts = [whole(cell, "the counts of vertices and edges", first) for cell in text.split()]
    if len(counts) < 2:
        raise InputError("expected the counts of vertices and edges", first)
    order, size, flags, weights = *counts[:2], *(counts[2:3] or [0]), *(counts[3:4] or [1])
    skipped = bool(flags // 100) + bool(flags // 10 % 10) * weights
    rows = [
        (line, row) for line, row in enumerate(source.lines[first:], first + 1) if not row.startswith("%")
    ]
    while len(rows) > order and not rows[-1][1].strip():
        rows.pop()
    if len(rows) != order:
        raise InputError(f"this counts {order:,} vertices, but {len(rows):,} lines follow", first)
    draft = Draft(source.limits)
    draft.number(order, 1, first)
    draft.mirrored = True
    for u, (line, row) in enumerate(rows):
        for cell in row.split()[skipped :: 2 if flags % 10 else 1]:
            draft.join(u, numbered_vertex(cell, order, line), line)
    if len(draft.ends) != 4 * size:
        raise InputError(
            f"this counts {size:,} edges, but the lists have {len(draft.ends) // 2:,} entries", first
        )
    draft.note(f"Line {first} was read as the counts, and the next lines as the neighbours of 1, 2, ….")
    if flags:
        draft.note("Weights were ignored.")
    return draft
