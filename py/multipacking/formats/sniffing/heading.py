"""What stands above the rows of a table of edges: titles, a header and a row of units."""

from __future__ import annotations

import re

from multipacking.formats.columns import named_columns
from multipacking.formats.dialect import BLANKS
from multipacking.formats.source import MISSING, NUMBER, is_whole, style
from multipacking.formats.table import TOP, Row, Table

__all__ = ["NUMBERED", "column", "header_above", "is_units", "rows_above_data"]

# Two names, on a line each, that differ only in ending with 1 and 2 or with A and B.
NUMBERED = re.compile(r"(?i)(.{1,40}?)(?:1|[ _.-]a)\n\1(?:2|[ _.-]b)|(\w{3,40}?)a\n\2b")


def rows_above_data(table: Table) -> int:
    return _named_header(table) or _markdown_header(table) or _foreign_rows(table)


def is_units(table: Table, at: int) -> bool:
    """Whether the row under a header is such as `id,id,km` or `(name),(name)`, and unlike all below it."""
    cells, *body = [row for _, row in table.head[at:]] or [[]]
    if not body or min(len(cells), len(table.head[at - 1][1])) < 2 or any(map(NUMBER.fullmatch, cells)):
        return False
    ends = named_columns(table.head[at - 1][1]) or (0, 1)
    names = [cells[end] for end in ends if end < len(cells) and cells[end] not in ("", "-")]
    filled = [c for c, cell in enumerate(cells[:30]) if cell and cell not in MISSING]
    numeric = any(below and _is_number_row(list(below)) for below in (column(body, c) for c in filled))
    styles = {"symbol", *(style(name) for end in ends for name in column(body, end))}
    bracketed = filled and all(re.fullmatch(r"[(\[<][^,]*[)\]>]", cells[c]) for c in filled)
    # Any two of these will do: one word for both ends, ends of another style, and words above numbers.
    signs = (len(names) > len(set(names))) + styles.isdisjoint(map(style, names)) + numeric
    units = (
        signs > 1
        or not (names or filled or cells[0])
        or (bracketed and not any(row[0].startswith(tuple("([<")) for row in body))
    )
    return bool(units) and not any(name in row for _, row in table.rows(at + 1) for name in names)


def _named_header(table: Table) -> int:
    """The number of rows down to a header with known names, or 0."""
    head = table.head
    for at, (_, cells) in enumerate(head[:TOP]):
        ends = named_columns(cells)
        if ends is None:
            continue
        names = {cells[end] for end in ends}
        below = {cell for _, row in head[at + 1 :] if row != cells for cell in row}
        above = [row for _, row in head[:at] if len(row) > 1 and not below.isdisjoint(row[:2])]
        above += [row for _, row in head[:at] if not names.isdisjoint(row) and row != cells]
        if not names <= below and not any(len(row) == len(cells) and all(row[:2]) for row in above):
            return at + 1
    return 0


def _markdown_header(table: Table) -> int:
    """The number of rows down to Markdown's rule, whatever the names above it are, or 0."""
    lines = table.source.lines
    for at, (number, _) in enumerate(table.head[: min(TOP, len(table.head) - 1)]):
        if table.separator == "|" and re.fullmatch(r"[\s|:]*+-{3}[-\s|:]*+", lines[number]):
            return at + 1
    return 0


def _shape(name: str) -> str:
    """The same for names of one style, such as v1 and v23."""
    if NUMBER.fullmatch(name):
        return "9"
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d_]+", lambda word: "a" if len(word[0]) == 1 else "aa", name))


def _foreign_rows(table: Table) -> int:
    """The number of first rows that are unlike the rest and share no name with it."""
    head = table.head
    body = [cells for _, cells in head[1:]]
    printed = head[0][1] == ["0", "1"] and table.source.lines[head[0][0] - 1][0] == " "  # by pandas
    printed_by_r = head[0][1][:2] == ["[,1]", "[,2]"]
    if (
        printed_by_r
        or _is_index_header(head)
        or (printed and {len(row) for row in body} == {3} and _counts_rows(body))
    ):
        return 1
    if _is_number_row(head[0][1]) and all(_is_number_row(cells[:2]) for _, cells in head):
        return 0
    for start in reversed(range(1, min(TOP, len(head)))):
        body = [cells for _, cells in head[start : start + 100]]
        if _is_index_header(head[start - 1 :]) or _is_foreign(table, head[start - 1], body):
            names = {cell for _, cells in head[:start] for cell in cells[:2] if cell and not is_whole(cell)}
            names = names or set(head[start - 1][1][:2]) - {""}
            if _are_titles(table, start, body) and all(
                names.isdisjoint(cells[:2]) or cells == head[start - 1][1] for _, cells in table.rows(start)
            ):
                return start
    return 0


