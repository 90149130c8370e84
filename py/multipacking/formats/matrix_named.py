"""Adjacency matrices with names, and what spreadsheets put beside them: totals and other columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from math import isclose

from multipacking.errors import InputError
from multipacking.formats.draft import Draft, shown
from multipacking.formats.matrix_rows import add_row, entry, is_matrix, note_empty
from multipacking.formats.table import BLANKS, Row, Table

__all__ = ["NamedMatrix", "has_names_last"]

_AUTOMATIC = re.compile(r"[VX]?\d+|\[,\d+\]")
_TOTAL = re.compile(r"(?i)((grand|row|col(umn)?) ?)?(totals?|sum(me|s)?|all|gesamt\w*|deg(rees?)?|[Σ∑]):?")


def has_names_last(rows: list[list[str]]) -> bool:
    """Whether the rows end, rather than start, with the names in the first of them."""
    names = {cells[-1] for cells in rows[1:]}
    order = len(names)
    if order < 2 or order != len(rows) - 1 or names != set(rows[0][:order]):
        return False
    square = [cells[:-1] for cells in rows[1:]]
    if None not in map(entry, names) or any(len(cells) != order for cells in square):
        return False
    return is_matrix(square) or (order > 3 and None not in map(entry, square[0]))


class NamedMatrix:
    """The rows of a table from `start`. `name_at` is the place of a row's name: 0, -1 or None."""

    def __init__(self, table: Table, start: int, header: Row | None, name_at: int | None) -> None:
        self.table, self.start, self.header, self.name_at = table, start, header, name_at
        self.draft = Draft(table.source.limits)

    def read(self) -> Draft:
        draft, header = self.draft, self.header
        count = None
        if self.name_at is not None:
            count = self._declare_rows()
        elif header:
            for name in header[1]:
                draft.declare(name, header[0])
        order = len(draft.index)
        places, width = self._places(header) if header and count else (range(order), order)
        u = line = 0
        for u, (line, _, row) in enumerate(islice(self._rows(), count)):
            # A spreadsheet's empty cells at the end of a row are zeros; between blanks there are none.
            short = len(row) < order and (self.table.separator == BLANKS or not header)
            if u >= order or len(row) > width or short:
                raise InputError(f"expected a square matrix of {order} rows and columns", line)
            cells = [row[place] if place < len(row) else "" for place in places]
            add_row(draft, u, cells, range(order), line)
            note_empty(cells, draft)
        if u + 1 < order:
            raise InputError(f"the matrix is not square: it has {order} columns and {u + 1} rows", line)
        return draft

    def _rows(self) -> Iterator[tuple[int, str, list[str]]]:
        """The line, the name and the entries of each row."""
        for line, cells in self.table.rows(self.start):
            if self.name_at is None:
                yield line, "", cells
            else:
                yield line, cells[self.name_at], cells[:-1] if self.name_at else cells[1:]

    def _declare_rows(self) -> int:
        """Add a vertex for each row but a last one of totals. Gives their number."""
        names = [(line, name) for line, name, _ in self._rows()]
        if len(names) > 2 and _TOTAL.fullmatch(names[-1][1]) and self._ends_in_sums():
            self.draft.note(f"Line {names.pop()[0]} was skipped as a total.")
        for line, name in names:
            if not name or name in self.draft.index:
                raise InputError("each row of this matrix must have a name of its own", line)
            self.draft.vertex(name, line)
        return len(names)

    def _ends_in_sums(self) -> bool:
        sums: dict[int, float] = {}
        last: list[float] = []
        for _, _, row in self._rows():
            for place, value in enumerate(last):
                sums[place] = sums.get(place, 0) + value
            last = [entry(cell) or 0 for cell in row]
        return any(last) and all(isclose(value, sums.get(place, 0)) for place, value in enumerate(last))

    def _places(self, header: Row) -> tuple[Sequence[int], int]:
        """Where each vertex has its entry in a row, and how long a row may be.

        Columns go by name, or by place if the header is only R's or pandas' numbering.
        """
        line, names = header
        index = self.draft.index
        order = len(index)
        folded = {name.casefold(): v for name, v in index.items()}
        found = [index.get(name, folded.get(name.casefold())) for name in names]
        width = max(len(row) for _, _, row in self._rows())
        if self.name_at:
            names, found = names[:width], found[:width]
        elif len(names) > max(order, width) or not names[0] or (len(names) > order and found[0] is None):
            names, found = names[1:], found[1:]  # the corner
        places = {v: place for place, v in enumerate(found) if v is not None}
        others = [place for place, v in enumerate(found) if v is None]
        if len(places) < order and len(names) == order and all(map(_AUTOMATIC.fullmatch, names)):
            self.draft.note("The columns were taken to be in the order of the rows.")
            return range(order), order
        for place in others:
            if len(places) < order or not self._is_aside(place, names[place]):
                raise InputError(f"the matrix has a column {shown(names[place])} but no such row", line)
        if lacking := [name for name, v in index.items() if v not in places]:
            raise InputError(f"the matrix has a row {shown(lacking[0])} but no such column", line)
        if len(places) + len(others) < len(names):
            raise InputError("the matrix has two columns of the same name", line)
        if ignored := [shown(names[place]) for place in others if names[place]]:
            self.draft.note(f"Other columns were ignored: {', '.join(ignored)}.")
        return [places[v] for v in range(order)], len(names)

    def _is_aside(self, place: int, name: str) -> bool:
        """Whether a column holds totals or words. One of other numbers may be a vertex that lost its row."""
        cells = [row[place] for _, _, row in self._rows() if place < len(row) and row[place]]
        return bool(_TOTAL.fullmatch(name) or not (name or cells)) or None in map(entry, cells)
