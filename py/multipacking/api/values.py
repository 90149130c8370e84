"""The functions on networkx graphs. They ignore edge weights and loops, and refuse directed graphs."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeVar

from multipacking import variants, verify
from multipacking.errors import SolverError
from multipacking.graph import Graph
from multipacking.results import Range, Solution, exact_text
from multipacking.solver import solve_graph
from multipacking.weights import PerVertex, by_vertex, given_weights

if TYPE_CHECKING:
    import networkx as nx

__all__ = [
    "broadcast_domination_number",
    "domination_number",
    "fractional_broadcast_number",
    "fractional_multipacking_number",
    "is_dominating_broadcast",
    "is_multipacking",
    "maximum_multipacking",
    "maximum_two_packing",
    "minimum_dominating_broadcast",
    "minimum_dominating_set",
    "multipacking_number",
    "solve",
    "two_packing_number",
]

_Result = TypeVar("_Result", bound=Range[Any])


def solve(G: nx.Graph[Any], *, method: str = "auto", time_limit: float | None = None) -> Solution:
    """The multipacking number, the fractional value and the broadcast number, with checked witnesses.

    `method` is "auto", "ip", "farber" or "tree"; one that does not apply raises NotApplicable. After
    `time_limit` seconds the result holds the best witnesses so far and true ranges. Forests take
    near-linear time; in general the multipacking number is NP-hard.

    >>> import networkx as nx
    >>> solution = solve(nx.cycle_graph(5))
    >>> solution.multipacking.value, solution.fractional.value, solution.broadcast.value
    (1, Fraction(5, 3), 2)
    """
    return solve_graph(Graph.from_networkx(G), method=method, time_limit=time_limit)


def minimum_dominating_broadcast(G: nx.Graph[Any], *, efficient: bool = False) -> dict[Any, int]:
    """Positive powers f of least sum such that every vertex is within f(v) of some v.

    If `efficient`, every vertex hears exactly one broadcaster; that never costs more.

    >>> import networkx as nx
    >>> minimum_dominating_broadcast(nx.path_graph(6))
    {1: 1, 4: 1}
    """
    graph = Graph.from_networkx(G)
    if efficient:
        return dict(_proved(variants.efficient_broadcast(graph)).powers)
    return dict(_proved(solve_graph(graph, wanted=["broadcast"]).broadcast).powers)


def broadcast_domination_number(G: nx.Graph[Any]) -> int:
    """γb, the cost of a minimum dominating broadcast."""
    return sum(minimum_dominating_broadcast(G).values())


def maximum_multipacking(G: nx.Graph[Any], k: int | None = None) -> set[Any]:
    """A largest set with at most r vertices in each ball of radius r ≥ 1, or only of radius r ≤ k.

    >>> import networkx as nx
    >>> sorted(maximum_multipacking(nx.path_graph(7)))
    [0, 3, 6]
    """
    graph = Graph.from_networkx(G)
    if k is not None:
        return set(_proved(variants.k_multipacking(graph, k)).vertices)
    return set(_proved(solve_graph(graph, wanted=["multipacking"]).multipacking).vertices)


def multipacking_number(G: nx.Graph[Any], k: int | None = None) -> int:
    """mp, or mp_k: the size of a maximum (k-)multipacking."""
    return len(maximum_multipacking(G, k))


def fractional_multipacking_number(G: nx.Graph[Any]) -> Fraction:
    """mp_f, the largest total of vertex weights with at most r in each ball of radius r ≥ 1.

    >>> import networkx as nx
    >>> fractional_multipacking_number(nx.cycle_graph(4))
    Fraction(4, 3)
    """
    return _proved(solve_graph(Graph.from_networkx(G), wanted=["fractional"]).fractional).lower


def fractional_broadcast_number(G: nx.Graph[Any]) -> Fraction:
    """γb,f, the least Σ radius·intensity over balls that give every vertex intensity 1. It equals mp_f."""
    return fractional_multipacking_number(G)


def minimum_dominating_set(G: nx.Graph[Any], weight: str | PerVertex | None = None) -> set[Any]:
    """A lightest set that contains every vertex or a neighbour of it.

    `weight` names a vertex attribute, or gives vertices positive numbers or texts such as "3/2": as a
    mapping, or as pairs like those of `G.degree`. A missing weight is 1.

    >>> import networkx as nx
    >>> sorted(minimum_dominating_set(nx.path_graph(3), {1: 2.5}))
    [0, 2]
    """
    return set(_proved(variants.dominating_set(Graph.from_networkx(G), given_weights(G, weight))).vertices)


def domination_number(G: nx.Graph[Any]) -> int:
    """γ, the size of a minimum dominating set."""
    return len(minimum_dominating_set(G))


def maximum_two_packing(G: nx.Graph[Any]) -> set[Any]:
    """A largest set of vertices that are pairwise more than 2 apart."""
    return set(_proved(variants.two_packing(Graph.from_networkx(G))).vertices)


def two_packing_number(G: nx.Graph[Any]) -> int:
    """ρ, the size of a maximum 2-packing."""
    return len(maximum_two_packing(G))


def is_dominating_broadcast(G: nx.Graph[Any], f: PerVertex) -> bool:
    """Whether every vertex is within f(v) of some v with f(v) > 0. Linear time.

    Raises InputError for an unknown vertex, or a power that is negative or no integer.
    """
    return not verify.unheard_vertices(Graph.from_networkx(G), by_vertex(f, "powers"))


def is_multipacking(G: nx.Graph[Any], M: Iterable[Hashable], k: int | None = None) -> bool:
    """Whether each ball of radius r ≥ 1 (up to k, if given) has at most r vertices of M.

    Raises InputError for an unknown vertex.
    """
    return verify.overfull_ball(Graph.from_networkx(G), M, k) is None


def _proved(result: _Result) -> _Result:
    if not result.proved:
        ends = f"{exact_text(result.lower)} and {exact_text(result.upper)}"
        raise SolverError(f"the optimum could not be established; it lies between {ends}")
    return result
