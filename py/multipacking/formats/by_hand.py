"""The text of the page's edge list and of `#edges=` links, where edge-text.js does not read it itself."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

from multipacking.errors import InputError
from multipacking.formats.limits import Limits
from multipacking.formats.plausible import has_syntax
from multipacking.formats.reader import Reading, read
from multipacking.formats.source import QUOTED, unquote
from multipacking.formats.typed import has_dashes

__all__ = ["read_edge_link", "read_edges"]

_PLAIN_LINE = re.compile(rf"\w++([ \t]++\w++)?|{QUOTED}|")
_LONE_VERTICES = re.compile(r"\w++(, ?\w++)++")
_HEADER = re.compile(r"(?im)^\s*+(source|from)[ \t]++(target|to)\s*?$")


def read_edges(text: str, limits: Limits) -> Reading:
    """The graph that the text gives as a file. Where a file would be refused, plain typing is still read.

    Someone who types in the edge list has said that the text is a graph, so a dash makes an edge, two words
    on a line make an edge, and one word is a vertex.
    """
    try:
        return read(text.encode(errors="replace"), limits=limits)
    except InputError as refusal:
        if has_dashes(text) or _LONE_VERTICES.fullmatch(text.strip()):
            if reading := _as_chains(text, limits):
                return reading
        elif _has_plain_lines(text):
            reading = _as_pairs(text, limits)
            if reading.graph.size and refusal.line:
                note = f"Line {refusal.line} is unlike the others, but was read as part of the graph."
                return replace(reading, notes=[*reading.notes, note])
            return reading
        raise


def read_edge_link(text: str, limits: Limits) -> Reading:
    """The graph of a link, which must open for ever as it did when it was written.

    Here a dash always makes an edge, and so do two words on a line, unless a file would have its header or
    its counts on that first line. Text in any other notation is read as in the edge list.
    """
    if has_dashes(text):
        with suppress(InputError):
            if reading := _as_chains(text, limits):
                return reading
    elif _has_plain_lines(text) and not _HEADER.search(text) and '"' not in text:
        with suppress(InputError):
            reading = read(text.encode(errors="replace"), limits=limits)
            dialect = reading.dialect
            if dialect and dialect.ends and not dialect.skip and (dialect.header or dialect.counts):
                return reading
        return _as_pairs(text, limits)
    return read_edges(text, limits)


def _as_chains(text: str, limits: Limits) -> Reading | None:
    """The text as typed edges, unless the names show that it is in another notation."""
    reading = read(text.encode(errors="replace"), "typed", limits=limits)
    odd = (name for name in map(str, reading.graph.labels) if has_syntax(name))
    return reading if set(map(unquote, re.findall(QUOTED, text))).issuperset(odd) else None


def _has_plain_lines(text: str) -> bool:
    return all(_PLAIN_LINE.fullmatch(line.strip()) for line in text.splitlines())


def _as_pairs(text: str, limits: Limits) -> Reading:
    data = text.encode(errors="replace")
    return read(data, "edgelist", limits=limits, header=False, counts=False, separator="space")
