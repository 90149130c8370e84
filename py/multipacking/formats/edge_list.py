"""Tables of edges, parted by blanks or as CSV: on each row an edge, or one name for a lone vertex."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from operator import add

from multipacking.errors import InputError
from multipacking.formats.columns import WEIGHT, named_columns
from multipacking.formats.counts import (
    apply_commented_counts,
    apply_counts,
    has_counted_pairs,
    read_counted_pairs,
    take_counts,
)
from multipacking.formats.dialect import BLANKS, Dialect
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, shown
from multipacking.formats.source import MISSING, NUMBER, SIGNATURE, Source, tidy
from multipacking.formats.spelling import check_spelling, note_likeness
from multipacking.formats.table import Row, Table
from multipacking.graph import Graph

__all__ = ["header_of", "read_edge_list", "write_edge_list"]

_FOOTER = re.compile(r"(?i:(grand )?totals?:?|sum(me)?:?|gesamt)|\(\d+ rows?\)|END|EOF")
_PLAIN = re.compile(r"[\w.+-]+")


def read_edge_list(source: Source, dialect: Dialect) -> Draft:
    if dialect.counts and not dialect.header and has_counted_pairs(source):
        return read_counted_pairs(source)
    table, draft = Table(source, dialect.separator, dialect.verbatim), Draft(source.limits)
    header = header_of(table, dialect)
    if source.signed and not table.head:
        return draft
    start = bool(header) + dialect.units
    if len(table.head) <= start:
        raise InputError(
            "no graph in the input: there is no row under the header", table.head[-1][0] if header else None
        )
    counts, taken = take_counts(table, start) if dialect.counts else ([], 0)
    _Rows(table, dialect, start + taken, draft).read()
    if not dialect.verbatim:
        check_spelling(draft)
    elif not source.signed:
        note_likeness(draft)
    if counts:
        apply_counts(counts, table.head[start][0], draft)
    draft.labelled = bool(header) and (named_columns(header) is not None or table.separator != BLANKS)
    comments = "\n".join(source.lines[: min(table.head[0][0] - 1, 50)])
    if re.search(r"(?i)\A% ?asym\b|\bdirected graph", comments.strip()):
        draft.note(DIRECTIONS)
    if not counts and not dialect.verbatim:
        apply_commented_counts(comments, draft)
    for note in table.notes.values():
        draft.note(note)
    return draft


def header_of(table: Table, dialect: Dialect) -> list[str]:
    """A name for each column, or none at all. R and pandas may leave out the name above their row numbers."""
    if not dialect.header or not table.head:
        return []
    names, body = table.head[0][1], table.head[1 + dialect.units :]
    shifted = 1 not in (dialect.ends or ()) and all(len(cells) == len(names) + 1 for _, cells in body)
    return ["", *names] if shifted else names


def write_edge_list(graph: Graph) -> str:
    names = [_written(str(label)) for label in graph.labels]
    edges = (f"{names[u]} {names[v]}" for u, v in graph.edges())
    lone = (name for name, row in zip(names, graph.adjacency, strict=True) if not row)
    return "\n".join([SIGNATURE, *edges, *lone, ""])


def _written(name: str) -> str:
    if _PLAIN.fullmatch(name) and name[0].isalnum() and tidy(name) == name:
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable() or tidy(f'"{name}') != f'"{name}')


class _Rows:
    """Adds the rows of a table, from `start` on, to a draft."""

    def __init__(self, table: Table, dialect: Dialect, start: int, draft: Draft) -> None:
        assert dialect.ends
        self.table, self.start, self.draft, self.verbatim = table, start, draft, dialect.verbatim
        self.ends = dialect.ends[0] - 1, dialect.ends[1] - 1
        self.header = header_of(table, dialect)
        widths = [len(cells) for _, cells in table.head[start:] if len(cells) > 1]
        self.width = max(len(self.header), min(widths, default=2), *dialect.ends)
        self.lone: list[tuple[int, str]] = []
        self.used: set[int] = set()  # further columns that hold something

    def read(self) -> None:
        draft, (first, second) = self.draft, self.ends
        vertex, join, last = draft.vertex, draft.join, max(self.ends)
        header_row = self.table.head[0][1] if self.header and not self.verbatim else None
        empty = set() if self.verbatim else MISSING
        # A repeat of the header, or a row that ends at NA, is an edge only if other rows have these vertices.
        repeats: list[tuple[int, str, str]] = []
        missing: list[tuple[int, str, str]] = []
        for line, cells in self._rows(empty.union(header_row or ())):
            repeat = cells == header_row
            if len(cells) != 2 or last > 1:
                self._further(line, cells)
                cells = cells + [""] * (last + 1 - len(cells))
            source, target = cells[first], cells[second]
            if repeat:
                repeats.append((line, source, target))
            elif not source or not target:
                self._lone(line, source or target, cells)
            elif target not in empty or self._is_quoted(target, line):
                join(vertex(source, line), vertex(target, line), line)
            elif source == target == "-":
                draft.note(f"Line {line} was skipped as empty.")
            else:
                vertex(source, line)
                missing.append((line, source, target))
        for rows in repeats, missing:
            for line, source, target in rows:
                if source in draft.index and target in draft.index:
                    draft.edge(source, target, line)
                elif rows is repeats:
                    draft.note("Repeats of the header were skipped.")
                else:
                    draft.note(
                        f"{shown(target)} was read as an empty cell. If it is a vertex, put it in quotes."
                    )
        for name in sorted(MISSING & draft.index.keys()) if not self.table.source.signed else ():
            draft.note(f"{shown(name)} was read as a vertex, not as an empty cell.")
        if not self.verbatim:
            self._check_lone()
        self._note_columns()

    def _rows(self, special: set[str]) -> Iterator[Row]:
        """The rows of data, except that plain blocks without special names go straight into the draft."""
        table = self.table
        if table.source.two_sided:
            self.draft.note("The two sides of this bipartite graph were named L1, L2, … and R1, R2, ….")
            yield from ((line, [*map(add, "LR", row), *row[2:]]) for line, row in table.rows(self.start))
            return
        yield from table.head[self.start :]
        line, cells = table.head[-1]
        if self.ends != (0, 1) or len(cells) < 2 or '"' in table.source.lines[line - 1]:
            yield from table.rows(len(table.head))
            return
        for block in table.plain_blocks(line, len(cells)):
            if not special.isdisjoint(block):
                break
            for count in range(len(cells), 2, -1):
                del block[count - 1 :: count]
            self.draft.add_pairs(block, line + 1)
            line += len(block) // 2
        yield from table.rows_after(line)

    def _is_quoted(self, name: str, line: int) -> bool:
        return f'"{name}"' in self.table.source.lines[line - 1]

    def _further(self, line: int, cells: list[str]) -> None:
        """Look at the cells beside the ends. Those that other rows lack may be the rest of a name."""
        header = self.header
        if len(cells) > self.width:
            blanks = self.table.separator == BLANKS
            if header and not blanks:
                cause = f"this row has {len(cells)} cells and the header has {len(header)}"
                raise InputError(f"{cause}; put a name that holds the separator in double quotes", line)
            if blanks and not all(NUMBER.fullmatch(cell) or cell[:1] == "{" for cell in cells[self.width :]):
                cause = "expected two vertices and at most a weight, but this line has more words than others"
                raise InputError(f"{cause}; put a name with blanks in double quotes", line)
        if header and len(cells) <= len(header):
            self.used.update(column for column, cell in enumerate(cells) if cell)
            if "Directed" in cells or "directed" in cells:
                self.draft.note(DIRECTIONS)
        else:
            _note_extras(cells[max(self.ends) + 1 :], self.draft)

    def _lone(self, line: int, name: str, cells: list[str]) -> None:
        word = name or next(cell for cell in [*cells, "total"] if cell)
        if _FOOTER.fullmatch(word) and not (name and self.verbatim):
            self.draft.note(f"Line {line} was skipped as a total or an end mark.")
        elif not name:
            raise InputError("this row names no vertex", line)
        else:
            if name not in self.draft.index:
                self.lone.append((line, name))
            self.draft.vertex(name, line)
            if not cells[self.ends[0]]:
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
                raise InputError(f"{cause}; if it is one vertex, put it in double quotes", line)
        for line, name in lone:
            if len(name) > 1 and (re.search(r"[\s,;|:–—>-]", name) or line == self.table.head[0][0]):
                self.draft.note(f"On line {line}, {shown(name)} was read as a lone vertex.")
                break

    def _note_columns(self) -> None:
        header = self.header
        names = [header[column] for column in sorted(self.used - set(self.ends))]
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
