"""Graphs that are not networkx's: those of igraph and Sage, matrices, lists of edges and graph6 strings.

Each becomes a networkx graph if it has one reading only. Otherwise the error gives the line that converts it.
The other libraries are known by their methods, and are never imported.
"""

from __future__ import annotations

import os
import re
import reprlib
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Set
from contextlib import suppress
from itertools import chain
from numbers import Integral, Number, Real
from typing import TYPE_CHECKING, Any

from multipacking.errors import InputError

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["as_networkx", "require_vertices"]

_AS_EDGES = "nx.from_edgelist(edges)"
_AS_MATRIX = "nx.from_numpy_array(np.array(A) != 0)"
_GRAPH6 = re.compile(r"(?:>>graph6<<)?[?-~]+")
_END_COLUMNS = (["source", "target"], ["from", "to"])


def as_networkx(G: Any) -> nx.Graph[Any]:
    """The undirected networkx graph that an argument stands for, which may be the argument itself."""
    if not _has(G, "is_directed", "adjacency"):
        return _converted(G)
    _require_undirected(G, "G.to_undirected()")
    same: nx.Graph[Any] = G
    return same


def require_vertices(vertices: Collection[Any]) -> None:
    """Refuse NaN and its like, also inside tuples. It is unequal to itself, so it cannot name a vertex."""
    while vertices and not (kinds := set(map(type, vertices))) <= {int, str}:
        for v in () if kinds == {tuple} else vertices:
            try:
                missing = not isinstance(v, tuple) and bool(v != v)
            except TypeError:  # pandas's NA has no truth value.
                missing = True
            if missing:
                raise InputError(
                    f"{v!r} cannot be a vertex or a part of one; if it stands for the empty cells of a "
                    "table, drop those rows with table.dropna()"
                )
        vertices = list(chain.from_iterable(v for v in vertices if isinstance(v, tuple)))


def _has(given: object, *names: str) -> bool:
    return not isinstance(given, type) and all(hasattr(given, name) for name in names)


def _require_undirected(G: Any, conversion: str) -> None:
    if G.is_directed():
        import networkx as nx

        raise nx.NetworkXNotImplemented(f"not implemented for directed type; pass {conversion}")


def _converted(given: Any) -> nx.Graph[Any]:
    if isinstance(given, str | bytes):
        return _from_text(given.decode("latin-1") if isinstance(given, bytes) else given)
    if isinstance(given, os.PathLike):
        raise InputError(f"expected a graph, not a path; pass read_graph({os.fspath(given)!r})")
    if _has(given, "columns", "index", "to_numpy"):
        return _from_table(given)
    if _has(given, "get_edgelist", "vcount"):
        return _from_igraph(given)
    if _has(given, "vertex_iterator", "edge_iterator"):
        _require_undirected(given, "G.to_undirected()")
        G = _graph(given.vertex_iterator(), given.edge_iterator(labels=False))
        G.add_nodes_from((v, {"pos": point}) for v, point in (given.get_pos() or {}).items() if v in G)
        return G
    if _has(given, "labels", "to_networkx"):  # This package's own Graph.
        return as_networkx(given.to_networkx())
    if _has(given, "tocoo"):
        return _from_sparse(given)
    if _has(given, "ndim", "tolist"):
        return _from_array(given)
    if _has(given, "nrows", "rows"):  # Sage's matrices.
        return _from_matrix([list(row) for row in given.rows()])
    if _has(given, "shape", "data") and isinstance(given.data, list):  # igraph's matrices.
        return _from_matrix(given.data)
    # Other views, such as `G.degree` or the vertices of a grid, also consist of pairs.
    if isinstance(given, list | tuple | set | frozenset | Iterator) or re.fullmatch(
        r"(?:Multi)?Edge(?:s|Data)?View", type(given).__name__
    ):
        return _from_rows(list(given))
    if isinstance(given, Mapping) and not isinstance(given, Set):
        raise InputError("expected a graph, not a mapping; if it lists neighbours, pass nx.Graph(mapping)")
    raise InputError(
        "expected a graph of networkx, igraph or Sage, a matrix, a list of edges or a graph6 string, "
        f"not {reprlib.repr(given)}; {_AS_EDGES} makes a graph of any pairs"
    )


