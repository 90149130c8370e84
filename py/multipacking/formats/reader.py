"""From a file's bytes to a graph: decoding, and choosing the format."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from multipacking.errors import InputError
from multipacking.formats.edge_list import parse_edge_list
from multipacking.formats.graph6 import looks_like_graph6, parse_graph6
from multipacking.formats.limits import NATIVE, Limits
from multipacking.graph import Graph

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["FORMATS", "parse", "read_bytes", "read_graph"]

FORMATS = {"edgelist": parse_edge_list, "graph6": parse_graph6}


def read_graph(path: str | PathLike[str], format: str | None = None) -> nx.Graph[Any]:
    """The graph in a file, with what was dropped listed in `G.graph["notes"]`. Raises InputError."""
    graph, notes = parse(read_bytes(path), format)
    G = graph.to_networkx()
    G.graph["notes"] = notes
    return G


def read_bytes(path: str | PathLike[str]) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error


def parse(data: bytes, format: str | None = None) -> tuple[Graph, list[str]]:
    """The graph, and notes on what was dropped. Without a format, the content decides."""
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
    numbered = enumerate(map(str.strip, re.split(r"\r\n?|\n", _decode(data))), start=1)
    lines = [(number, line) for number, line in numbered if line and not line.startswith(("#", "%"))]
    if not lines:
        raise InputError("no graph in the input")
    if format is None:
        format = "graph6" if all(looks_like_graph6(line) for _, line in lines) else "edgelist"
    return FORMATS[format](lines)


def _decode(data: bytes) -> str:
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError("this is neither UTF-8 nor UTF-16 text", line) from error


@dataclass(frozen=True, slots=True)
class Reading:
    graph: Graph
    positions: list[tuple[float, float]] | None
    notes: list[str]
    format: str
    count: int


def read(
    data: bytes, format: str | None = None, *, index: int | None = None, limits: Limits = NATIVE
) -> Reading:
    graph, notes = parse(data, format)
    return Reading(Graph(list(map(str, graph.labels)), graph.adjacency), None, notes, format or "edgelist", 1)
