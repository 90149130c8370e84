"""Reading graphs from files."""

from .reader import FORMATS, parse, read_bytes, read_graph

__all__ = ["FORMATS", "parse", "read_bytes", "read_graph"]