def _graph(vertices: Iterable[Hashable], edges: Iterable[Any]) -> nx.Graph[Any]:
    import networkx as nx

    G: nx.Graph[Any] = nx.Graph()
    try:
        G.add_nodes_from((v, {}) for v in vertices)
        G.add_edges_from(edges)
    except (TypeError, ValueError) as error:
        raise InputError(f"a vertex must be hashable, and cannot be None ({error})") from None
    require_vertices(G)
    return G


def _from_text(text: str) -> nx.Graph[Any]:
    import networkx as nx

    code, shown = text.strip(), reprlib.repr(text)
    if _GRAPH6.fullmatch(code):
        with suppress(nx.NetworkXError, ValueError, IndexError):
            return as_networkx(nx.from_graph6_bytes(code.encode()))
    if code.startswith((":", ">>sparse6<<")):
        raise InputError(f"{shown} is not graph6; for sparse6, pass nx.from_sparse6_bytes(text.encode())")
    raise InputError(
        f"{shown} is not graph6; pass read_graph(name) for a file's name, "
        "or multipacking.formats.read(text.encode()).graph for its content"
    )


def _from_igraph(given: Any) -> nx.Graph[Any]:
    """The vertices are the attribute "name" if there is one, and otherwise the indices."""
    _require_undirected(given, "G.as_undirected()")
    attributes = {key: given.vs[key] for key in given.vs.attributes()}
    names = attributes.get("name", range(given.vcount()))
    if None in names or len(G := _graph(names, ())) != len(names):
        raise InputError(
            "the vertices of this igraph graph do not all have distinct names; "
            "to number them, pass nx.Graph(dict(enumerate(G.get_adjlist())))"
        )
    G.add_edges_from((names[u], names[v]) for u, v in given.get_edgelist())
    for key, values in attributes.items():
        G.add_nodes_from((v, {key: x}) for v, x in zip(names, values, strict=True) if x is not None)
    return G


def _from_table(table: Any) -> nx.Graph[Any]:
    names, columns = list(table.index), list(table.columns)
    if [str(column).lower() for column in columns] in _END_COLUMNS and set(names) != set(columns):
        return _graph((), zip(*(table[column].tolist() for column in columns), strict=True))
    if names == columns == [0, 1]:  # These are pandas's default names, also for two edges.
        return _from_array(table.to_numpy())
    if len(set(names)) == len(names) == len(columns) and set(names) == set(columns):
        return _from_matrix(table[names].to_numpy().tolist(), names, "nx.from_pandas_adjacency(table != 0)")
    raise InputError(
        "this table has neither the same names on its rows and columns, nor just the columns source and "
        "target; if its rows are edges, pass nx.from_pandas_edgelist(table, *table.columns[:2])"
    )


def _from_sparse(matrix: Any) -> nx.Graph[Any]:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, and this one has the shape {matrix.shape}")
    cells = matrix.tocoo(copy=True)
    cells.sum_duplicates()
    entries = zip(cells.row.tolist(), cells.col.tolist(), cells.data.tolist(), strict=True)
    return _from_entries(range(matrix.shape[0]), entries, "nx.from_scipy_sparse_array(A != 0)")


def _from_array(array: Any) -> nx.Graph[Any]:
    if array.ndim != 2:
        raise InputError(f"a matrix or an array of edges has 2 dimensions, and this one has {array.ndim}")
    rows = array.tolist()
    if len(rows) == 2 and rows != [[0, 1], [1, 0]]:
        raise InputError(
            f"an array of two rows can be read in several ways; pass {_AS_MATRIX} for a matrix, "
            "nx.from_edgelist(A.tolist()) if its rows are edges, or nx.from_edgelist(A.T.tolist()) if its "
            "columns are"
        )
    return _from_rows(rows)


