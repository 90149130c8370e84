"""Plain edge lists: on each line two labels for an edge, or one for a vertex, separated by blanks."""

from __future__ import annotations

import re

from multipacking.errors import InputError
from multipacking.graph import Graph

__all__ = ["parse_edge_list"]

_COMMENT = re.compile(r"\s#(\s.*)?$")
_WEIGHT = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|\{.*\}")
# Read as a lone vertex, a line such as a,b or a-b would silently lose its edge.
_JOINED = re.compile(r".[-,;:].")


def parse_edge_list(lines: list[tuple[int, str]]) -> tuple[Graph, list[str]]:
    """The graph on the numbered lines, and notes on what was dropped."""
    index: dict[str, int] = {}
    edges = []
    weighted = False
    for number, line in lines:
        fields = _COMMENT.sub("", line).split(maxsplit=2)
        if len(fields) == 3:
            if not _WEIGHT.fullmatch(fields.pop()):
                raise InputError("expected two vertices and at most a weight", number)
            weighted = True
        if fields[0].endswith((",", ";", ":")) or (len(fields) == 1 and _JOINED.search(fields[0])):
            raise InputError("separate the two vertices of an edge by blanks only", number)
        ends = [index.setdefault(label, len(index)) for label in fields]
        if len(ends) == 2:
            edges.append(ends)
    graph = Graph.from_edges(list(index), edges)
    loops = sum(u == v for u, v in edges)
    notes = ["Edge weights were ignored."] if weighted else []
    for count, what in (loops, "loop"), (len(edges) - loops - graph.size, "repeated edge"):
        if count:
            notes.append(f"1 {what} was dropped." if count == 1 else f"{count} {what}s were dropped.")
    return graph, notes
