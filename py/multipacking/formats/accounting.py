"""The general test of a reading: it must account for everything that could change the graph.

A table's reader keeps two cells of each row and drops the rest. That is safe only if the rows are alike, if
the dropped cells are no vertices, and if they do not say which of the pairs are edges. Each doubt names the
option that settles it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from multipacking.formats.adjacency import is_symmetric
from multipacking.formats.columns import named_columns
from multipacking.formats.counts import take_counts
from multipacking.formats.dialect import BLANKS, Dialect, Options
from multipacking.formats.draft import Doubt, Draft, shown
from multipacking.formats.edge_list import header_of
from multipacking.formats.pairs import could_be_ends, value_of_no_edge
from multipacking.formats.source import MISSING, NUMERIC, Source, is_whole, style
from multipacking.formats.table import Table

__all__ = ["Account"]

_MEASURE = re.compile(r"(?i)degree|deg|count|cost|score|colou?r|age|length|distance|eccentricity")
_ATTRIBUTE = re.compile(
    r"(?i).*(class|group|community|cluster|membership|partition|centrality|rank)|type|[xy]"
)
_VERTEX = re.compile(r"(?i)(node|vertex)?.?(id|name|label)|node|vertex")
_ADJACENT = re.compile(r"(?i)(is.?|has.?)?(adjacent|connected|linked|edge|link|exists|present)")


class Account:
    """A table of edges as its dialect cuts it, judged by its first rows."""

    def __init__(self, source: Source, dialect: Dialect, options: Options, draft: Draft) -> None:
        assert dialect.ends
        self.table = table = Table(source, dialect.separator, dialect.verbatim)
        self.dialect, self.options, self.draft = dialect, options, draft
        self.header = header_of(table, dialect)
        self.start = bool(self.header) + dialect.units
        self.start += take_counts(table, self.start)[1] if dialect.counts else 0
        self.ends = dialect.ends[0] - 1, dialect.ends[1] - 1
        self.after = max(dialect.ends)  # the first column after the ends
        self.rows = table.head[self.start :]
        self.edges = [(line, cells) for line, cells in self.rows if len(cells) >= self.after]
        self.firsts, self.seconds = ({cells[end] for _, cells in self.edges} for end in self.ends)
        self.names = self.firsts | self.seconds
        self.keep = f"--ends {dialect.ends[0]},{dialect.ends[1]}"

    def doubts(self) -> Iterator[Doubt]:
        if not self.edges:
            return
        yield from self._other_formats()
        if self.options.counts is None and self.options.header is None and not self.start:
            yield from self._first_row()
        if self.options.ends is None:
            yield from self._other_lists()
            yield from self._dropped_vertices()
            yield from self._kept_values()
            yield from self._dropped_verdicts()

    def notes(self) -> Iterator[str]:
        """Where rows were read as edges, and could be meant otherwise."""
        if self.header or not self.edges or self.dialect.verbatim:
            return
        (line, cells), draft = self.edges[0], self.draft
        if all(re.search(r"\w ?[-–—] ?\w", name) for name in self.firsts):
            name = shown(cells[self.ends[0]])
            yield f"Names such as {name} were read as one vertex. For edges, use --format typed."
        open_top = self.options.header is None and not self.start
        if (
            open_top
            and cells in (["0", "1"], ["0", "1", "2"])
            and self.table.separator != BLANKS
            and line == 1
        ):
            yield f"Line {line} was read as the edge 0–1. If it is a header from pandas, use --header."
        outer = [(self.edges[0], "If it is a header, use --header.")] * open_top
        outer += [(self.edges[-1], "If it is none, delete it.")] * self.table.short
        for (line, cells), advice in outer if len(self.edges) > 2 else ():
            names = [cells[end] for end in self.ends]
            worded = any(len(name) > 1 and not name.isdigit() for name in names)
            if worded and all(
                name in draft.index and draft.ends.count(draft.index[name]) == 1 for name in names
            ):
                yield f"Line {line}, {shown(', '.join(names))}, was read as an edge. {advice}"

    def _other_formats(self) -> Iterator[Doubt]:
        """Some formats consist of rows that look like edges, and of other lines that change their meaning."""
        source = self.table.source
        marks = [line[2:].strip() for line in source.lines[: self.rows[-1][0]] if line.startswith("# ")]
        named = " " not in "".join(marks) and 1 < len(marks) <= 2 * len(self.firsts & {*marks})
        if named and source.text.startswith("# "):
            yield "this looks like LGL, which cannot be read; export the graph as a list of edges", 1
        for line, cells in self.rows:
            if cells[1:] and re.match(r"\{(\}|'\w++':)", cells[1]):
                yield "this looks like networkx's multiline adjacency list; use write_adjlist instead", line
        if self.start or self.options.flags() or self.options.format:
            return
        line, cells = self.edges[0]
        hyphenated = len(cells) == 2 and all(re.fullmatch(r"\w++(-\w++)++", name) for name in self.names)
        tabular = source.named_as_table or self.table.separator == "\t"
        if hyphenated and len(self.names) == 2 * len(self.edges) and not tabular:
            either = f"--format typed if it is an edge, or --format {self.dialect.format} if it is a vertex"
            yield f"{shown(cells[0])} can be read in two ways; use {either}", line

    def _first_row(self) -> Iterator[Doubt]:
        """Rows that should be alike must be alike. A first row of another kind says something else."""
        (line, cells), others = self.edges[0], [row for _, row in self.edges[1:]]
        if len(others) < 2 or not is_whole(cells[0]):
            return
        advice = f"drop it with --skip {line}, or use --no-counts if it is an edge"
        widths, names = set(map(len, others)), {name for row in others for name in row[:2]}
        counts = {*cells[:2]} == {str(len(others)), str(len(names))} and len(self.rows) - 1 == len(others) > 2
        if len(widths) == 1 and len(cells) not in widths:
            extra = len(cells) - min(widths)
            counting = counts or (cells[1] == str(len(others)) and int(cells[0]) >= len(names))
            if (
                counting
                or (extra > 1 and cells[0] == str(len(names)))
                or extra > 2
                or (extra < 0 and others[3:] and cells[0] not in names)
            ):
                yield f"this row has {len(cells)} cells and the others have {min(widths)}; {advice}", line
        order = [(len(row[0]), row[0]) for row in [cells, *others]]
        if counts and (
            not names.issuperset(cells[:2]) or (order[0] > order[1] and order[1:] == sorted(order[1:]))
        ):
            yield f"this row seems to count the vertices and the edges below it; {advice}", line

    def _other_lists(self) -> Iterator[Doubt]:
        """Rows of numbers that mean something only as a whole: lists of neighbours, or two lists of ends."""
        if self.header:
            return
        line, rows = self.edges[0][0], [cells for _, cells in self.table.head]
        if len(rows) == 2 and len(rows[0]) == len(rows[1]) > 3 and could_be_ends(rows):
            yield "these two rows look like the first and the second ends; write one edge on each line", line
        rows = rows[rows[0][0] == str(len(rows) - 1) and len(rows[0]) == 1 :]
        placed = ({str(v): row for v, row in enumerate(rows, first)} for first in (0, 1))
        advice = "write each line as a vertex, a colon and its neighbours, such as “1: 2 3”"
        if len(rows) > 3 and any(map(is_symmetric, placed)):
            yield f"these lines look like the neighbours of each vertex in turn; {advice}", line
        widths = set(map(len, rows))
        for at in range(len(widths) == 1, 2) if len(rows) > 2 and max(widths) > 3 else ():
            if all(row[at : at + 1] == [str(len(row) - at - 1)] for row in rows):
                yield f"these lines look like neighbours that follow their count; {advice}", line

    def _dropped_vertices(self) -> Iterator[Doubt]:
        """Cells after the ends may be dropped only if they are plainly weights or other data on an edge."""
        rows, start = [cells for _, cells in self.edges], max(len(self.header), self.after)
        line, widest = max(self.edges, key=lambda row: len(row[1]))
        if len(widest) <= start:
            return
        if neighbour := self._neighbour(start):
            lists = self.ends == (0, 1) and not self.start and len(self.firsts) == len(rows)
            advice = (
                "use --format adjlist if lines list neighbours" if lists else "write one edge on each line"
            )
            cause = f"{shown(neighbour[1])} could be a neighbour or a weight"
            yield f"{cause}; {advice}, or use {self.keep} to ignore it", neighbour[0]
        extras = [cell for cells in rows for cell in cells[self.after :]]
        words = [cell for cell in extras if re.match(r"[^-+\d.{]", cell) and cell not in MISSING]
        alone = len(self.rows) == 1
        worded = self.table.separator == BLANKS or len(words) == len(extras) > len(rows)
        worded = worded or (alone and not self.start and len(set(map(style, widest))) == 1)
        triples = [[cells[at] for at in (*self.ends, self.after)] for cells in rows if cells[self.after :]]
        # In “a knows b, a knows c”, all rows would be one edge, and only the dropped cells differ.
        same = len(self.names) == 2 and len({*words}) == len(rows) > 1 and len(self.seconds) == 1
        if (
            same
            or (len(widest) > 3 and (alone or self.names <= {"0", "1"}))
            or (not words and _are_lists([cells for _, cells in self.rows], widest))
            or (not alone and _are_keyed(triples))
            or (words and worded and _is_prose(widest, self.firsts, self.seconds, words))
        ):
            text = shown(self.table.source.lines[line - 1].strip())
            yield (
                f"cannot tell the edges in {text}; if two columns hold the ends, choose them with --ends",
                line,
            )

    def _neighbour(self, start: int) -> tuple[int, str] | None:
        """A dropped cell that is a vertex, or would be one if each row listed a vertex's neighbours."""
        rows, names = [cells for _, cells in self.edges], self.names
        extras = [cell for cells in rows for cell in cells[start:] if cell]
        ragged, keyed = len(set(map(len, rows))) > 1, len(self.firsts) == len(rows)
        styles = set(map(style, names))
        fresh = len({*extras}) == len(extras) and set(map(style, extras)) <= styles
        if styles == {"number"}:
            # Neighbours without a row of their own would fill the gaps in the numbering.
            numbers = {int(name) for name in (*names, *extras) if is_whole(name)}
            gapless = bool(numbers) and max(numbers) - min(numbers) + 1 == len(numbers)
            fresh = (
                fresh and keyed and gapless and self.seconds.isdisjoint(extras) and (ragged or len(rows) > 2)
            )
            fresh = fresh and (ragged or not names.isdisjoint(extras) or len(self.seconds) == len(rows) > 3)
        else:
            fresh = fresh and ragged and not styles & NUMERIC
        for line, cells in self.edges:
            others = [cell for cell in cells[start:] if cell]
            listed = ragged and keyed and names >= {*others} and len(set(cells)) == len(cells)
            for cell in others:
                if (fresh and not self.header) or (cell in names and (listed or style(cell) not in NUMERIC)):
                    return line, cell
        return None

    def _kept_values(self) -> Iterator[Doubt]:
        """A table with one row for each vertex has no edges, whichever two columns are taken."""
        header = self.header
        if len(header) < self.after or named_columns(header) or len(self.firsts) < len(self.rows):
            return
        first, second = (header[end] for end in self.ends)
        apart = self.firsts.isdisjoint(self.seconds)
        if _MEASURE.fullmatch(second) or (_VERTEX.fullmatch(first) and _ATTRIBUTE.fullmatch(second)):
            cause = f"the column {shown(second)} describes vertices, not edges"
        elif apart and len(self.edges) > 1 and self.after > 2 and len(self.names) == 2 * len(self.edges) > 2:
            cause = "no name comes twice, so this may be a table of vertices"
        else:
            return
        yield f"{cause}; give the table of edges, or use {self.keep} if this is one", self.table.head[0][0]

    def _dropped_verdicts(self) -> Iterator[Doubt]:
        """A dropped value such as 0 or false may say that its pair is no edge."""
        width = max(len(cells) for _, cells in self.edges)
        columns = [at for at in range(min(max(width, len(self.header)), 30)) if at not in self.ends]
        if not columns:
            return
        advice = f"delete the rows that are no edges, or use {self.keep} to keep them all"
        for at in columns:
            if at < len(self.header) and _ADJACENT.fullmatch(self.header[at]):
                values = {"".join(cells[at : at + 1]).lower(): line for line, cells in reversed(self.edges)}
                for no, yes in ("0", "1"), ("false", "true"), ("no", "yes"):
                    if values.keys() == {no, yes}:
                        yield (
                            f"{shown(no)} under {shown(self.header[at])} may mean no edge; {advice}",
                            values[no],
                        )
        first, second = self.ends
        rows = (
            (line, cells[first], cells[second], ["".join(cells[at : at + 1]) for at in columns])
            for line, cells in self.table.rows(self.start)
            if len(cells) >= self.after
        )
        if found := value_of_no_edge(self.draft, rows):
            yield f"{found[0]}; {advice}", found[1]


def _are_lists(rows: list[list[str]], widest: list[str]) -> bool:
    """Whether whole numbers are neighbours or a matrix. A weight and a time are the most that an edge has."""
    if any(style(cell) != "number" for cell in widest):
        return False
    placed = ({str(v): row[cut:] for v, row in enumerate(rows, at)} for at in (0, 1) for cut in (0, 1))
    narrowest = min(len(row) for row in rows if row[1:])
    return len(widest) > min(4, narrowest + 1) or any(map(is_symmetric, placed))


def _are_keyed(rows: list[list[str]]) -> bool:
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
