"""What every reader fills in: vertices and edges as the file lists them, and notes on what it left out."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from collections.abc import Iterable
from itertools import islice
from math import isfinite

from multipacking.errors import InputError
from multipacking.formats.cursor import Cursor
from multipacking.formats.limits import Limits
from multipacking.graph import Graph

__all__ = ["DIRECTIONS", "WEIGHTS", "Doubt", "Draft", "Point", "Remarks", "pick", "plural", "shown"]

Point = tuple[float, float]
Doubt = tuple[str, int]  # why a reading may be wrong, and the line to blame

DIRECTIONS = "Edge directions were ignored."
WEIGHTS = "Edge weights were ignored."

_SURROGATE = re.compile("[\ud800-\udfff]")


def shown(text: str) -> str:
    """A piece of the input, short and harmless enough for a message."""
    short = text if len(text) <= 40 else text[:39] + "…"
    return "“" + "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in short) + "”"


def plural(count: int, one: str, many: str) -> str:
    return f"1 {one}" if count == 1 else f"{count:,} {many}"


class Remarks:
    """What the user should know about a reading."""

    def __init__(self) -> None:
        self.notes: dict[str, None] = {}
        self.doubts: list[Doubt] = []  # The first stops a reading, or is a note if the format was chosen.
        self.skipped: list[tuple[int, str]] = []

    def note(self, sentence: str) -> None:
        self.notes[sentence] = None

    def skip(self, rows: list[tuple[int, str]], what: str = "") -> None:
        """Leave out some lines, each given with its number. By default they are a title."""
        if rows:
            self.skipped += rows
            (first, text), last = rows[0], rows[-1][0]
            lines = f"Lines {first} to {last}, from {{}}, were" if rows[1:] else f"Line {first}, {{}}, was"
            what = what or "a title. To keep every line, use --skip 0"
            self.note(f"{lines.format(shown(text))} skipped as {what}.")

    def doubt(self, cause: str, line: int) -> None:
        self.doubts = self.doubts or [(cause, line)]


class Draft(Remarks):
    """A graph being read. Vertices have keys, by which edges name them, and may have other names to show."""

    def __init__(self, limits: Limits) -> None:
        super().__init__()
        self.limits = limits
        self.index: dict[str, int] = {}
        self.ends: list[int] = []  # two for each edge
        self.names: dict[int, str] = {}
        self.points: dict[int, Point] = {}
        self.entries = array("d")  # of a matrix, one for each edge
        self.boxes: set[str] = set()  # the keys of nodes that are drawn around others
        self.cursor = Cursor()  # for the formats that are parsed whole before they are understood
        self.mirrored = False  # whether the format lists an edge from both ends as a matter of course
        self.declared = False  # whether the file lists or counts its vertices apart from the edges
        self.labelled = False  # whether it says where the names are, as a header does
        self.count = 1  # graphs in the file
        self.second: int | None = None  # the line on which its second graph starts

    def vertex(self, key: str, line: int | None = None) -> int:
        """The number of the vertex, which is added if it is new."""
        v = self.index.get(key)
        if v is None:
            v = len(self.index)
            self._check_name(key, line)
            if v >= self.limits.vertices:
                self.limits.check_order(v + 1, line)
            self.index[key] = v
        return v

    def declare(self, key: str, line: int | None = None) -> int:
        """Add a vertex that must be new."""
        if key in self.index:
            raise InputError(f"the vertex {shown(key)} is declared twice", line)
        self.declared = True
        return self.vertex(key, line)

    def number(self, order: int, first: int, line: int | None = None) -> None:
        """Start with vertices that are numbered from `first`."""
        self.limits.check_order(order, line)
        self.index = {str(v + first): v for v in range(order)}
        self.declared = True

    def join(self, u: int, v: int, line: int | None = None) -> None:
        self.ends += u, v
        if len(self.ends) > 4 * self.limits.edges:
            self.limits.check_listed(len(self.ends) // 2, line)

    def edge(self, source: str, target: str, line: int | None = None) -> None:
        self.join(self.vertex(source, line), self.vertex(target, line), line)

    def add_pairs(self, names: list[str], line: int) -> None:
        """Add an edge for every two names, which the caller has checked. They start on `line`."""
        index, add = self.index, self.index.setdefault
        self.ends += [add(name, len(index)) for name in names]
        if len(index) > self.limits.order:
            at = names.index(next(islice(index, self.limits.order, None)))
            self.limits.check_order(self.limits.order + 1, line + at // 2)
        self.limits.check_listed(len(self.ends) // 2)

    def link(self, edges: Iterable[tuple[str, str, int | None]]) -> None:
        """Add edges between declared vertices."""
        for source, target, line in edges:
            for end in source, target:
                if end not in self.index:
                    raise InputError(f"an edge names the vertex {shown(end)}, which is not declared", line)
            self.join(self.index[source], self.index[target], line)

    def rename(self, v: int, name: str, line: int | None = None) -> None:
        if name:
            self._check_name(name, line)
            self.names[v] = name

    def place(self, v: int, x: object, y: object, *, upwards: bool = False) -> None:
        """Keep a position, if it is two numbers. `upwards` says that the format's y grows upwards."""
        if isinstance(x, str | int | float) and isinstance(y, str | int | float):
            try:
                point = float(x), 0.0 - float(y) if upwards else float(y)
            except (ValueError, OverflowError):
                return
            if all(isfinite(c) and abs(c) < 1e100 for c in point):
                self.points[v] = point

    def finish(self) -> tuple[Graph, list[Point] | None]:
        """The simple graph and its positions. This completes the notes."""
        self._drop_boxes()
        order, tails, heads = len(self.index), self.ends[::2], self.ends[1::2]
        rows: list[list[int]] = [[] for _ in range(order)]
        loops = 0
        for u, v in zip(tails, heads, strict=True):
            if u == v:
                loops += 1
            else:
                rows[u].append(v)
                rows[v].append(u)
        # If no two edges have the same larger end, there is neither a repeat nor a cycle.
        plain = len(tails) < order and len(set(map(max, tails, heads))) == len(tails)
        if not plain:
            for v, row in enumerate(rows):
                if len(row) > 1 and len(set(row)) < len(row):
                    rows[v] = list(dict.fromkeys(row))
        graph = Graph(self._labels(), rows)
        size = graph.size
        self.limits.check_size(size)
        if order > self.limits.vertices and not plain and not _is_forest(graph, size):
            self.limits.check_cyclic_order(order)
        kept = size
        if self.mirrored:
            kept = len({u * order + v for u, v in zip(tails, heads, strict=True) if u != v})
            if kept < 2 * size and DIRECTIONS not in self.notes:
                one_way = plural(2 * size - kept, "edge was", "edges were")
                self.note(f"{one_way} given in one direction only; directions were ignored.")
        if loops:
            self.note(f"{plural(loops, 'loop was', 'loops were')} dropped.")
        if repeats := len(tails) - loops - kept:
            self.note(f"{plural(repeats, 'repeated edge was', 'repeated edges were')} dropped.")
        return graph, self._positions()

    def _drop_boxes(self) -> None:
        """A box around vertices is a vertex itself only if an edge ends at it."""
        boxes = {self.index[key] for key in self.boxes if key in self.index}
        if not boxes:
            return
        if not boxes.isdisjoint(self.ends):
            self.note("Groups at which an edge ends were read as vertices, apart from the vertices in them.")
        if boxes := boxes.difference(self.ends):
            self.note(f"{plural(len(boxes), 'group was', 'groups were')} read as a box, not as a vertex.")
            moved = {v: new for new, v in enumerate(v for v in range(len(self.index)) if v not in boxes)}
            self.index = {key: moved[v] for key, v in self.index.items() if v in moved}
            self.names = {moved[v]: name for v, name in self.names.items() if v in moved}
            self.points = {moved[v]: point for v, point in self.points.items() if v in moved}
            self.ends = [moved[v] for v in self.ends]

    def _check_name(self, name: str, line: int | None) -> None:
        if not name:
            raise InputError("a vertex needs a name", line)
        if len(name) > self.limits.label:
            cause = f"the name {shown(name)} is over the label limit of {self.limits.label:,} characters"
            raise InputError(cause, line)
        if not name.isascii() and _SURROGATE.search(name):
            raise InputError(f"the name {shown(name)} is not valid Unicode", line)

    def _labels(self) -> list[str]:
        keys = list(self.index)
        if not self.names:
            return keys
        labels = [self.names.get(v, key) for v, key in enumerate(keys)]
        if len(set(labels)) == len(labels):
            return labels
        repeated = Counter(labels).most_common(1)[0][0]
        self.note(f"Several vertices have the label {shown(repeated)}, so all are named by their ids.")
        return keys

    def _positions(self) -> list[Point] | None:
        order = len(self.index)
        if not self.points:
            return None
        if len(self.points) < order:
            self.note("Positions were ignored: some vertices have none.")
            return None
        points = [self.points[v] for v in range(order)]
        if order > 1 and len(set(points)) <= max(1, order // 2):
            self.note("Positions were ignored: the vertices lie on top of one another.")
            return None
        return points


def pick(drafts: Iterable[tuple[int, Draft]], index: int, limits: Limits) -> Draft:
    """One of a file's graphs, each given with its first line. The caller checks `index` against `count`."""
    chosen, count, second = Draft(limits), 0, None
    for line, draft in drafts:
        if count == index:
            chosen = draft
        if count == 1:
            second = line
        count += 1
    chosen.count, chosen.second = count, second
    return chosen


def _is_forest(graph: Graph, size: int) -> bool:
    return size < graph.order and size == graph.order - sum(1 for _ in graph.component_vertices())
