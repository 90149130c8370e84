"""GraphML, with the labels and positions that yEd, Gephi, igraph and Cytoscape put in it."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, pick, shown
from multipacking.formats.source import Source
from multipacking.formats.xml_events import Element, elements, root_of
from multipacking.graph import Graph

__all__ = ["is_graphml", "read_graphml", "write_graphml"]

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_BLANKS = {code: f"&#{code};" for code in b"\t\n\r"}


def is_graphml(source: Source) -> bool:
    return root_of(source) == "graphml"


def read_graphml(source: Source) -> Draft:
    return pick(_graphs(source), source.index, source.limits)


def write_graphml(graph: Graph, positions: Sequence[Sequence[float]] | None) -> str:
    for label in map(str, graph.labels):
        if _FORBIDDEN.search(label):
            raise InputError(f"XML cannot hold the control character in the name {shown(label)}")
    ids = [html.escape(str(label)).translate(_BLANKS) for label in graph.labels]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ]
    if positions:
        lines += (f'  <key id="{axis}" for="node" attr.name="{axis}" attr.type="double"/>' for axis in "xy")
    lines.append('  <graph edgedefault="undirected">')
    for v, name in enumerate(ids):
        if positions:
            x, y = positions[v]
            lines.append(f'    <node id="{name}"><data key="x">{x}</data><data key="y">{y}</data></node>')
        else:
            lines.append(f'    <node id="{name}"/>')
    lines += (f'    <edge source="{ids[u]}" target="{ids[v]}"/>' for u, v in graph.edges())
    return "\n".join([*lines, "  </graph>", "</graphml>", ""])


def _graphs(source: Source) -> Iterator[tuple[int, Draft]]:
    draft = Draft(source.limits)
    keys: dict[str, str] = {}
    nodes: list[tuple[int, dict[str, str]]] = []  # those that are open, with their data so far
    edges: list[tuple[str, str, int]] = []
    depth = 0  # of graphs
    for opening, element in elements(source, "graphml"):
        name, attributes, line = element.name, element.attributes, element.line
        parent = element.parent.name if element.parent else ""
        if name == "graph":
            depth += 1 if opening else -1
            if opening and attributes.get("edgedefault") == "directed":
                draft.note(DIRECTIONS)
            if not depth:
                draft.link(edges)
                yield line, draft
                draft, edges = Draft(source.limits), []
        elif name in ("node", "edge") and parent != "graph":
            raise InputError(f"this <{name}> is not directly in a <graph>", line)
        elif name == "node" and opening:
            nodes.append((draft.declare(element.required("id"), line), {}))
            if "yfiles.foldertype" in attributes:
                draft.boxes.add(attributes["id"])
            if element.parent and (holder := element.parent.parent) and holder.name == "node":
                draft.boxes.add(holder.required("id"))
        elif name == "node":
            v, data = nodes.pop()
            draft.rename(v, data.get("label") or data.get("name", ""), line)
            draft.place(v, data.get("x"), data.get("y"))
        elif opening:
            continue
        elif name == "edge":
            edges.append((element.required("source"), element.required("target"), line))
            source.limits.check_listed(len(edges), line)
            if attributes.get("directed") == "true":
                draft.note(DIRECTIONS)
        elif name in ("hyperedge", "locator"):
            raise InputError(f"a <{name}> is not read", line)
        elif name == "key":
            keys[attributes.get("id", "")] = attributes.get("attr.name", "").lower()
        elif name == "data":
            key = attributes.get("key", "")
            meaning = keys.get(key) or key
            if parent == "node" and element.text:
                nodes[-1][1][meaning] = element.text
            elif parent == "edge" and meaning == "weight":
                draft.note(WEIGHTS)
        elif nodes:
            _add_yed_data(element, nodes[-1][1])


def _add_yed_data(element: Element, data: dict[str, str]) -> None:
    if element.name == "NodeLabel" and element.text:
        data.setdefault("label", element.text)
    elif element.name == "Geometry":  # It gives the top left corner.
        for axis, extent in ("x", "width"), ("y", "height"):
            try:
                data[axis] = str(
                    float(element.attributes[axis]) + float(element.attributes.get(extent, 0)) / 2
                )
            except (KeyError, ValueError):
                return
