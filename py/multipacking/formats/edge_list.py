"""Tables of edges, parted by blanks or as CSV: on each row an edge, or one name for a lone vertex."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from operator import add

from multipacking.errors import InputError
from multipacking.formats.columns import doubt_columns
from multipacking.formats.counts import has_counted_pairs, read_counted_pairs, skip_counts
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, shown
from multipacking.formats.heading import WEIGHT, Layout, find_layout
from multipacking.formats.source import MISSING, NUMBER, Source, tidy
from multipacking.formats.spelling import check_spelling
from multipacking.formats.table import BLANKS, Row, Table, find_separator
from multipacking.graph import Graph

__all__ = ["SIGNATURE", "read_csv", "read_edge_list", "write_edge_list"]

# Under this first line nothing is guessed, so that any names can be read back.
SIGNATURE = "# multipacking edge list"

_FOOTER = re.compile(r"(?i:(grand )?totals?:?|sum(me)?:?|gesamt)|\(\d+ rows?\)|END|EOF")
_PLAIN = re.compile(r"[\w.+-]+")


def read_edge_list(source: Source) -> Draft:
    if source.text.startswith(SIGNATURE):
        table, draft = Table(source, BLANKS), Draft(source.limits)
        for line, cells in table.rows_after(_add_blocks(table, 1, 2, set(), draft)):
            if len(cells) == 1:
                draft.vertex(cells[0], line)
            else:
                _note_extras(cells[2:], draft)
                draft.edge(cells[0], cells[1], line)
        draft.declared = True
        return draft
    if has_counted_pairs(source):
        return read_counted_pairs(source)
    separator = find_separator(source)
    blanks = separator != "\t" and any(re.search(r"[^\s,;|] ++[^\s,;|]", line) for line in source.sample)
    return _read(Table(source, BLANKS if blanks else separator))


def read_csv(source: Source) -> Draft:
    separator = find_separator(source)
    commas = separator in (None, BLANKS) and any("," in line for line in source.sample)
    return _read(Table(source, "," if commas else separator))


def write_edge_list(graph: Graph) -> str:
    names = [_written(str(label)) for label in graph.labels]
    edges = (f"{names[u]} {names[v]}" for u, v in graph.edges())
    lone = (name for name, row in zip(names, graph.adjacency, strict=True) if not row)
    return "\n".join([SIGNATURE, *edges, *lone, ""])


def _written(name: str) -> str:
    if _PLAIN.fullmatch(name) and name[0].isalnum() and tidy(name) == name:
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable() or tidy(f'"{name}') != f'"{name}')


def _read(table: Table) -> Draft:
    if not table.head:
        raise InputError("no graph in the input")
    draft = Draft(table.source.limits)
    remarks = "\n".join(table.source.lines[: min(table.head[0][0] - 1, 50)]).strip()
    layout = find_layout(table, draft)
    if layout.start == len(table.head):
        raise InputError("no graph in the input: there is a header, and no row under it", table.head[-1][0])
    if re.match(r"% ?bip\b", remarks):  # KONECT numbers each side from 1.
        draft.note("The two sides of this bipartite graph were named L1, L2, … and R1, R2, ….")
        sided = ((line, [*map(add, "LR", row), *row[2:]]) for line, row in table.rows(layout.start))
        _Rows(table, layout, draft).read(sided)
    else:
        counted = "".join(layout.header or "nm").lower() in ("nm", "verticesedges", "nodesedges")
        if counted and layout.ends == (0, 1):
            layout = Layout(skip_counts(table, layout.start, draft))
        doubt_columns(table, layout, draft)
        _Rows(table, layout, draft).read(_slow_rows(table, layout, draft))
    check_spelling(draft)
    _note_doubts(table, layout, draft)
    if re.search(r"(?i)\A% ?asym\b|\bdirected graph", remarks):
        draft.note(DIRECTIONS)
    if (stated := re.search(r"Nodes: (\d{1,18})\b", remarks)) and int(stated[1]) != len(draft.index):
        draft.note(f"A comment counts {stated[1]} vertices, but the edges name {len(draft.index)}.")
    for note in table.notes.values():
        draft.note(note)
    return draft


def _slow_rows(table: Table, layout: Layout, draft: Draft) -> Iterator[Row]:
    """The rows of data, but for plain ones below the head, which go straight into the draft."""
    yield from table.head[layout.start :]
    line, cells = table.head[-1]
    if layout.ends == (0, 1) and len(cells) > 1 and '"' not in table.source.lines[line - 1]:
        special = MISSING | set(layout.header or ())
        yield from table.rows_after(_add_blocks(table, line, len(cells), special, draft))
    else:
        yield from table.rows(len(table.head))


def _add_blocks(table: Table, line: int, width: int, special: set[str], draft: Draft) -> int:
    """Add the plain rows below a line while they have no special name. Gives the last line taken."""
    for cells in table.plain_blocks(line, width):
        if not special.isdisjoint(cells):
            break
        for count in range(width, 2, -1):
            del cells[count - 1 :: count]
        draft.add_pairs(cells, line + 1)
        line += len(cells) // 2
    return line


class _Rows:
    """Adds the rows of data to a draft."""

    def __init__(self, table: Table, layout: Layout, draft: Draft) -> None:
        self.table, self.layout, self.draft = table, layout, draft
        self.header_row = table.head[layout.start - 1 - layout.units][1] if layout.header else None
        widths = [len(cells) for _, cells in table.head[layout.start :] if len(cells) > 1]
        self.width = max(len(layout.header or ()), min(widths, default=2))
        self.lone: list[tuple[int, str]] = []
        self.missing: list[tuple[int, str, str]] = []
        self.used: set[int] = set()  # further columns that hold something

    def read(self, rows: Iterable[Row]) -> None:
        draft, (first, second) = self.draft, self.layout.ends
        vertex, join, header_row = draft.vertex, draft.join, self.header_row
        last = max(first, second)
        for line, cells in rows:
            if cells == header_row:
                draft.note("Repeats of the header were skipped.")
                continue
            if len(cells) != 2 or last > 1:
                self._further(line, cells)
                cells = cells + [""] * (last + 1 - len(cells))
            source, target = cells[first], cells[second]
            if not source or not target:
                self._lone(line, source or target, cells)
            elif source == target == "-":
                draft.note(f"Line {line} was skipped as empty.")
            elif target in MISSING:
                vertex(source, line)
                self.missing.append((line, source, target))
            else:
                join(vertex(source, line), vertex(target, line), line)
        for line, source, target in self.missing:
            if target in draft.index:
                draft.edge(source, target, line)
            else:
                draft.note(f"{shown(target)} was read as an empty cell, not as a vertex.")
        for name in sorted(MISSING & draft.index.keys()):
            draft.note(f"{shown(name)} was read as a vertex, not as an empty cell.")
        self._check_lone()
        self._note_columns()

    def _further(self, line: int, cells: list[str]) -> None:
        """Look at the cells beside the ends. Those that other rows lack may be the rest of a name."""
        header = self.layout.header
        if len(cells) > self.width:
            blanks = self.table.separator == BLANKS
            if header and not blanks:
                cause = f"this row has {len(cells)} cells and the header has {len(header)}"
                raise InputError(f"{cause}; quote a name that holds the separator", line)
            if blanks and not all(NUMBER.fullmatch(cell) or cell[:1] == "{" for cell in cells[self.width :]):
                cause = "expected two vertices and at most a weight"
                raise InputError(f"{cause}; quote a name with blanks, or choose the format adjlist", line)
        if header and len(cells) <= len(header):
            self.used.update(column for column, cell in enumerate(cells) if cell)
            if "Directed" in cells or "directed" in cells:
                self.draft.note(DIRECTIONS)
        else:
            _note_extras(cells[max(self.layout.ends) + 1 :], self.draft)

    def _lone(self, line: int, name: str, cells: list[str]) -> None:
        if _FOOTER.fullmatch(name or next(cell for cell in [*cells, "total"] if cell)):
            self.draft.note(f"Line {line} was skipped as a total or an end mark.")
        elif not name:
            raise InputError("this row names no vertex", line)
        else:
            if name not in self.draft.index:
                self.lone.append((line, name))
            self.draft.vertex(name, line)
            if not cells[self.layout.ends[0]]:
                self.draft.note("Rows whose first end is empty were read as lone vertices.")

    def _check_lone(self) -> None:
        """A lone name may be an edge that is written unlike the others."""
        index = self.draft.index
        joined = set(self.draft.ends) if self.lone else set()
        lone = [(line, name) for line, name in self.lone if index[name] not in joined]
        for line, name in lone:
            parts = re.split(r"[\s,;|:–—>-]+", name)
            bare = self.table.source.lines[line - 1].strip() == name
            if bare and len(parts) > 1 and any(index.get(part) in joined for part in parts[:2]):
                cause = f"{shown(name)} looks like an edge with another separator than the other lines"
                raise InputError(f"{cause}; if it is one vertex, quote it", line)
        for line, name in lone:
            if len(name) > 1 and (re.search(r"[\s,;|:–—>-]", name) or line == self.table.head[0][0]):
                self.draft.note(f"On line {line}, {shown(name)} was read as a lone vertex.")
                break

    def _note_columns(self) -> None:
        header = self.layout.header or []
        names = [header[column] for column in sorted(self.used - set(self.layout.ends))]
        if any(map(WEIGHT.fullmatch, names)):
            self.draft.note(WEIGHTS)
        if others := [shown(name) for name in names if name and not WEIGHT.fullmatch(name)]:
            self.draft.note(
                f"Other columns were ignored: {', '.join(others[:8])}{', …' * (len(others) > 8)}."
            )


def _note_extras(cells: list[str], draft: Draft) -> None:
    for place, cell in enumerate(cells):
        if cell.startswith("{"):
            if cell != "{}":
                draft.note(WEIGHTS if "weight" in cell else "Edge attributes were ignored.")
        elif cell:
            weight = place == 0 and (cell.isdigit() or NUMBER.fullmatch(cell))
            draft.note(WEIGHTS if weight else "Columns after the two ends of an edge were ignored.")


def _note_doubts(table: Table, layout: Layout, draft: Draft) -> None:
    """Say so where the rows, although they were read as edges, could be meant otherwise."""
    body = [row for row in table.head[layout.start :] if len(row[1]) > 1]
    if layout.header or not body:
        return
    if all(re.search(r"\w ?[-–—] ?\w", cells[layout.ends[0]]) for _, cells in body):
        draft.note(f"Names such as {shown(body[0][1][layout.ends[0]])} were read as one vertex, not an edge.")
    if body[0][1] in (["0", "1"], ["0", "1", "2"]) and table.separator != BLANKS:
        draft.note(f"Line {body[0][0]} was read as the edge 0–1. If it is pandas' header, delete it.")
    for line, cells in body[:1] + body[-1:] * table.short if len(body) > 2 else []:
        names = [cells[end] for end in layout.ends if end < len(cells)]
        worded = any(len(name) > 1 and not name.isdigit() for name in names)
        if worded and all(name in draft.index and draft.ends.count(draft.index[name]) == 1 for name in names):
            text = shown(", ".join(names))
            draft.note(f"Line {line}, {text}, was read as an edge. If it is none, start it with “# ”.")
