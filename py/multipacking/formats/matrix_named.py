"""Adjacency matrices with names, and what spreadsheets put beside them: totals, remarks, other columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from multipacking.errors import InputError
from multipacking.formats.dialect import BLANKS
from multipacking.formats.draft import Draft, shown
from multipacking.formats.matrix_rows import add_row, entry, note_empty
from multipacking.formats.table import Row, Table

__all__ = ["NamedMatrix"]

_AUTOMATIC = re.compile(r"[VX]?\d+|\[,\d+\]")
_PRINTED_BY_R = re.compile(r"\[(\d+),\]")
_TOTAL = re.compile(
    r"(?i)((grand|row|col(umn)?) ?)?(totals?|sum(me|s)?|all|gesamt\w*|deg(rees?)?|mean|average|[Σ∑]):?"
)


class NamedMatrix:
    """The rows of a table from `start`. `name_at` is the column of their names, if they have any."""

    def __init__(self, table: Table, start: int, header: Row | None, name_at: int | None) -> None:
        self.table, self.start, self.header, self.name_at = table, start, header, name_at
        self.draft = Draft(table.source.limits)
        self.skipped: set[int] = set()  # lines

    def read(self) -> Draft:
        draft, header = self.draft, self.header
        columns = None
        if self.name_at is not None:
            columns = header and self._columns(header[1])
            self._declare_rows(columns or [])
        elif header:
            for name in header[1]:
                draft.declare(name, header[0])
        order = len(draft.index)
        places = self._places(columns, header[0]) if header and columns else range(order)
        width = len(columns) if columns else order
        u = line = 0
        for u, (line, _, row) in enumerate(self._rows()):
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
        """The line, the name and the other cells of each row."""
        at = self.name_at
        for line, cells in self.table.rows(self.start):
            if at is None:
                yield line, "", cells
            elif line not in self.skipped:
                yield line, cells[at] if at < len(cells) else "", cells[:at] + cells[at + 1 :]

    def _columns(self, names: list[str]) -> list[str]:
        """The header without the cell above the names, which not all programs write."""
        if at := self.name_at:
            return names[:at] + names[at + 1 :]
        width, rows = 0, set()
        for _, name, row in self._rows():
            width = max(width, len(row))
            rows.add(name.casefold())
        known = [name.casefold() in rows for name in names]
        cornered = not names[0] or (not known[0] and any(known)) or len(names) > max(width, len(rows))
        return names[cornered:]

    def _declare_rows(self, columns: list[str]) -> None:
        """Add a vertex for each row, but for totals and for remarks, which have no column and no entries."""
        draft = self.draft
        places = {name.casefold(): place for place, name in enumerate(columns)}
        for line, name, row in self._rows():
            place = places.get(name.casefold())
            if places and _TOTAL.fullmatch(name):
                if place is None or row[place : place + 1] != ["0"]:
                    self._skip(line, f"Line {line}, {shown(name)}, was skipped as a total.")
                    continue
                draft.note(f"{shown(name)} was read as a vertex, not as a total.")
            elif places and place is None and not any(row):
                self._skip(line, f"Line {line}, {shown(name)}, was skipped as a remark.")
                continue
            if printed := _PRINTED_BY_R.fullmatch(name):
                name = printed[1]
            if not name or name in draft.index:
                raise InputError("each row of this matrix must have a name of its own", line)
            draft.vertex(name, line)

    def _skip(self, line: int, note: str) -> None:
        self.skipped.add(line)
        if len(self.skipped) < 10:
            self.draft.note(note)

    def _places(self, columns: list[str], line: int) -> Sequence[int]:
        """The column of each vertex: by name, or by place if the header is only R's or pandas' numbering."""
        index = self.draft.index
        order = len(index)
        folded = {name.casefold(): v for name, v in index.items()}
        found = [index.get(name, folded.get(name.casefold())) for name in columns]
        places = {v: place for place, v in enumerate(found) if v is not None}
        if len(places) < order == len(columns) and all(map(_AUTOMATIC.fullmatch, columns)):
            self.draft.note("The columns were taken to be in the order of the rows.")
            return range(order)
        others = [place for place, v in enumerate(found) if v is None]
        if lost := others if len(places) < order else self._lost_vertices(columns, others):
            raise InputError(f"the matrix has a column {shown(columns[lost[0]])} but no such row", line)
        if lacking := [name for name, v in index.items() if v not in places]:
            raise InputError(f"the matrix has a row {shown(lacking[0])} but no such column", line)
        if len(places) + len(others) < len(columns):
            raise InputError("the matrix has two columns of the same name", line)
        if ignored := [shown(columns[place]) for place in others if columns[place]]:
            self.draft.note(f"Other columns were ignored: {', '.join(ignored[:8])}.")
        return [places[v] for v in range(order)]

    def _lost_vertices(self, columns: list[str], others: list[int]) -> list[int]:
        """Those of the columns without a row that are filled like the matrix itself."""
        doubtful = [place for place in others if columns[place] and not _TOTAL.fullmatch(columns[place])]
        if not doubtful:
            return []
        values: dict[int, set[float | None]] = {place: set() for place in others}
        usual: set[float | None] = {0, 1}
        for _, _, row in self._rows():
            for place, cell in enumerate(row):
                values.get(place, usual).add(entry(cell))
        return [
            place
            for place in doubtful
            if values[place] <= usual or (len(usual) > 2 and 0 in values[place] and None not in values[place])
        ]
