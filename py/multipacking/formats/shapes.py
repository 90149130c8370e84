"""The graph in nested lists and dictionaries, whether they were written as JSON or as a literal.

Names and numbers alike are strings here. The nesting limit has been checked, which bounds the recursion.
"""

from __future__ import annotations

import itertools
from typing import Any, TypeGuard

from multipacking.errors import InputError
from multipacking.formats.adjacency import is_symmetric
from multipacking.formats.columns import WEIGHT, named_columns
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, shown
from multipacking.formats.matrix_rows import add_row, entry, is_matrix
from multipacking.formats.pairs import could_be_ends, value_of_no_edge
from multipacking.formats.source import MISSING, NUMBER, is_whole

__all__ = ["Chain", "add_edges", "add_graph", "add_vertices", "name_of"]

_VERTICES = ("nodes", "vertices", "Nodes", "Vertices", "V", "labels")
_EDGES = ("edges", "links", "Edges", "Links", "E", "edge_list", "edgelist", "relationships")
_WRAPPERS = ("graph", "elements", "adjacency", "adj", "adjacency_list", "matrix", "adjacency_matrix")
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


def add_graph(value: Any, draft: Draft) -> None:
    draft.cursor.point(value)
    if isinstance(value, dict):
        _add_dictionary(value, draft)
    elif isinstance(value, Chain):
        add_edges([value], draft)
    elif isinstance(value, list):
        _add_list(value, draft)
    else:
        raise InputError("expected a list of edges, a matrix or a dictionary of neighbours")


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
    paths = _paths(edges, draft)
    headed = len(paths) > 1 and type(edges[0]) is list and named_columns(paths[0]) and not draft.index
    if headed and not any(name in path for path in paths[1:] for name in paths[0]):
        draft.note(f"The first entry, {shown(', '.join(paths[0]))}, was read as a header.")
        edges, paths = edges[1:], paths[1:]
    _add_paths(edges, paths, draft)
    values = map(_values, edges)
    _account([(*path, row) for path, row in zip(paths, values, strict=True) if len(path) == 2], draft)


def _account(pairs: list[tuple[Any, ...]], draft: Draft) -> None:
    """Doubt the values that were dropped beside pairs of vertices, if they tell which pairs are edges."""
    rows = ((1, u, v, [_text(value) for value in values]) for u, v, values in pairs)
    if found := value_of_no_edge(draft, rows):
        draft.doubt(f"{found[0]}; list only the edges", 1)


def _values(edge: Any) -> list[Any]:
    """What an entry of a list of edges holds besides its ends."""
    if not isinstance(edge, dict):
        return edge[2:] if type(edge) is list else []
    fields = _fields(edge)
    ends = _end_keys(list(fields))
    return [value for key, value in fields.items() if key not in ends]


def _end_keys(keys: list[str]) -> list[str]:
    if columns := named_columns(keys):
        return [keys[column] for column in columns]
    return next((ends for ends in _END_LISTS if {*ends} <= {*keys}), [])


def _text(value: Any) -> str:
    """A value as a table would show it. Of an edge's attributes, that is its weight."""
    return _text(value.get("weight", "")) if isinstance(value, dict) else "" if value is None else str(value)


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


def _paths(edges: list[Any], draft: Draft) -> list[list[str]]:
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
        ends = _end_keys(keys)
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


def _is_names(value: Any) -> TypeGuard[list[str]]:
    return type(value) is list and all(isinstance(item, str) for item in value)


def _add_list(items: list[Any], draft: Draft) -> None:
    if len(items) == 2 and _is_vertices_and_edges(*items):
        add_vertices(items[0], draft)
        add_edges(items[1], draft)
    elif items and all(map(_is_names, items)):
        _add_rows(items, draft)
    elif items and all(isinstance(item, dict) and isinstance(item.get("data"), dict) for item in items):
        add_vertices([item for item in items if "source" not in item["data"]], draft)
        add_edges([item for item in items if "source" in item["data"]], draft)
    elif _are_matrix_records(items):
        _add_frame(
            {key: dict(zip(items[0], (row[key] for row in items), strict=True)) for key in items[0]}, draft
        )
    else:
        add_edges(items, draft)


def _are_matrix_records(items: list[Any]) -> bool:
    """Whether these are the rows of a matrix, each keyed by the columns' names, as pandas writes records."""
    if len(items) < 3 or not all(isinstance(row, dict) and row.keys() == items[0].keys() for row in items):
        return False
    keys = list(items[0])
    rows = [[_text(row[key]) for key in keys] for row in items]
    return len(keys) == len(items) and not named_columns(keys) and is_matrix(rows)


