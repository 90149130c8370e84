"""The document in a share link. It may be damaged, so all that a scene keeps of it is checked."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any

from multipacking.course.document import PAGE, Json, checked_setting, graph_document, is_weight, unpacked
from multipacking.course.settings import VIEW
from multipacking.errors import InputError

# The limit of web/src/document/shape-checks.js on a coordinate.
_FARTHEST = 1e8


def shared_document(version: str, code: str) -> Json:
    """The graph, positions, weights, forced vertices and settings of a link. Raises InputError."""
    if version != "v1":
        raise InputError("the link was made by a newer version of the page; update this package")
    content = unpacked(code)
    try:
        data = json.loads(content)
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or (data.get("format"), data.get("version")) != ("multipacking", 1):
        raise InputError("the link does not hold a document of the page")

    def listed(field: str, fits: Callable[[Any], bool], length: int | None = None) -> list[Any]:
        items = data.get(field)
        if not isinstance(items, list) or length not in (None, len(items)) or not all(map(fits, items)):
            raise InputError(f"the link is damaged: its “{field}” do not describe a graph")
        return items

    labels = listed("labels", lambda label: isinstance(label, str))
    if len(set(labels)) < len(labels):
        raise InputError("the link is damaged: two of its vertices have the same label")
    edges = listed("edges", lambda edge: _is_pair(edge, _within(0, len(labels) - 1)) and edge[0] != edge[1])
    document = graph_document(labels, edges)
    for_each_vertex: dict[str, Callable[[Any], bool]] = {
        "positions": lambda point: _is_pair(point, lambda x: type(x) in (int, float) and abs(x) <= _FARTHEST),
        "weights": lambda weight: isinstance(weight, str) and is_weight(weight),
        "forced": _within(-1, PAGE.vertices),
    }
    document |= {key: listed(key, fits, len(labels)) for key, fits in for_each_vertex.items() if key in data}
    if not isinstance(settings := data.get("settings") or {}, dict):
        raise InputError("the link is damaged: its “settings” have no names")
    return {**document, "settings": {k: checked_setting(k, settings[k]) for k in VIEW if k in settings}}


def _within(least: int, most: int) -> Callable[[Any], bool]:
    return lambda number: type(number) is int and least <= number <= most


def _is_pair(value: object, fits: Callable[[Any], bool]) -> bool:
    return isinstance(value, list) and len(value) == 2 and all(map(fits, value))
