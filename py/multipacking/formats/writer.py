"""From a graph to a file's text."""

from __future__ import annotations

from collections.abc import Sequence

from multipacking.errors import InputError
from multipacking.formats.graph6 import write_graph6
from multipacking.graph import Graph


def write(graph: Graph, format: str, positions: Sequence[Sequence[float]] | None = None) -> str:
    if format != "graph6":
        raise InputError(f"cannot write {format!r}")
    return write_graph6(graph)
