"""Reading and writing graphs, with the standard library alone."""

from multipacking.formats.dialect import Dialect
from multipacking.formats.limits import NATIVE, Limits
from multipacking.formats.reader import Reading, read, read_bytes, read_graph
from multipacking.formats.registry import FORMATS, WRITERS
from multipacking.formats.writer import graph_text, write, write_graph

__all__ = [
    "FORMATS",
    "NATIVE",
    "WRITERS",
    "Dialect",
    "Limits",
    "Reading",
    "graph_text",
    "read",
    "read_bytes",
    "read_graph",
    "write",
    "write_graph",
]
