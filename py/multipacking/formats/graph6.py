"""graph6, decoded by networkx."""

from __future__ import annotations

import re

from multipacking.errors import InputError
from multipacking.graph import Graph

__all__ = ["looks_like_graph6", "parse_graph6"]

_GRAPH6 = re.compile(r"(>>graph6<<)?[?-~]+")


def looks_like_graph6(line: str) -> bool:
    return _GRAPH6.fullmatch(line) is not None


def parse_graph6(lines: list[tuple[int, str]]) -> tuple[Graph, list[str]]:
    """The one graph on the numbered lines, with vertices 0, 1, ..., n − 1."""
    import networkx as nx

    number, line = lines[0]
    if not looks_like_graph6(line):
        raise InputError("graph6 uses only the characters from ? to ~", number)
    if len(lines) > 1:
        raise InputError("expected one graph6 graph, but here is a second line", lines[1][0])
    try:
        return Graph.from_networkx(nx.from_graph6_bytes(line.encode())), []
    except (nx.NetworkXError, IndexError) as error:
        raise InputError("this graph6 is too short or too long for its number of vertices", number) from error