def _is_vertices_and_edges(first: Any, second: Any) -> bool:
    if type(first) is not list or type(second) is not list or not first:
        return False
    if _is_names(first):
        if len(first) > 2 and _is_names(second) and set("".join(second)) <= set(first):
            return all(len(edge) == 2 for edge in second)
        return all(isinstance(edge, list) for edge in second)
    return all(map(_is_names, first)) and all(
        isinstance(e, list) and e and not _is_names(list(e)) for e in second
    )


def _add_rows(rows: list[list[str]], draft: Draft) -> None:
    """Lists of plain names are a matrix, the neighbours of each vertex in turn, or edges."""
    order = len(rows)
    widths = set(map(len, rows))
    if rows == [["0"]] or (is_matrix(rows) and widths != {2}) or (order == 2 and is_matrix(rows)):
        draft.number(order, 0)
        for u, row in draft.cursor.through(rows, enumerate(rows)):
            if len(row) != order:
                cause = f"the matrix is not square: it has {order} rows, and one of {len(row)} entries"
                raise InputError(cause)
            add_row(draft, u, row, range(order), None)
        draft.note("The lists were read as an adjacency matrix.")
        return
    if order == 2 and len(widths) == 1 and could_be_ends(rows):
        if min(widths) > 3:
            _add_end_lists(rows, draft)
            return
        if widths == {3}:
            cause = "these lists may be two weighted edges, or the first and second ends of three"
            draft.doubt(f"{cause}; write each edge as a pair", 1)
    for first in 0, 1:
        lists = {str(v): row for v, row in enumerate(rows, first)}
        ragged = len(widths) > 1 and not widths <= {2, 3}
        if is_symmetric(lists) or (ragged and all(v in lists and v != u for u in lists for v in lists[u])):
            if widths == {2}:
                draft.note("The pairs were read as edges, not as each vertex's two neighbours.")
                break
            _add_neighbours(lists, draft)
            draft.note(f"The lists were read as the neighbours of {first}, {first + 1}, ….")
            return
    add_edges(rows, draft)


def _add_end_lists(rows: list[list[str]], draft: Draft) -> None:
    """PyTorch Geometric and DGL keep the first ends of the edges in one list and the second in another."""
    add_edges([list(ends) for ends in zip(*rows, strict=True)], draft)
    draft.note("The two lists were read as the first and the second ends of the edges.")


def _add_frame(fields: dict[str, Any], draft: Draft) -> bool:
    """Add the graph if the dictionary is a data frame, as pandas writes one. Says whether it is."""
    names, rows = fields.get("columns"), fields.get("data")
    if (
        _is_names(names)
        and isinstance(rows, list)
        and all(type(row) is list and len(row) == len(names) for row in rows)
    ):
        index = fields["index"] if _is_names(fields.get("index")) else list(map(str, range(len(rows))))
        if len(index) != len(rows) or not _add_frame(
            {name: dict(zip(index, column, strict=True)) for name, *column in zip(names, *rows, strict=True)},
            draft,
        ):
            raise InputError("this data frame is no matrix, and has no columns “source” and “target”")
        return True
    keys, columns = list(fields), list(fields.values())
    if len(keys) < 2 or not all(
        isinstance(c, list | dict) and len(c) == len(columns[0]) > 0 for c in columns
    ):
        return False
    cells = [list(column.values()) if isinstance(column, dict) else column for column in columns]
    if any(isinstance(cell, list | dict) for column in cells for cell in column):
        return False
    keyed = all(isinstance(column, dict) and column.keys() == columns[0].keys() for column in columns)
    listed = not any(isinstance(column, dict) for column in columns)
    entries = [["" if _text(cell) in MISSING else _text(cell) for cell in column] for column in cells]
    bits = listed and len(keys) > 2 and all(entry(cell) in (0, 1) for column in entries for cell in column)
    if (keyed and columns[0].keys() == fields.keys()) or (bits and len(cells[0]) == len(keys)):
        places = [draft.declare(key) for key in keys]
        for u, column in draft.cursor.through(fields, enumerate(columns)):
            add_row(draft, u, entries[u], [draft.index[key] for key in column] if keyed else places, None)
        draft.note("The table was read as an adjacency matrix.")
        return True
    ends = _end_keys(keys)
    if not ends or not (keyed or listed):
        return False
    # Two lists of neighbours are columns only if they cannot be the lists of two vertices with these names.
    named = named_columns(keys) and not any(key in column for key in ends for column in entries)
    repeats = any(len({*column}) < len(column) for column in entries)
    named = named or (ends[0] == "row" and listed)
    if not (named or (keyed and ends != ["0", "1"]) or (listed and repeats)):
        return False
    rows = columns[0] if keyed else range(len(cells[0]))
    add_edges([{key: fields[key][row] for key in keys} for row in rows], draft)
    draft.note(f"Edges come from the columns {shown(ends[0])} and {shown(ends[1])}.")
    return True


