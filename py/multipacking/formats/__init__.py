"""Reading and writing graphs, with the standard library alone."""

from .limits import NATIVE, Limits
from .names import FORMATS, WRITERS
from .reader import Reading, read, read_bytes, read_graph
from .writer import graph_text, write, write_graph

__all__ = [
    "FORMATS",
    "NATIVE",
    "WRITERS",
    "Limits",
    "Reading",
    "graph_text",
    "read",
    "read_bytes",
    "read_graph",
    "write",
    "write_graph",
]
