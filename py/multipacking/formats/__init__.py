"""Reading and writing graphs."""

from .limits import NATIVE, Limits
from .names import WRITERS
from .reader import FORMATS, Reading, parse, read, read_bytes, read_graph
from .writer import write

__all__ = [
    "FORMATS",
    "NATIVE",
    "WRITERS",
    "Limits",
    "Reading",
    "parse",
    "read",
    "read_bytes",
    "read_graph",
    "write",
]
