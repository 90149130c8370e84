"""Finds adjacency matrices in a table, bare or with names on the rows, the columns or both."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from multipacking.errors import InputError
from multipacking.formats.draft import Draft, pick
from multipacking.formats.heading import named_columns, note_skipped
from multipacking.formats.matrix_named import NamedMatrix, find_names
from multipacking.formats.matrix_rows import add_row, entry, is_matrix, note_empty
from multipacking.formats.source import Source, is_whole
from multipacking.formats.table import TOP, Table, find_separator
from multipacking.formats.tex import has_tex_matrix, read_tex_matrix

__all__ = ["has_matrix", "read_matrix"]

_BITS = re.compile(r"[01]{2,}")


def has_matrix(table: Table) -> bool:
    """Generous: what is nearly a matrix should fail as one, and not be read as edges."""
    rows = [cells for _, cells in table.head]
    if any(named_columns(cells) for cells in rows[:TOP]):
        return False
    if _starts_square(rows) or find_names(rows) or _header_above_names(rows) is not None:
        return True
    body = rows[_first_data_row(rows) :]
    if not body:
        return False
    if len(body[0]) == 1:  # Rows without separators.
        order = len(body[0][0])
        even = max(map(len, body)) == 1 and all(len(_spread(row)) == order for row in body[:order])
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


def read_matrix(source: Source) -> Draft:
    if has_tex_matrix(source):
        return read_tex_matrix(source)
    table = Table(source, find_separator(source))
    rows = [cells for _, cells in table.head]
    if found := find_names(rows):
        draft = NamedMatrix(table, found[0] + 1, table.head[found[0]], found[1]).read()
        note_skipped(table, table.head[: found[0]], draft)
        return draft
    at = _header_above_names(rows)
    start = _first_data_row(rows) if at is None else at + 1
    if start >= len(rows):
        raise InputError("expected rows of numbers", table.head[0][0] if rows else None)
    width = len(_spread(rows[start]))
    widths = (width, width - 1) if len(rows) - start < width else (width,)
    if at is None and start and width > 1 and len(rows[start - 1]) in widths:
        counts = len(rows[start - 1]) < 3 and all(map(is_whole, rows[start - 1]))
        at = None if counts or len(rows[start - 1]) == 1 else start - 1
    if at is None and 2 * sum(entry(cells[0]) is not None for cells in rows[start:]) > len(rows) - start:
        draft = pick(_bare_matrices(table, start), source.index, source.limits)
    else:
        header = None if at is None else table.head[at]
        draft = NamedMatrix(table, start, header, 0 if _has_names(rows, at) else None).read()
    above = table.head[: start if at is None else at]
    if len(above) == 1 and is_whole(above[0][1][0]):
        if draft.count == 1 and int(above[0][1][0]) != len(draft.index):
            raise InputError(
                f"this counts {above[0][1][0]} vertices, but the matrix has {len(draft.index)}", above[0][0]
            )
        draft.note(f"Line {above[0][0]} was read as the count of vertices.")
    else:
        note_skipped(table, above, draft)
    return draft


def _spread(cells: list[str]) -> list[str]:
    """A row may be written without separators, as 01001."""
    return list(cells[0]) if len(cells) == 1 and _BITS.fullmatch(cells[0]) else cells


def _first_data_row(rows: list[list[str]]) -> int:
    """The first row of numbers that is no count and no header."""
    for at, cells in enumerate(rows[:TOP]):
        row, below = _spread(cells), rows[at + 1 :]
        width = len(_spread(below[0])) if below else 0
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


def _has_names(rows: list[list[str]], at: int | None) -> bool:
    """Whether each row starts with its name."""
    if at is None or _header_above_names(rows) is not None:
        return True
    first = rows[at + 1]
    return not rows[at][0] or len(first) > len(rows[at]) or entry(first[0]) is None


def _bare_matrices(table: Table, start: int) -> Iterator[tuple[int, Draft]]:
    """Several matrices need a blank line between them."""
    rows = ((line, _spread(cells)) for line, cells in table.rows(start))
    last = order = 0
    for first, cells in rows:
        if last and first == last + 1:
            raise InputError(f"the matrix is not square: it has {order} columns and more rows", first)
        order = len(cells)
        draft = Draft(table.source.limits)
        draft.number(order, 0, first)
        u, row = 0, cells
        for u, (last, row) in enumerate(chain([(first, cells)], islice(rows, order - 1))):
            if len(row) != order:
                raise InputError(f"this row of the matrix has {len(row)} entries, not {order}", last)
            add_row(draft, u, row, range(order), last)
            note_empty(row, draft)
        if u + 1 < order:
            raise InputError(f"the matrix is not square: it has {order} columns and {u + 1} rows", last)
        _refuse_incidence(draft, first)
        _refuse_totals(draft, row, last)
        yield first, draft


def _refuse_totals(draft: Draft, last_row: list[str], line: int) -> None:
    """Without names, a last row that counts the entries of each column could be totals or a vertex."""
    *counts, corner = map(entry, last_row)
    if corner and corner > 1:
        last = len(counts)
        heads = Counter(v for u, v in zip(draft.ends[::2], draft.ends[1::2], strict=True) if u != last != v)
        if corner == heads.total() and counts == [heads[v] for v in range(last)]:
            raise InputError("this row and the last column look like totals; delete them", line)


def _refuse_incidence(draft: Draft, line: int) -> None:
    """With as many edges as vertices, an incidence matrix is square too."""
    order, ends = len(draft.index), draft.ends
    if order > 2 and len(ends) == 4 * order and sorted(ends[1::2]) == sorted([*range(order)] * 2):
        entries = set(zip(ends[::2], ends[1::2], strict=True))
        if any(u == v for u, v in entries) and any((v, u) not in entries for u, v in entries):
            raise InputError("this looks like an incidence matrix; give the adjacency matrix", line)
