"""The survey's Algorithms 1, 2 and 4 on networkx graphs. Algorithm 3 is `solve(G, method="farber")`."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple

from multipacking import verify
from multipacking.algorithms.chordal.farber import solve_domination
from multipacking.algorithms.chordal.recognition import checked_ordering, obstacle, strong_ordering
from multipacking.algorithms.trees import FindTreeMP, shadow_tree
from multipacking.algorithms.trees.cycles import require_forest
from multipacking.errors import InputError, require_sound
from multipacking.foreign import as_networkx
from multipacking.graph import Graph
from multipacking.solver import solve_graph
from multipacking.verify.chordal import ordering_fault
from multipacking.verify.domination import require_optimal_domination
from multipacking.weights import PerVertex, given_weights, vertex_weights

if TYPE_CHECKING:
    import networkx as nx

__all__ = [
    "Domination",
    "Obstacle",
    "farber_domination",
    "is_strong_elimination_ordering",
    "is_strongly_chordal",
    "strong_chordality_obstacle",
    "strong_elimination_ordering",
    "tree_multipacking",
]


class Obstacle(NamedTuple):
    """A "chordless-cycle" or a "trampoline", in cyclic order: for the latter, clique and tips in turn."""

    kind: str
    vertices: tuple[Hashable, ...]


class Domination(NamedTuple):
    """A dominating set, and the positive y of a dual solution. Each totals `weight`, so both are optimal."""

    vertices: set[Any]
    dual: dict[Any, Fraction]
    weight: Fraction


def is_strongly_chordal(G: nx.Graph[Any]) -> bool:
    """Whether the graph has a strong elimination ordering [1]_. Such graphs have mp = γb.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.

    Returns
    -------
    bool

    Raises
    ------
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> is_strongly_chordal(nx.path_graph(4)), is_strongly_chordal(nx.cycle_graph(4))
    (True, False)

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    return checked_ordering(Graph.from_networkx(G).adjacency) is not None


def strong_elimination_ordering(G: nx.Graph[Any]) -> list[Any]:
    """An order of the vertices in which the neighbourhood matrix is Γ-free.

    Forests take linear time, and other chordal graphs Algorithm 1 of [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.

    Returns
    -------
    list
        Every vertex once.

    Raises
    ------
    NotApplicable
        If the graph is not strongly chordal. It holds a chordless cycle or an induced trampoline.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.path_graph(4)
    >>> is_strong_elimination_ordering(G, strong_elimination_ordering(G))
    True

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    return [graph.labels[v] for v in strong_ordering(graph)]


def is_strong_elimination_ordering(G: nx.Graph[Any], ordering: Iterable[Hashable]) -> bool:
    """Whether i < j, k < l, v_k and v_l in N[v_i] and v_k in N[v_j] always give v_l in N[v_j] [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.
    ordering : iterable
        The vertices v_1, v_2, ...

    Returns
    -------
    bool

    Raises
    ------
    InputError
        Unless the ordering has every vertex once.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> is_strong_elimination_ordering(nx.path_graph(3), [1, 0, 2])
    False

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    return ordering_fault(graph.adjacency, graph.permutation(ordering)) is None


def strong_chordality_obstacle(G: nx.Graph[Any]) -> Obstacle | None:
    """An induced subgraph that no strongly chordal graph has [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.

    Returns
    -------
    Obstacle or None
        A chordless cycle or a trampoline; None for a strongly chordal graph.

    Raises
    ------
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> strong_chordality_obstacle(nx.wheel_graph(5))
    Obstacle(kind='chordless-cycle', vertices=(1, 2, 3, 4))

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    if checked_ordering(graph.adjacency) is not None:
        return None
    found = obstacle(graph)
    return Obstacle(found.kind, found.vertices)


def farber_domination(
    G: nx.Graph[Any],
    weight: str | PerVertex | None = None,
    ordering: Iterable[Hashable] | None = None,
) -> Domination:
    """A lightest dominating set of a strongly chordal graph, and its dual [1]_: Algorithm 2 of [2]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.
    weight : str, mapping or pairs, optional
        The name of a vertex attribute, or positive numbers or texts such as "3/2" by vertex: as a
        mapping, or as pairs like those of `G.degree`. A missing weight is 1.
    ordering : iterable, optional
        The strong elimination ordering to work in. By default one is found.

    Returns
    -------
    Domination
        The set, the dual solution and their common weight. Unit weights give a maximum 2-packing as dual.

    Raises
    ------
    NotApplicable
        If the graph is not strongly chordal. It holds a chordless cycle or an induced trampoline.
    InputError
        If a weight is not positive, or the ordering is no strong elimination ordering.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> farber_domination(nx.path_graph(3), {1: "3/2"}, ordering=[0, 2, 1])
    Domination(vertices={1}, dual={0: Fraction(1, 1), 2: Fraction(1, 2)}, weight=Fraction(3, 2))

    References
    ----------
    .. [1] M. Farber, "Domination, independent domination, and duality in strongly chordal graphs",
       Discrete Applied Mathematics 7, 1984.
    .. [2] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    G = as_networkx(G)
    graph = Graph.from_networkx(G)
    label = graph.labels
    weights = vertex_weights(graph, given_weights(G, weight))
    order = strong_ordering(graph) if ordering is None else _checked(graph, ordering)
    chosen, dual = solve_domination(graph.adjacency, order, weights)
    require_optimal_domination(graph.adjacency, weights, chosen, dual)
    return Domination(
        {label[v] for v in chosen},
        {label[v]: Fraction(y) for v, y in dual.items()},
        Fraction(sum(dual.values())),
    )


def tree_multipacking(G: nx.Graph[Any], path: Iterable[Hashable] | None = None) -> set[Any]:
    """A maximum multipacking of a forest, in linear time: FindTreeMP, Algorithm 4 of [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph. Edge weights, loops and parallel edges are ignored.
    path : iterable, optional
        For a tree, the diametrical path to work along. By default one is found.

    Returns
    -------
    set
        The packed vertices.

    Raises
    ------
    NotApplicable
        If the graph has a cycle.
    InputError
        If the path is not diametrical.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> sorted(tree_multipacking(nx.path_graph(5), path=[4, 3, 2, 1, 0]))
    [0, 4]

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    require_forest(graph)
    found = solve_graph(graph, method="tree")
    if path is None:
        return set(found.multipacking.vertices)
    if found.components != 1:
        raise InputError(f"a path can be given only for a tree; this graph has {found.components} components")
    run = FindTreeMP(shadow_tree(graph.adjacency, graph.indices(path, "the path"), graph.labels))
    deque(run.steps(), maxlen=0)
    packing = {graph.labels[v] for v in run.packing}
    require_sound("multipacking", verify.overfull_ball(graph, packing))
    require_sound("pair of optima", len(packing) != found.broadcast.upper)
    return packing


def _checked(graph: Graph, ordering: Iterable[Hashable]) -> list[int]:
    order = graph.permutation(ordering)
    if fault := ordering_fault(graph.adjacency, order):
        a, b, c, d = (graph.labels[v] for v in fault)
        raise InputError(
            f"this is not a strong elimination ordering: {a} is before {b} and {c} before {d}, "
            f"and N[{a}] has both {c} and {d}, but N[{b}] has only {c}"
        )
    return order
