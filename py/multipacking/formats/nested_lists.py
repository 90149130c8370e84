"""The vertices and the edges in a parsed list, whose entries may be names, lists or dictionaries."""

from __future__ import annotations

import itertools
from typing import Any, TypeGuard

from multipacking.errors import InputError
from multipacking.formats.columns import WEIGHT, named_columns
from multipacking.formats.draft import WEIGHTS, Draft, shown
from multipacking.formats.pairs import value_of_no_edge
from multipacking.formats.source import NUMBER, is_whole

__all__ = [
    "Chain",
    "add_edges",
    "add_vertices",
    "doubt_values",
    "end_keys",
    "is_names",
    "name_of",
    "paths_of",
    "text_of",
]

_PARENTS = ("parent", "parentId", "parentNode")  # the box around a vertex, in Cytoscape and React Flow
_END_LISTS = (["u", "v"], ["row", "col"], ["i", "j"], ["0", "1"], ["V1", "V2"])


class Chain(list[Any]):
    """Vertices joined by dashes or arrows."""


def name_of(value: Any) -> str:
    """A vertex may be a tuple, as in a grid."""
    if isinstance(value, str):
        return value
    if isinstance(value, list) and not isinstance(value, Chain):
        return "(" + ", ".join(map(name_of, value)) + ")"
    found = "an edge" if isinstance(value, Chain) else "a dictionary" if isinstance(value, dict) else "none"
    raise InputError(f"expected the name of a vertex, but found {found}")


def add_vertices(vertices: Any, draft: Draft) -> None:
    holder, draft.declared = vertices, True
    if isinstance(vertices, dict):
        vertices = [
            {**fields, "id": key} if isinstance(fields, dict) else key for key, fields in vertices.items()
        ]
    if not isinstance(vertices, list):
        raise InputError("expected a list of vertices")
    for place, vertex in draft.cursor.through(holder, enumerate(vertices)):
        if not isinstance(vertex, dict):
            draft.vertex(name_of(vertex))
            continue
        fields = _fields(vertex)
        v = draft.declare(
            name_of(next((fields[key] for key in ("id", "key", "name") if key in fields), str(place)))
        )
        if isinstance(label := fields.get("label", fields.get("name")), str):
            draft.rename(v, label)
        draft.boxes.update(fields[key] for key in _PARENTS if isinstance(fields.get(key), str))
        if fields.get("isGroup") is True:
            draft.boxes.add(next(reversed(draft.index)))
        position = fields.get("position", fields.get("pos", fields))
        if isinstance(position, dict):
            draft.place(v, position.get("x"), position.get("y"))
        elif isinstance(position, list) and len(position) == 2:
            draft.place(v, *position, upwards=True)


def add_edges(edges: Any, draft: Draft) -> None:
    """If there are vertices already, the edges must keep to them."""
    if not isinstance(edges, list):
        raise InputError("expected a list of edges")
    paths = paths_of(edges, draft)
    headed = len(paths) > 1 and type(edges[0]) is list and named_columns(paths[0]) and not draft.index
    if headed and not any(name in path for path in paths[1:] for name in paths[0]):
        draft.note(f"The first entry, {shown(', '.join(paths[0]))}, was read as a header.")
        edges, paths = edges[1:], paths[1:]
    _add_paths(edges, paths, draft)
    values = map(_values, edges)
    doubt_values([(*path, row) for path, row in zip(paths, values, strict=True) if len(path) == 2], draft)


def doubt_values(pairs: list[tuple[Any, ...]], draft: Draft) -> None:
    """Doubt the values that were dropped beside pairs of vertices, if they tell which pairs are edges."""
    rows = ((1, u, v, [text_of(value) for value in values]) for u, v, values in pairs)
    if found := value_of_no_edge(draft, rows):
        draft.doubt(f"{found[0]}; list only the edges", 1)


def _values(edge: Any) -> list[Any]:
    """What an entry of a list of edges holds besides its ends."""
    if not isinstance(edge, dict):
        return edge[2:] if type(edge) is list else []
    fields = _fields(edge)
    ends = end_keys(list(fields))
    return [value for key, value in fields.items() if key not in ends]


def end_keys(keys: list[str]) -> list[str]:
    if columns := named_columns(keys):
        return [keys[column] for column in columns]
    return next((ends for ends in _END_LISTS if {*ends} <= {*keys}), [])