def _from_rows(rows: list[Any]) -> nx.Graph[Any]:
    """A list of edges, or a matrix as nested lists."""
    for row in rows:
        if not isinstance(row, tuple | list | Set) and not (_has(row, "ndim") and row.ndim == 1):
            raise InputError(
                f"expected one graph, or its edges as pairs, but the list holds {reprlib.repr(row)}"
            )
    widths = set(map(len, rows))
    if widths == {3} and all(isinstance(row, tuple) and isinstance(row[2], dict | None) for row in rows):
        return _graph((), (row[:2] for row in rows))  # So networkx and Sage list edges with their data.
    if widths == {2}:
        return _from_pairs(rows)
    if widths <= {len(rows)} and all(map(_is_number, chain.from_iterable(rows))):
        advice = f"{_AS_MATRIX}, or nx.from_edgelist(edge[:2] for edge in edges) if the rows are edges"
        if not any(isinstance(row, Set) for row in rows):
            return _from_matrix(rows, conversion=advice if len(rows) == 3 else _AS_MATRIX)
    if len(rows) == 2 and len(widths) == 1:
        raise InputError(
            "these two rows are not pairs; pass nx.from_edgelist(zip(*rows)) if their columns are edges, "
            "or nx.from_edgelist(edge[:2] for edge in rows) if they are edges with weights"
        )
    raise InputError(
        "these rows are neither pairs nor a square matrix of numbers; pass "
        "nx.from_edgelist(edge[:2] for edge in edges) for edges with weights, "
        "or nx.Graph(dict(enumerate(rows))) for lists of neighbours"
    )


def _is_number(entry: object) -> bool:
    return isinstance(entry, Number) or getattr(entry, "ndim", None) == 0


def _from_pairs(rows: list[Any]) -> nx.Graph[Any]:
    pairs = [tuple(row.tolist() if hasattr(row, "tolist") else row) for row in rows]
    G = _graph((), pairs)
    if any(isinstance(v, Real) and not isinstance(v, Integral) and not float(v).is_integer() for v in G):
        raise InputError(f"these pairs look like points; if they are edges, pass {_AS_EDGES}")
    if len(pairs) == 2 and all(map(_is_number, G)):
        (a, b), (c, d) = pairs
        if (a, b, c, d) == (0, 1, 1, 0):  # Both readings give this graph.
            return _graph(range(2), [(0, 1)])
        if set(G) <= {0, 1} or (a == d == 0 and b == c):
            raise InputError(f"this may be two edges or a matrix; pass {_AS_EDGES} or {_AS_MATRIX}")
    if len(pairs) > 3 and not isinstance(rows[0], tuple) and set(G) == set(range(len(pairs))):
        around = dict(enumerate(pairs))
        if all(u != v and w in around[u] and w in around[v] for w, (u, v) in around.items()):
            raise InputError(
                f"these may be edges or lists of neighbours; pass {_AS_EDGES} "
                "or nx.Graph(dict(enumerate(rows)))"
            )
    return G


def _from_matrix(
    rows: list[Any], names: list[Any] | None = None, conversion: str = _AS_MATRIX
) -> nx.Graph[Any]:
    if any(len(row) != len(rows) for row in rows):
        raise InputError(f"an adjacency matrix must be square, and this one is {len(rows)} by {len(rows[0])}")
    entries = ((u, v, entry) for u, row in enumerate(rows) for v, entry in enumerate(row))
    return _from_entries(names or range(len(rows)), entries, conversion)


def _from_entries(
    names: list[Any] | range, entries: Iterable[tuple[int, int, Any]], conversion: str
) -> nx.Graph[Any]:
    """Only a symmetric matrix of 0 and 1 is surely one of adjacency. Others may hold distances or arcs."""
    ones: dict[tuple[int, int], None] = {}  # A set that keeps its order.
    for u, v, entry in entries:
        try:
            one, zero = bool(entry == 1), bool(entry == 0)
        except (TypeError, ValueError):
            one = zero = False
        if one:
            ones[u, v] = None
        elif not zero:
            raise InputError(
                f"the matrix has {reprlib.repr(entry)} at ({names[u]!r}, {names[v]!r}), not 0 or 1; "
                f"to make an edge of each entry other than 0, pass {conversion}"
            )
    for u, v in ones:
        if (v, u) not in ones:
            raise InputError(
                f"the matrix is not symmetric at ({names[u]!r}, {names[v]!r}); "
                f"to ignore directions, pass {conversion}"
            )
    return _graph(names, ((names[u], names[v]) for u, v in ones if u < v))
