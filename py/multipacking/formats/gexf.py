"""GEXF, the format of Gephi."""

from __future__ import annotations

from collections.abc import Iterator

from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick
from multipacking.formats.source import Source
from multipacking.formats.xml_events import elements, root_of

__all__ = ["is_gexf", "read_gexf"]


def is_gexf(source: Source) -> bool:
    return root_of(source) == "gexf"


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
            if "pid" in attributes:
                draft.boxes.add(attributes["pid"])
            elif parent.parent and parent.parent.name == "node":
                draft.boxes.add(parent.parent.required("id"))
        elif name == "parent" and "for" in attributes:
            draft.boxes.add(attributes["for"])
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
