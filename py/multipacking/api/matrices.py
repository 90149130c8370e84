"""The survey's matrices of a networkx graph, and the tests that apply to any matrix of zeros and ones."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from multipacking.algorithms.chordal import gamma, matrices
from multipacking.errors import InputError, require_sound
from multipacking.graph import Graph
from multipacking.results import Ball
from multipacking.verify.chordal import is_doubly_lexical, is_gamma

if TYPE_CHECKING:
    import networkx as nx

__all__ = [
    "IncidenceMatrix",
    "doubly_lexical_ordering",
    "extended_neighbourhood_matrix",
    "find_gamma",
    "is_totally_balanced",
    "neighbourhood_matrix",
    "tree_ball_matrix",
]


@dataclass(frozen=True)
class IncidenceMatrix:
    """`entries[i][c]` is 1 if the vertex `rows[i]` is in the ball `columns[c]`, and otherwise 0."""

    rows: list[Hashable]
    columns: list[Ball]
    entries: list[list[int]]


_Entries = IncidenceMatrix | Iterable[Iterable[int]]


def neighbourhood_matrix(G: nx.Graph[Any], ordering: Iterable[Hashable] | None = None) -> IncidenceMatrix:
    """M(G): the vertices against their closed neighbourhoods [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.
    ordering : iterable, optional
        The order of the rows and of the columns. By default it is the graph's own.

    Returns
    -------
    IncidenceMatrix
        Its columns are the balls of radius 1.

    Raises
    ------
    InputError
        Unless the ordering has every vertex once.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> neighbourhood_matrix(nx.path_graph(3)).entries
    [[1, 1, 0], [1, 1, 1], [0, 1, 1]]

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    order = range(graph.order) if ordering is None else graph.permutation(ordering)
    return _labelled(graph, matrices.neighbourhood_matrix(graph.adjacency, order))


def extended_neighbourhood_matrix(G: nx.Graph[Any]) -> IncidenceMatrix:
    """A: the vertices against all balls, the constraint matrix of the programs in [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.

    Returns
    -------
    IncidenceMatrix
        Its columns are the balls (v, k), for k from 1 to the eccentricity of v in its component.

    Raises
    ------
    InputError
        If the matrix is too large to hold.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> len(extended_neighbourhood_matrix(nx.path_graph(3)).columns)
    5

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    return _labelled(graph, matrices.extended_matrix(graph.adjacency))


def tree_ball_matrix(G: nx.Graph[Any]) -> IncidenceMatrix:
    """A Γ-free matrix of the balls that a forest needs: the Construction of M in [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.

    Returns
    -------
    IncidenceMatrix
        With each tree rooted at a centre, every vertex has the balls up to its height.

    Raises
    ------
    NotApplicable
        If the graph has a cycle.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> find_gamma(tree_ball_matrix(nx.balanced_tree(2, 2))) is None
    True

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    return _labelled(graph, matrices.tree_matrix(graph))


def doubly_lexical_ordering(matrix: _Entries) -> tuple[list[int], list[int]]:
    """An order in which rows and columns both ascend, with the last entry most significant [1]_.

    Parameters
    ----------
    matrix : IncidenceMatrix or iterable of iterables
        Rows of zeros and ones.

    Returns
    -------
    rows, columns : list of int
        The old positions, in their new order.

    Raises
    ------
    InputError
        If an entry is neither 0 nor 1, or the rows differ in length.

    Examples
    --------
    >>> doubly_lexical_ordering([[1, 1], [1, 0]])
    ([1, 0], [1, 0])

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    rows, columns, _ = _ordered(_rows(matrix))
    return rows, columns


def find_gamma(matrix: _Entries) -> gamma.Gamma | None:
    """A submatrix [[1, 1], [1, 0]] of the matrix as it stands, called a Γ in [1]_.

    Parameters
    ----------
    matrix : IncidenceMatrix or iterable of iterables
        Rows of zeros and ones.

    Returns
    -------
    Gamma or None
        The positions of its two rows and two columns; None if the matrix is Γ-free.

    Raises
    ------
    InputError
        If an entry is neither 0 nor 1, or the rows differ in length.

    Examples
    --------
    >>> find_gamma([[1, 0, 1], [1, 1, 0]])
    Gamma(rows=(0, 1), columns=(0, 2))

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    return _gamma(_rows(matrix))


def is_totally_balanced(matrix: _Entries) -> bool:
    """Whether no submatrix is the incidence matrix of a cycle of length at least three.

    That is so just if the matrix is Γ-free in a doubly lexical order [1]_.

    Parameters
    ----------
    matrix : IncidenceMatrix or iterable of iterables
        Rows of zeros and ones.

    Returns
    -------
    bool

    Raises
    ------
    InputError
        If an entry is neither 0 nor 1, or the rows differ in length.

    Examples
    --------
    >>> is_totally_balanced([[1, 1, 0], [0, 1, 1], [1, 0, 1]])
    False

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    return _gamma(_ordered(_rows(matrix))[2]) is None


def _ordered(entries: list[bytes]) -> tuple[list[int], list[int], list[bytes]]:
    rows, columns, ordered = gamma.doubly_lexical(entries)
    require_sound("ordering", not is_doubly_lexical(entries, rows, columns))
    return rows, columns, ordered


def _gamma(entries: list[bytes]) -> gamma.Gamma | None:
    found = gamma.find_gamma(entries)
    require_sound("Γ", found and not is_gamma(entries, *found))
    return found


def _labelled(graph: Graph, matrix: matrices.BallMatrix) -> IncidenceMatrix:
    return IncidenceMatrix(
        [graph.labels[v] for v in matrix.rows],
        [Ball(graph.labels[v], radius) for v, radius in matrix.columns],
        list(map(list, matrix.entries)),
    )


def _rows(matrix: Any) -> list[bytes]:
    # SciPy's and pandas's matrices become NumPy's, and then lists.
    for method in "toarray", "to_numpy", "tolist":
        if hasattr(matrix, method):
            matrix = getattr(matrix, method)()
    if not isinstance(matrix, IncidenceMatrix | Iterable):
        raise InputError(f"expected rows of zeros and ones, not {matrix!r}")
    rows: list[bytes] = []
    for i, given in enumerate(matrix.entries if isinstance(matrix, IncidenceMatrix) else matrix):
        if not isinstance(given, Iterable):
            raise InputError(f"row {i} of the matrix is {given!r}, not a list of zeros and ones")
        row = list(given)
        if others := [entry for entry in row if entry not in (0, 1)]:
            raise InputError(f"row {i} of the matrix has the entry {others[0]!r}; only 0 and 1 are allowed")
        if rows and len(row) != len(rows[0]):
            raise InputError(f"row {i} of the matrix has length {len(row)}, and row 0 has {len(rows[0])}")
        rows.append(bytes(map(int, row)))
    return rows
