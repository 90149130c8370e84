"""The text of the page's edge list and of `#edges=` links, where edge-text.js does not read it itself."""

from __future__ import annotations

import json

from multipacking.formats.limits import Limits
from multipacking.formats.plausible import has_syntax
from multipacking.formats.reader import Reading, read
from multipacking.formats.typed import has_dashes

__all__ = ["read_edges"]


def read_edges(text: str, limits: Limits) -> Reading:
    """Here a dash always makes an edge. Text in another notation is read, or refused, as a file would be."""
    data = text.encode(errors="replace")
    if has_dashes(text):
        reading = read(data, "typed", limits=limits)
        odd = (name for name in map(str, reading.graph.labels) if has_syntax(name))
        if all(json.dumps(name, ensure_ascii=False) in text for name in odd):
            return reading
    return read(data, limits=limits)
