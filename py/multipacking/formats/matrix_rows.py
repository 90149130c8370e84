"""The entries and rows of an adjacency matrix, in whatever format it is written."""

from __future__ import annotations

from collections.abc import Sequence

from multipacking.errors import InputError
from multipacking.formats.draft import WEIGHTS, Draft, shown
from multipacking.formats.source import MISSING, NUMBER

__all__ = ["add_row", "entry", "is_matrix", "note_empty"]

_WORDS = {"0": 0.0, "1": 1.0, "": 0.0, ".": 0.0, "⋅": 0.0, "·": 0.0, "-": 0.0, "false": 0.0, "true": 1.0}


def entry(cell: str) -> float | None:
    """The number in a cell, if it holds one."""
    value = _WORDS.get(cell.lower())
    if value is None and NUMBER.fullmatch(cell):
        return float(cell.replace(",", ".").replace("−", "-"))
    return value


def is_matrix(rows: Sequence[Sequence[str]], complete: bool = True) -> bool:
    """Whether rows of cells, or the first of them, are a matrix rather than edges with weights."""
    width = len(rows[0])
    if width < 2 or len(rows) < 2 or (complete and width < len(rows) and width == 2):
        return False
    if width == 2 and any(len(cell) > 1 and cell.isdigit() for cell in rows[0]):
        return False  # Names of a hypercube's vertices, such as 00 and 01.
    values = [[entry(cell) for cell in row[:200]] for row in rows[:200]]
    if any(None in row for row in values):
        return False
    square = all(len(row) == width for row in rows) and (
        len(rows) == width if complete else len(rows) < width
    )
    if all(value in (0, 1) for row in values for value in row):
        return square or (len(rows) > 2 and max(map(len, rows)) > 2)
    if not square or width == 2:
        return False
    diagonal = [row[i] for i, row in enumerate(values)]
    symmetric = all(row[j] == values[j][i] for i, row in enumerate(values) for j in range(i))
    zeros = sum(row.count(0) for row in values)
    laplacian = all(sum(value or 0 for value in row) == 0 for row in values)
    return not any(diagonal) or (symmetric and (width > 3 or laplacian)) or (width > 4 and zeros > 2 * width)


def add_row(draft: Draft, u: int, cells: Sequence[str], columns: Sequence[int], line: int | None) -> None:
    """Join u to the vertex of each column whose entry is not zero."""
    draft.mirrored = True
    for v, cell in zip(columns, cells, strict=False):
        if cell == "0" or (u == v and cell in MISSING):
            continue
        value = entry(cell)
        if value is None:
            raise InputError(f"the matrix entry {shown(cell)} is not a number", line)
        if value:
            draft.join(u, v, line)
            draft.entries.append(value)
            if value != 1:
                draft.note(WEIGHTS)
                draft.note("Every entry other than 0 was read as an edge.")


def note_empty(row: list[str], draft: Draft) -> None:
    if "" in row:
        draft.note("Empty cells were read as 0.")
