"""The graph in nested lists and dictionaries, whether they were written as JSON or as a literal.

Names and numbers alike are strings here. The nesting limit has been checked, which bounds the recursion.
"""

from __future__ import annotations

from typing import Any

from multipacking.errors import InputError
from multipacking.formats.adjacency import is_symmetric
from multipacking.formats.columns import WEIGHT
from multipacking.formats.data_frames import add_frame, are_matrix_records, are_records
from multipacking.formats.draft import DIRECTIONS, WEIGHTS, Draft, shown
from multipacking.formats.matrix_rows import add_row, is_matrix
from multipacking.formats.nested_lists import (
    Chain,
    add_edges,
    add_vertices,
    doubt_values,
    is_names,
    name_of,
    paths_of,
)
from multipacking.formats.pairs import could_be_ends
from multipacking.formats.source import is_whole

__all__ = ["add_graph"]

_VERTICES = ("nodes", "vertices", "Nodes", "Vertices", "V", "labels")
_EDGES = ("edges", "links", "Edges", "Links", "E", "edge_list", "edgelist", "relationships")
_WRAPPERS = ("graph", "elements", "adjacency", "adj", "adjacency_list", "matrix", "adjacency_matrix")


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


def _add_list(items: list[Any], draft: Draft) -> None:
    if len(items) == 2 and _is_vertices_and_edges(*items):
        add_vertices(items[0], draft)
        add_edges(items[1], draft)
    elif items and all(map(is_names, items)):
        _add_rows(items, draft)
    elif items and all(isinstance(item, dict) and isinstance(item.get("data"), dict) for item in items):
        add_vertices([item for item in items if "source" not in item["data"]], draft)
        add_edges([item for item in items if "source" in item["data"]], draft)
    elif are_matrix_records(items):
        add_frame(
            {key: dict(zip(items[0], (row[key] for row in items), strict=True)) for key in items[0]}, draft
        )
    else:
        add_edges(items, draft)


def _is_vertices_and_edges(first: Any, second: Any) -> bool:
    if type(first) is not list or type(second) is not list or not first:
        return False
    if is_names(first):
        if len(first) > 2 and is_names(second) and set("".join(second)) <= set(first):
            return all(len(edge) == 2 for edge in second)
        return all(isinstance(edge, list) for edge in second)
    return all(map(is_names, first)) and all(
        isinstance(e, list) and e and not is_names(list(e)) for e in second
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


def _add_dictionary(fields: dict[str, Any], draft: Draft) -> None:
    if fields.get("directed") in (True, "True"):
        draft.note(DIRECTIONS)
    vertices = next((fields[key] for key in _VERTICES if key in fields), None)
    edges = next((fields[key] for key in _EDGES if key in fields), None)
    if is_names(edges) and edges and (all(name in fields for name in edges) or vertices is None):
        vertices = edges = None  # A vertex that is called E.
    ends = fields.get("edge_index")
    if (
        isinstance(ends, list)
        and len(ends) == 2
        and all(map(is_names, ends))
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
            ends = {name for path in paths_of(edges, draft) for name in path}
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
    elif are_records(fields):
        add_edges(list(fields.values()), draft)
    elif not add_frame(fields, draft):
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


def _is_wrapped(value: Any) -> bool:
    return isinstance(value, dict | list) and bool(value) and not is_names(value)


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
    doubt_values([(name, other, [value]) for name, row in valued for other, value in row.items()], draft)
