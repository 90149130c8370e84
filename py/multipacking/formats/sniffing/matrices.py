"""Whether a table is an adjacency matrix, and where its count, its header and its names are."""

from __future__ import annotations

from multipacking.errors import InputError
from multipacking.formats.columns import named_columns
from multipacking.formats.dialect import Dialect, Options
from multipacking.formats.draft import Remarks
from multipacking.formats.matrix import spread
from multipacking.formats.matrix_rows import entry, is_matrix
from multipacking.formats.source import is_whole
from multipacking.formats.table import TOP, Table

__all__ = ["has_matrix", "sniff_matrix"]

_LEADING = 6  # columns, which may stand before the names


def sniff_matrix(table: Table, options: Options, remarks: Remarks) -> Dialect:
    """From the top come titles, the count of vertices, the header and the rows."""
    rows = [cells for _, cells in table.head]
    found = _find_names(rows)
    at, start = (found[0], found[0] + 1) if found else _top(rows)
    above = start if at is None else at
    header = at is not None if options.header is None else options.header
    counted = above > 0 and all(map(is_whole, rows[above - 1]))
    counts = counted if options.counts is None else options.counts
    titles = 0 if options.skip is not None else above - counted
    if header and at is None and titles and not counted and len(rows[titles - 1]) > 1:
        titles -= 1
    remarks.skip(table.texts(table.head[:titles]))
    body = rows[titles + counts + header :]
    if not body:
        raise InputError(
            "expected the rows of a matrix, with a number in each cell", table.head[0][0] if rows else None
        )
    if counts and options.counts is None:
        remarks.note(
            f"Line {table.head[titles][0]} was read as the count of vertices. If it is not, use --no-counts."
        )
    if found and header:
        named = True
    elif header:
        names = rows[titles + counts]
        wider = not names[0] or len(body[0]) > len(names)
        named = wider or entry(body[0][0]) is None or _header_above_names(rows) is not None
    else:
        named = 2 * sum(entry(cells[0]) is not None for cells in body) <= len(body)
    column = (found[1] + 1 if found else 1) if named else None
    return Dialect("matrix", header, counts, table.separator, names=column)


def _top(rows: list[list[str]]) -> tuple[int | None, int]:
    """The row of the header if there is one, and the first row of entries."""
    if (at := _header_above_names(rows)) is not None:
        return at, at + 1
    start = _first_data_row(rows)
    if 0 < start < len(rows):
        width, above = len(spread(rows[start])), rows[start - 1]
        fits = len(above) == width or (len(above) == width - 1 and len(rows) - start < width)
        size = is_whole(above[0]) and above[1:3] == ["x", above[0]]  # R prints “7 x 7 sparse Matrix”.
        size = size or (len(above) == 2 and all(map(is_whole, above)))
        if fits and len(above) > 1 and not size:
            return start - 1, start
    return None, start


def has_matrix(table: Table) -> bool:
    """Generous: what is nearly a matrix should fail as one, and not be read as edges."""
    rows = [cells for _, cells in table.head]
    if any(named_columns(cells) for cells in rows[:TOP]):
        return False
    if (
        rows[0][2:]
        and {row[0] for row in rows[1:]} <= {*rows[0]}
        and all(table.separator not in table.source.lines[line - 1] for line, _ in table.head[1:])
    ):
        return False  # A vertex and its neighbours, and then lines without any entries.
    if _starts_square(rows) or _find_names(rows) or _header_above_names(rows) is not None:
        return True
    body = rows[_first_data_row(rows) :]
    if not body:
        return False
    if len(body[0]) == 1:  # Rows without separators.
        order = len(body[0][0])
        even = max(map(len, body)) == 1 and all(len(spread(row)) == order for row in body[:order])
        return even and (len(body) >= order or not table.short)
    named = len(body[0]) > 3 and is_matrix([row[1:] for row in body], table.short)
    return named or is_matrix(body, table.short) or _mostly_bits(body[:200])