def _add_dictionary(fields: dict[str, Any], draft: Draft) -> None:
    if fields.get("directed") in (True, "True"):
        draft.note(DIRECTIONS)
    vertices = next((fields[key] for key in _VERTICES if key in fields), None)
    edges = next((fields[key] for key in _EDGES if key in fields), None)
    if _is_names(edges) and edges and (all(name in fields for name in edges) or vertices is None):
        vertices = edges = None  # A vertex that is called E.
    ends = fields.get("edge_index")
    if (
        isinstance(ends, list)
        and len(ends) == 2
        and all(map(_is_names, ends))
        and len(ends[0]) == len(ends[1])
    ):
        edges = [list(pair) for pair in zip(*ends, strict=True)]
    if edges is None and "nodes" in fields and isinstance(rows := fields.get("adjacency"), list):
        add_vertices(vertices, draft)  # networkx's adjacency_data
        if len(rows) != len(draft.index):
            raise InputError("“adjacency” needs one list for each vertex")
        _add_neighbours(dict(zip(list(draft.index), rows, strict=True)), draft)
    elif isinstance(edges, list) and (edges or "E" not in fields or len(fields) <= 2):
        count = next((fields[key] for key in ("n", "order", "num_nodes") if key in fields), vertices)
        if not isinstance(vertices, list | dict) and isinstance(count, str) and is_whole(count):
            ends = {name for path in _paths(edges, draft) for name in path}
            draft.number(int(count), int(count in ends))
        elif vertices is not None:
            add_vertices(vertices, draft)
        add_edges(edges, draft)
        for key, value in fields.items():
            if value and isinstance(value, list) and value is not vertices and value is not edges:
                draft.note(f"The list {shown(key)} was ignored.")
    elif wrapper := next((key for key in _WRAPPERS if _is_wrapped(fields.get(key))), None):
        add_graph(fields[wrapper], draft)
        if others := [key for key in fields if key != wrapper]:
            draft.note(f"Only “{wrapper}” was read; keys such as {shown(others[0])} were ignored.")
    elif "nodes" in fields or "vertices" in fields:
        raise InputError("there is a list of vertices, but no “edges” or “links”")
    elif _are_records(fields):
        add_edges(list(fields.values()), draft)
    elif not _add_frame(fields, draft):
        _add_neighbours(fields, draft)
        lists = [list(map(str, value)) for value in fields.values() if isinstance(value, list | dict)]
        even = len(set(map(len, lists))) == 1 < len(lists)
        numbered = even and all(type(value) is dict and list(value) == lists[0] for value in fields.values())
        # pandas numbers the rows of two ends and perhaps a weight.
        numbered = numbered and len(lists) < 4 and lists[0][:2] == ["0", "1"]
        columns = (names for names in lists if even or fields.keys().isdisjoint(names))
        if numbered or any(len({*names}) < len(names) and not fields.keys() >= {*names} for names in columns):
            draft.doubt(
                "these keys look like the columns of a table; call two of them “source” and “target”",
                1,
            )


def _are_records(fields: dict[str, Any]) -> bool:
    """Whether each value is an edge with named ends, and the keys only number them."""
    ends = (_end_keys(list(value)) if isinstance(value, dict) else [] for value in fields.values())
    return bool(fields) and all(
        keys and keys != ["0", "1"] and fields.keys().isdisjoint(keys) for keys in ends
    )


def _is_wrapped(value: Any) -> bool:
    return isinstance(value, dict | list) and bool(value) and not _is_names(value)


def _add_neighbours(lists: dict[str, Any], draft: Draft) -> None:
    for name in draft.cursor.through(lists, lists):
        draft.vertex(name)
    draft.mirrored = True
    tuples = any(name.startswith("(") for name in lists)
    for name, neighbours in draft.cursor.through(lists, lists.items()):
        if neighbours is None or neighbours == "None":
            continue
        if not isinstance(neighbours, list | dict):
            raise InputError(f"expected a list of neighbours for {shown(name)}")
        if isinstance(neighbours, dict):
            if any(value and isinstance(value, list) for value in neighbours.values()):
                raise InputError(f"expected neighbours for {shown(name)}, but found lists in a dictionary")
            if any(value is False or value == "False" for value in neighbours.values()):
                draft.doubt(f"a neighbour of {shown(name)} has the value false; list only the edges", 1)
            if any(neighbours.values()):
                draft.note(WEIGHTS)
        for neighbour in neighbours:
            if isinstance(neighbour, dict):
                if any(map(WEIGHT.fullmatch, neighbour)):
                    draft.note(WEIGHTS)
                neighbour = neighbour.get("id")
            elif type(neighbour) is list and len(neighbour) == 2 and not tuples:
                draft.note(WEIGHTS)
                neighbour = neighbour[0]
            draft.edge(name, name_of(neighbour))
    valued = ((name, row) for name, row in lists.items() if isinstance(row, dict))
    _account([(name, other, [value]) for name, row in valued for other, value in row.items()], draft)
