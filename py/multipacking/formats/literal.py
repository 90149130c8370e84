"""The graph that Python, Sage, Mathematica, MATLAB, TeX or set notation describes."""

from __future__ import annotations

import re
from typing import Any

from multipacking.errors import InputError
from multipacking.formats.draft import Draft
from multipacking.formats.graph6 import read_line
from multipacking.formats.literal_parser import ADDERS, VERTEX_ADDERS, is_flat, parse
from multipacking.formats.nested_lists import add_edges, add_vertices, name_of
from multipacking.formats.shapes import add_graph
from multipacking.formats.source import Source
from multipacking.formats.tex import without_tex

__all__ = ["read_literal"]

_VERTICES = re.compile(r"(?i)v(\(G\))?|vertices|nodes|vertex_?(list|set)")


def read_literal(source: Source) -> Draft:
    draft = Draft(source.limits)
    parsed = parse(without_tex(source), draft)
    with draft.cursor.blaming(lambda: parsed.lines, parsed.values[0][2] if parsed.values else 1):
        return _understand(parsed.values, draft)


def _understand(values: list[tuple[str | None, Any, int]], draft: Draft) -> Draft:
    vertices: list[Any] = []
    added: list[Any] = []
    graphs: list[Any] = []
    loose: list[Any] = []
    known: set[str] = set()
    last = 1  # the line of the last value that may be the graph
    for name, value, line in values:
        parts = value if isinstance(value, list) else [value]
        if name is None:
            loose.append(value)
        elif name in ADDERS or name in VERTEX_ADDERS:
            if not (isinstance(value, str) and value in known):
                single = (ADDERS | VERTEX_ADDERS)[name]
                (added if name in ADDERS else vertices).extend([value] if single else parts)
        elif _VERTICES.fullmatch(name) and isinstance(value, list):
            vertices += value
        elif value and not all(isinstance(part, str) and part in {*known, "V", "E"} for part in parts):
            graphs.append(value)
            last = line
        known.add(name or "")
    loose = [value for value in loose if not (isinstance(value, str) and value in known)]
    if loose and len(graphs) == 1:  # Edges: (1, 2), (2, 3)
        loose.insert(0, graphs.pop())
    if loose:
        single = len(loose) == 1 and not (type(loose[0]) is list and len(loose[0]) == 2 and is_flat(loose[0]))
        graphs.append(loose[0] if single else loose)
    if len(graphs) > 1:
        raise InputError("expected one graph, but several values are assigned", last)
    if graphs and isinstance(graphs[0], str):  # Sage's Graph("IheA@GUAo")
        return read_line(graphs[0], draft.limits, None)
    draft.declared = bool(vertices)
    if vertices and graphs and not added:
        add_vertices(vertices, draft)
        add_edges(graphs[0], draft)
        return draft
    for graph in graphs:
        add_graph(graph, draft)
    for vertex in draft.cursor.through(vertices, vertices):
        draft.vertex(name_of(vertex))
    for edge in draft.cursor.through(added, added):
        for end in edge[:2] if isinstance(edge, list) else ():
            draft.vertex(name_of(end))
    add_edges(added, draft)
    return draft