def _starts_square(rows: list[list[str]]) -> bool:
    """Whether there are only bits, a square of them at the top, or a square with a zero diagonal."""
    bits = [{"0", "1"}.issuperset(row) for row in rows]
    if len(rows) > 2 and max(map(len, rows)) > 2 and all(bits):
        return True
    order = len(rows[0])
    if not 2 < order <= len(rows) or any(len(row) != order for row in rows[:order]):
        return False
    return all(bits[:order]) or (order == len(rows) and all(row[at] == "0" for at, row in enumerate(rows)))


def _mostly_bits(body: list[list[str]]) -> bool:
    """Whether the rows could be a matrix with a few bad cells."""
    small = [len(row) for row in body] == [3, 3, 3] and all(entry(row[0]) in (0, 1) for row in body)
    if len(body) < 3 or not (len(body[0]) > 3 or small):
        return False
    inner = [entry(cell) for row in body for cell in row[1:200]]
    return 10 * sum(value in (0, 1) for value in inner) > 8 * len(inner) and inner.count(0) >= len(body)


def _find_names(rows: list[list[str]]) -> tuple[int, int] | None:
    """A header and a column with the same words, where the columns that those words head hold numbers."""
    for at, header in enumerate(rows[:TOP]):
        places = {name: place for place, name in enumerate(header) if entry(name) is None}
        for column in *range(min(_LEADING, len(header))), len(header) - 1, len(header):
            body = [cells for cells in rows[at + 1 :] if len(cells) > column]
            named = [cells for cells in body if cells[column] in places]
            heads = {places[cells[column]] for cells in named}
            if len(heads) < max(3, len(named), len(body) - 3) or column in heads:
                continue
            square = [
                row[c] for row in named[:50] for c in heads if c < len(row) and c != places[row[column]]
            ]
            numeric = None not in map(entry, square) and (square or not header[0])
            if numeric and max(map(len, named)) <= max(len(header), column + 1):
                return at, column
    return None


def _first_data_row(rows: list[list[str]]) -> int:
    """The first row of numbers that is no count and no header."""
    for at, cells in enumerate(rows[:TOP]):
        row, below = spread(cells), rows[at + 1 :]
        width = len(spread(below[0])) if below else 0
        entries = sum(entry(cell) is not None for cell in row[1:])
        numbers = len(row) > 1 and 2 * entries + (row[0] == "0") > len(row) - 1
        counts = at == 0 and len(row) < min(3, width) and cells[0] == str(width)
        if numbers and not counts and not _names_columns(row, below):
            return at
    return len(rows)


def _names_columns(row: list[str], below: list[list[str]]) -> bool:
    """Whether a row of numbers is a header."""
    names = [cell for cell in row if cell]
    if len(row) < 3 or len(below) < min(len(names), 20) or not below:
        return False
    counting = any(names == [str(first + i) for i in range(len(names))] for first in (0, 1))
    if counting and len(below[0]) - len(names) in (0, 1):
        return True
    return len(set(row)) == len(row) == len(below) and is_matrix(below)


def _header_above_names(rows: list[list[str]]) -> int | None:
    """The row that has, in any order, the names that start the rows below it."""
    for at, cells in enumerate(rows[:TOP]):
        body = rows[at + 1 :]
        if len(cells) < 2 or len(body) < 2:
            continue
        firsts = {row[0].casefold() for row in body}
        cornered = len(cells) > len(body) or cells[0].casefold() not in firsts
        names = {cell.casefold() for cell in cells[cornered:]}
        if cells[0] and entry(cells[0]) is not None and any(len(row) != len(cells) + 1 for row in body):
            if len(cells) > 2:
                return None
            continue
        entries = [cell for row in body[:200] for cell in row[1:200]]
        numbers = 10 * sum(entry(cell) is not None for cell in entries) >= 8 * len(entries)
        shared, wide = len(names & firsts), max(map(len, body)) > len(names) or not cells[0]
        agree = names == firsts or (shared > 2 and 10 * shared >= 7 * len(firsts))
        if (
            (numbers or not cells[0])
            and agree
            and wide
            and len(names) > 1
            and len(firsts) >= len(body) - (len(body) > 4)
        ):
            return at
    return None
