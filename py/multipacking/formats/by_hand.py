"""The text of the page's edge list and of `#edges=` links, where edge-text.js does not read it itself."""

from __future__ import annotations

import re
from dataclasses import replace

from multipacking.errors import InputError
from multipacking.formats.limits import Limits
from multipacking.formats.plausible import has_syntax
from multipacking.formats.reader import Reading, read
from multipacking.formats.source import QUOTED, unquote
from multipacking.formats.typed import has_dashes

__all__ = ["read_edges"]

_PLAIN_LINE = re.compile(rf"\w++([ \t]++\w++)?|{QUOTED}|")
_LONE_VERTICES = re.compile(r"\w++(, ?\w++)++")


def read_edges(text: str, limits: Limits) -> Reading:
    """The graph that the text gives as a file. Where a file would be refused, plain typing is still read.

    Someone who types in the edge list has said that the text is a graph, so a dash makes an edge, two words
    on a line make an edge, and one word is a vertex.
    """
    data = text.encode(errors="replace")
    try:
        return read(data, limits=limits)
    except InputError as refusal:
        if has_dashes(text) or _LONE_VERTICES.fullmatch(text.strip()):
            reading = read(data, "typed", limits=limits)
            odd = (name for name in map(str, reading.graph.labels) if has_syntax(name))
            if set(map(unquote, re.findall(QUOTED, text))).issuperset(odd):
                return reading
        elif all(_PLAIN_LINE.fullmatch(line.strip()) for line in text.splitlines()):
            reading = read(data, "edgelist", limits=limits, header=False, counts=False, separator="space")
            if reading.graph.size and refusal.line:
                note = f"Line {refusal.line} is unlike the others, but was read as part of the graph."
                return replace(reading, notes=[*reading.notes, note])
            return reading
        raise