def _are_titles(table: Table, start: int, body: list[list[str]]) -> bool:
    """Whether the rows above a foreign one are no component with names of another style."""
    head = table.head
    rows = [row for row in head[: start - 1] if len(row[1]) == len(body[0]) and not row[1][0].endswith(":")]
    if not rows:
        return True
    names = [cell for _, cells in [*rows, head[start - 1]] for cell in cells[:2]]
    apart = head[start][0] - head[0][0] > start
    return apart and len(set(names)) == len(names) and all(_is_foreign(table, row, body) for row in rows)


def _is_number_row(cells: list[str]) -> bool:
    return all(NUMBER.fullmatch(cell) for cell in cells)


def _is_index_header(rows: list[Row]) -> bool:
    """pandas and R leave the name of their column of row numbers empty."""
    cells = rows[0][1]
    return len(cells) > 2 and not cells[0] and len(rows) > 1 and all(row[0] for _, row in rows[1:])


def _is_foreign(table: Table, row: Row, body: list[list[str]]) -> bool:
    number, cells = row
    edges = [other for other in body if len(other) > 1]
    if not edges:
        return False
    shapes = {_shape(cell) for other in edges for cell in other[:2]}
    if len(cells) == 1:
        apart = not table.source.lines[number].strip(",; \t")
        unlike = _shape(cells[0]) not in shapes and not all(map(is_whole, cells[0].split()))
        return len(cells[0]) > 2 and (unlike or (apart and " " in cells[0]))
    if is_whole(cells[0]) and cells[1].strip(",").lower() in ("vertices", "nodes", "edges"):
        return True
    for at, cell in enumerate(cells[:10]):
        if not cell or cell[0] == "{" or NUMBER.fullmatch(cell) or cell.casefold() in ("na", "nan"):
            continue
        below = [other[at] for other in edges if len(other) > at and other[at]]
        if below and _is_number_row(below) and not any(map(NUMBER.fullmatch, cells)):
            return True  # A word above a column of numbers.
        if not below and table.separator == BLANKS and len(" ".join(cells)) > 9:
            return True  # More words than an edge has.
    if not shapes.isdisjoint(map(_shape, cells[:2])):
        numbered = NUMBERED.fullmatch("\n".join(cells[:2]))
        stem = (numbered[1] or numbered[2]) if numbered else ""
        return len(stem) > 2 and not any(cell.startswith(stem) for other in edges for cell in other)
    if _is_number_row(cells):
        return cells[:2] == ["0", "1"] and table.separator != BLANKS and len(edges) > 1  # pandas' default
    uniform = len(shapes) == 1 and (shapes == {"9"} or (len(edges) > 1 and "aa" not in shapes))
    return uniform or cells[0].endswith(":") or NUMBERED.fullmatch("\n".join(cells[:2])) is not None


def header_above(table: Table, start: int, body: list[list[str]]) -> list[str] | None:
    """The last row above the data, if it names the columns."""
    if not start:
        return None
    number, cells = table.head[start - 1]
    if len(cells) < 2:
        return None
    # R's write.table and a printed data frame give the row numbers no header at all.
    shifted = table.source.lines[number - 1][0] in '" ' or not _is_number_row([row[-1] for row in body])
    if body and shifted and all(len(row) == len(cells) + 1 for row in body) and _counts_rows(body):
        return ["", *cells]
    width = max(map(len, body), default=0)
    fits = len(cells) == width or (table.separator != BLANKS and len(cells) > width)
    return cells if fits or named_columns(cells) else None


def _counts_rows(body: list[list[str]]) -> bool:
    firsts = [row[0].strip("[,]") for row in body]
    return any(firsts == [str(i + first) for i in range(len(body))] for first in (0, 1))


def column(body: list[list[str]], at: int) -> set[str]:
    return {row[at] for row in body if len(row) > at} - {""}
