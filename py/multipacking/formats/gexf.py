"""GEXF, the format of Gephi."""

from __future__ import annotations

from collections.abc import Iterator

from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick
from multipacking.formats.source import Source
from multipacking.formats.xml_events import elements

__all__ = ["read_gexf"]


def read_gexf(source: Source) -> Draft:
    return pick(_graphs(source), source.index, source.limits)


def _graphs(source: Source) -> Iterator[tuple[int, Draft]]:
    draft = Draft(source.limits)
    edges: list[tuple[str, str, int]] = []
    for opening, element in elements(source, "gexf"):
        name, attributes, line, parent = element.name, element.attributes, element.line, element.parent
        if name == "graph" and not opening:
            if attributes.get("defaultedgetype") == "directed":
                draft.note(DIRECTIONS)
            if attributes.get("mode") == "dynamic":
                draft.note("Times were ignored: every vertex and edge that ever exists was read.")
            draft.link(edges)
            yield line, draft
            draft, edges = Draft(source.limits), []
        elif not opening or parent is None:
            continue
        elif name == "node":
            draft.rename(draft.declare(element.required("id"), line), attributes.get("label", ""), line)
            if "pid" in attributes or (parent.parent and parent.parent.name == "node"):
                draft.note("The hierarchy of nodes was ignored.")
        elif name == "position" and parent.name == "node":
            draft.place(
                draft.index[parent.required("id")], attributes.get("x"), attributes.get("y"), upwards=True
            )
        elif name == "edge":
            edges.append((element.required("source"), element.required("target"), line))
            source.limits.check_listed(len(edges), line)
            if attributes.get("type") == "directed":
                draft.note(DIRECTIONS)
            if attributes.get("weight", "1") not in ("1", "1.0"):
                draft.note(WEIGHTS)
