"""What stands above a table of edges, and which two of its columns are the ends."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import combinations

from multipacking.errors import InputError
from multipacking.formats.draft import Draft, shown
from multipacking.formats.source import MISSING, NUMBER, is_whole, style
from multipacking.formats.table import BLANKS, TOP, Row, Table

__all__ = ["WEIGHT", "Layout", "find_layout", "named_columns", "note_skipped"]

WEIGHT = re.compile(r"(?i)(edge.?)?(weights?|w|wt|cost|value|length|dist(ance)?|capacity|count|gewicht)")

_WEIGHT_PROPER = re.compile(r"(?i)(edge.?)?weights?(\b|_)")
_PAIRS = (
    "source target, from to, src dst, src dest, src tgt, src trg, source destination, source dest, "
    "source sink, origin destination, origin dest, start end, tail head, parent child, sender receiver, "
    "sender recipient, ego alter, subject object, von nach, quelle ziel, source cible, origen destino, "
    "origem destino, origine destinazione, vertex neighbor, vertex neighbour, node neighbor, node neighbour"
)
_ENDS = [tuple(pair.split()) for pair in _PAIRS.split(", ")]
_FILLER = re.compile(r"node|vertex|id$|name$|label$|[\W_]")
_NUMBERED = re.compile(r"(?i)(.{1,40}?)(?:1|[ _.-]a)\n\1(?:2|[ _.-]b)|(\w{3,40}?)a\n\2b")
_INDEX = re.compile(r"(edge.?)?(id|index|no\.?|nr\.?|#)?|unnamed: 0|x")


@dataclass(frozen=True, slots=True)
class Layout:
    start: int  # the first row of data
    ends: tuple[int, int] = (0, 1)
    header: list[str] | None = None  # one name for each column
    units: bool = False  # whether a row of units lies between the header and the data


def named_columns(cells: list[str]) -> tuple[int, int] | None:
    """The columns that a header calls source and target, or the like."""
    plain = [cell.casefold() for cell in cells[:200]]
    for names in plain, [_FILLER.sub("", cell) or cell for cell in plain]:
        for first, second in _ENDS:
            if first in names and second in names:
                return names.index(first), names.index(second)
    return None


def find_layout(table: Table, draft: Draft) -> Layout:
    """Every guess leaves a note."""
    head = table.head
    start = _named_header(table) or _markdown_header(table) or _foreign_rows(table)
    units = start > 0 and len(head[start - 1][1]) > 1 and _is_units(table, start)
    body = [cells for _, cells in head[start + units :]]
    header = _header(table, start, body)
    note_skipped(table, head[: start - (header is not None)], draft)
    if header is None:
        return Layout(start, _unnamed_ends(body, draft))
    number, cells = head[start - 1]
    ends = named_columns(header) or _likely_ends(header, body, number)
    if any(_WEIGHT_PROPER.match(header[end]) for end in ends):
        raise InputError("a column of weights is no end of an edge, and there are not two others", number)
    draft.labelled = named_columns(header) is not None or table.separator != BLANKS
    if units:
        draft.note(f"Line {head[start][0]} was skipped as the units of the columns.")
    if len(cells) == 2 == len(header):
        draft.note(f"Line {number}, {shown(', '.join(cells))}, was read as a header.")
    else:
        first, second = (shown(header[end]) if header[end] else str(end + 1) for end in ends)
        draft.note(f"Line {number} was read as a header; edges come from the columns {first} and {second}.")
    return Layout(start + units, ends, header, units)


def note_skipped(table: Table, rows: list[Row], draft: Draft) -> None:
    draft.skip([(line, table.source.lines[line - 1].strip(",; \t")) for line, _ in rows])


def _is_units(table: Table, at: int) -> bool:
    """Whether the row under a header is such as `id,id,km` or `(name),(name)`, and unlike all below it."""
    cells, *body = [row for _, row in table.head[at:]] or [[]]
    if not body or len(cells) < 2 or any(map(NUMBER.fullmatch, cells)):
        return False
    ends = named_columns(table.head[at - 1][1]) or (0, 1)
    names = [cells[end] for end in ends if end < len(cells) and cells[end] not in ("", "-")]
    filled = [c for c, cell in enumerate(cells[:30]) if cell and cell not in MISSING]
    numeric = any(below and _is_number_row(list(below)) for below in (_column(body, c) for c in filled))
    styles = {"symbol", *(style(name) for end in ends for name in _column(body, end))}
    bracketed = filled and all(re.fullmatch(r"[(\[<][^,]*[)\]>]", cells[c]) for c in filled)
    # Any two of these will do: one word for both ends, ends of another style, and words above numbers.
    signs = (len(names) > len(set(names))) + styles.isdisjoint(map(style, names)) + numeric
    units = signs > 1 or (bracketed and not any(row[0].startswith(tuple("([<")) for row in body))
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
    if _is_index_header(head) or (printed and {len(row) for row in body} == {3} and _counts_rows(body)):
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
        unlike = _shape(cells[0]) not in shapes and not is_whole(cells[0])
        return len(cells[0]) > 2 and (unlike or (apart and " " in cells[0]))
    if is_whole(cells[0]) and cells[1].strip(",").lower() in ("vertices", "nodes", "edges"):
        return True
    for column, cell in enumerate(cells[:10]):
        if not cell or cell[0] == "{" or NUMBER.fullmatch(cell) or cell.casefold() in ("na", "nan"):
            continue
        below = [other[column] for other in edges if len(other) > column and other[column]]
        if below and _is_number_row(below) and not any(map(NUMBER.fullmatch, cells)):
            return True  # A word above a column of numbers.
        if not below and table.separator == BLANKS and len(" ".join(cells)) > 9:
            return True  # More words than an edge has.
    if not shapes.isdisjoint(map(_shape, cells[:2])):
        numbered = _NUMBERED.fullmatch("\n".join(cells[:2]))
        stem = (numbered[1] or numbered[2]) if numbered else ""
        return len(stem) > 2 and not any(cell.startswith(stem) for other in edges for cell in other)
    if _is_number_row(cells):
        return cells[:2] == ["0", "1"] and table.separator != BLANKS and len(edges) > 1  # pandas' default
    uniform = len(shapes) == 1 and (shapes == {"9"} or (len(edges) > 1 and "aa" not in shapes))
    return uniform or cells[0].endswith(":") or _NUMBERED.fullmatch("\n".join(cells[:2])) is not None


def _header(table: Table, start: int, body: list[list[str]]) -> list[str] | None:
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


def _column(body: list[list[str]], column: int) -> set[str]:
    return {row[column] for row in body if len(row) > column} - {""}


def _likely_ends(header: list[str], body: list[list[str]], line: int) -> tuple[int, int]:
    """Under a header of unknown names: a numbered pair, the columns that share most names, or the first."""
    names = [name.casefold() for name in header]
    if names[:2] in (["id", "label"], ["id", "name"]) and len(names) < 4:
        raise InputError("this is a table of vertices; give the table of edges", line)
    if "shared name" in names or "suid" in names:
        raise InputError("this Cytoscape table has no source and target columns; export GraphML or SIF", line)
    columns = [c for c, name in enumerate(names[:30]) if name and not _WEIGHT_PROPER.match(name)]
    if len(others := [c for c in columns if not WEIGHT.fullmatch(names[c])]) > 1:
        columns = others
    if columns[2:] and _INDEX.fullmatch(names[columns[0]]) and len(_column(body, columns[0])) == len(body):
        del columns[0]
    if len(columns) < 2:
        return (0, 1) if header[0] or len(header) == 2 else (1, 2)
    pairs = list(combinations(columns, 2))
    for first, second in pairs:
        if _NUMBERED.fullmatch(f"{header[first]}\n{header[second]}"):
            return first, second
    values = {column: _column(body, column) for column in columns}
    if values[columns[0]] & values[columns[1]]:
        return pairs[0]
    return max(pairs, key=lambda pair: sum(not is_whole(v) for v in values[pair[0]] & values[pair[1]]))


def _unnamed_ends(body: list[list[str]], draft: Draft) -> tuple[int, int]:
    """The first two columns, unless they are plainly row numbers or, as in SIF, kinds of edges."""
    empty = min(next(at for at, cell in enumerate([*row, "x"]) if cell) for row in body) if body else 0
    if empty and any(len(row) > empty + 1 for row in body):
        return empty, empty + 1
    first, second, third = (_column(body, column) for column in range(3))
    if len(body) < 2 or any(len(row) == 2 for row in body) or not first.isdisjoint(second) or not third:
        return 0, 1
    kinds = len(second) == 1 and not _is_number_row(list(second))
    if second.isdisjoint(third) and first & third and (kinds or not _is_number_row(list(third))):
        draft.note("Edges come from columns 1 and 3.")
        return 0, 2
    if second & third and len(first) == len(body) and not _is_number_row(list(third)):
        draft.note("Edges come from columns 2 and 3.")
        return 1, 2
    return 0, 1
