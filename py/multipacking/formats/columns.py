"""Rows that would pass for edges with further columns, and may well be something else."""

from __future__ import annotations

import re

from multipacking.formats.adjacency import is_symmetric
from multipacking.formats.draft import Draft, shown
from multipacking.formats.heading import Layout, named_columns
from multipacking.formats.source import MISSING, NUMERIC, style
from multipacking.formats.table import BLANKS, Table

__all__ = ["doubt_columns"]

_MEASURE = re.compile(r"(?i)degree|deg|count|cost|score|colou?r|age|length|distance|eccentricity")


def doubt_columns(table: Table, layout: Layout, draft: Draft) -> None:
    """Cells beside the ends may be dropped only if they are plainly weights or other data on an edge."""
    rows, lines = table.head[layout.start :], table.source.lines
    header, ends, after = layout.header or [], layout.ends, max(layout.ends) + 1
    edges = [cells for _, cells in rows if len(cells) >= after]
    first, second = ({cells[end] for cells in edges} for end in ends)
    marks = [line[2:].strip() for line in lines[: table.head[-1][0]] if line.startswith("# ")]
    if lines[0][:2] == "# " and " " not in "".join(marks) and 1 < len(marks) <= 2 * len(first & {*marks}):
        draft.doubt("this looks like LGL, in which such lines name vertices", 1)
    if header and edges and len(first) == len(rows) and _MEASURE.fullmatch(header[ends[1]]):
        draft.doubt(f"the column {shown(header[ends[1]])} describes vertices, not edges", rows[0][0] - 1)
    names, ragged = first | second, len(set(map(len, edges))) > 1
    if after > 2 and len(names) == 2 * len(edges) > 2 and header and not named_columns(header):
        draft.doubt("no name comes twice, so this may be a table of vertices", rows[0][0] - 1)
    for line, cells in rows:
        if cells[1:] and re.match(r"\{(\}|'\w++':)", cells[1]):
            draft.doubt("this looks like networkx's multiline adjacency list", line)
        others = [cell for cell in cells[max(len(header), after) :] if cell]
        listed = ragged and len(first) == len(edges) and names >= {*others} and len(set(cells)) == len(cells)
        if named := [cell for cell in others if cell in names and (listed or style(cell) not in NUMERIC)]:
            draft.doubt(f"{shown(named[0])} could be a neighbour or a weight (see --format adjlist)", line)
    line, widest = max(rows, key=lambda row: len(row[1]), default=(0, []))
    if len(widest) <= max(len(header), after):
        return
    extras = [cell for cells in edges for cell in cells[after:]]
    words = [cell for cell in extras if re.match(r"[^-+\d.{]", cell) and cell not in MISSING]
    worded = words and (table.separator == BLANKS or len(words) == len(extras) > len(edges))
    crowded = len(widest) > 3 and (len(rows) == 1 or names <= {"0", "1"})
    lists = not words and _are_lists([cells for _, cells in rows], widest)
    keyed = len(rows) > 1 and _are_keyed(
        [(row[ends[0]], row[ends[1]], row[after]) for row in edges if row[after:]]
    )
    if crowded or lists or keyed or (worded and _is_prose(widest, first, second, words)):
        draft.doubt(f"cannot tell the edges in {shown(lines[line - 1].strip())}", line)


def _are_lists(rows: list[list[str]], widest: list[str]) -> bool:
    """Whether whole numbers are neighbours or a matrix. A weight and a time are the most that an edge has."""
    if any(style(cell) != "number" for cell in widest):
        return False
    placed = ({str(v): row[cut:] for v, row in enumerate(rows, at)} for at in (0, 1) for cut in (0, 1))
    narrowest = min(len(row) for row in rows if row[1:])
    return len(widest) > min(4, narrowest + 1) or any(map(is_symmetric, placed))


def _are_keyed(rows: list[tuple[str, str, str]]) -> bool:
    """Whether the first column is a keyword or the row's number, and the ends come after it."""
    if [row[0] for row in rows] == [str(at + (rows[0][0] != "0")) for at in range(len(rows))]:
        places = len({name for row in rows for name in row[:2]}) == 2 * len(rows) > 4  # of points
        return places or (any(key == u for key, u, _ in rows) and all(u != v for _, u, v in rows))
    first, second, third = map(set, zip(*rows, strict=True))
    unlike = set(map(style, first)).isdisjoint(map(style, second))
    return unlike and 2 * len(second & third) >= min(len(second), len(third))


def _is_prose(widest: list[str], first: set[str], second: set[str], words: list[str]) -> bool:
    """Edges lead on to one another, or have kinds that come again, or at least have short names."""
    repeats = len(set(words)) < len(words)
    coded = "lower" not in map(style, first | second) and len(first) > 1
    wide = len(widest) > 3
    if wide and all(map(str.isalpha, widest[:4])) and not repeats:
        return True
    return first.isdisjoint(second) and not (len(second) > 1 and repeats + coded > wide)