def text_of(value: Any) -> str:
    """A value as a table would show it. Of an edge's attributes, that is its weight."""
    return (
        text_of(value.get("weight", "")) if isinstance(value, dict) else "" if value is None else str(value)
    )


def _add_paths(edges: list[Any], paths: list[list[str]], draft: Draft) -> None:
    if any(type(edge) is list and len(edge) == 1 for edge in edges):
        draft.note("Lists of one name were read as lone vertices.")
    if draft.index:
        keys = list(draft.index)
        names = {name for path in paths for name in path}
        if not any(map(is_whole, keys)) and names and all(is_whole(n) and int(n) < len(keys) for n in names):
            draft.note("The numbers in edges were read as places in the list of vertices, from 0.")
            paths = [[keys[int(name)] for name in path] for path in paths]
        lengths = set(map(len, keys))
        for path in draft.cursor.through(edges, paths):
            ends = path if len(path) > 1 else _juxtaposed(path[0], lengths, draft)
            draft.link((u, v, None) for u, v in itertools.pairwise(ends))
        return
    if paths and all(isinstance(edge, str) for edge in edges):
        cause = "expected edges such as (1, 2), but found a list of single names"
        raise InputError(f"{cause}; edges such as ab need the vertices too, as in V = {{a, b}}")
    for path in draft.cursor.through(edges, paths):
        vertices = [draft.vertex(name) for name in path]
        for u, v in itertools.pairwise(vertices):
            draft.join(u, v)
    thirds = (edge[2] for edge in edges if type(edge) is list and edge[2:] and isinstance(edge[2], str))
    if third := next((name for name in thirds if name in draft.index and not NUMBER.fullmatch(name)), None):
        draft.doubt(
            f"the vertex {shown(third)} stands third in an edge, where a weight belongs; delete it",
            1,
        )


def _juxtaposed(word: str, lengths: set[int], draft: Draft) -> list[str]:
    """A textbook writes the edge from a to b as ab. Otherwise the word is a declared, lone vertex."""
    splits = ([word[:cut], word[cut:]] for cut in sorted(lengths) if len(word) - cut in lengths)
    readings = [ends for ends in itertools.chain(splits, [[word]]) if all(end in draft.index for end in ends)]
    if not readings:
        raise InputError(f"an edge names the vertex {shown(word)}, which is not declared")
    if len(readings) > 1:
        raise InputError(f"the edge {shown(word)} can be read in several ways; put its ends in brackets")
    return readings[0]


def paths_of(edges: list[Any], draft: Draft) -> list[list[str]]:
    return [_path(edge, place, draft) for place, edge in draft.cursor.through(edges, enumerate(edges, 1))]


def _fields(item: dict[str, Any]) -> dict[str, Any]:
    """Cytoscape keeps fields under "data", and graphology under "attributes"."""
    inner = item.get("data", item.get("attributes"))
    return {**inner, **item} if isinstance(inner, dict) else item


def _path(edge: Any, place: int, draft: Draft) -> list[str]:
    """The names along one entry of a list of edges."""
    if isinstance(edge, dict):
        fields = _fields(edge)
        keys = list(fields)
        ends = end_keys(keys)
        if len(ends) != 2:
            raise InputError(f"edge {place} needs a “source” and a “target”")
        if any(WEIGHT.fullmatch(key) for key in keys):
            draft.note(WEIGHTS)
        return [name_of(fields[end]) for end in ends]
    if isinstance(edge, Chain):
        return list(map(name_of, edge))
    if not isinstance(edge, list):
        return [name_of(edge)]
    if not 1 <= len(edge) <= 3 + isinstance(edge[-1] if edge else None, dict):
        raise InputError(f"edge {place} has {len(edge)} entries; expected two vertices and at most a weight")
    for extra in edge[2:]:
        if extra and isinstance(extra, list):
            raise InputError(f"edge {place} has a list where at most a weight is expected")
        if extra and extra != "None":
            weight = (
                NUMBER.fullmatch(extra) if isinstance(extra, str) else extra is not True and "weight" in extra
            )
            draft.note(WEIGHTS if weight else "Edge attributes were ignored.")
    return list(map(name_of, edge[:2]))


def is_names(value: Any) -> TypeGuard[list[str]]:
    return type(value) is list and all(isinstance(item, str) for item in value)
