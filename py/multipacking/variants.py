"""The relatives of the three main values. Each is checked, and is a range if time runs out."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from contextlib import suppress
from fractions import Fraction

from . import verify
from .algorithms.bounds import central_ball
from .algorithms.chordal.farber import solve_domination
from .algorithms.chordal.recognition import find_ordering
from .algorithms.efficient import make_efficient
from .algorithms.greedy import dominate
from .algorithms.small import SMALL, search_dominating_set, search_two_packing
from .deadline import Deadline
from .graph import Adjacency, Graph
from .metric import Metric
from .record import assemble, heaviest, require_sound
from .results import Broadcast, DominatingSet, Packing
from .solver import solve_components, solve_graph
from .weights import PerVertex, require_optimal_domination, vertex_weights

__all__ = ["dominating_set", "efficient_broadcast", "k_multipacking", "two_packing"]

# Algorithm 1 takes quadratic space, so above this order only trees go to Farber's algorithm.
_MOST_ELIMINATED = 20_000


def efficient_broadcast(graph: Graph, *, time_limit: float | None = None) -> Broadcast:
    """An optimal broadcast in which every vertex hears exactly one broadcaster."""
    records = solve_components(graph, "auto", time_limit, ["broadcast"])
    for record in records:
        record.offer_broadcast(make_efficient(record.graph.adjacency, record.powers))
    found = assemble(graph, records).broadcast
    require_sound("efficient broadcast", verify.overdominated_vertices(graph, found.powers))
    return found


def k_multipacking(graph: Graph, k: int, *, time_limit: float | None = None) -> Packing:
    """A largest set with at most r vertices in each ball of radius r ≤ k."""
    verify.require_radius_limit(k)
    deadline = Deadline.after(time_limit)
    vertices: list[Hashable] = []
    upper = 0
    methods = set()
    for component in graph.components():
        if k == 1 and component.order <= SMALL and not deadline.passed:
            packing = search_two_packing(component.adjacency)
            most, method = len(packing), "search"
        else:
            packing, most, method = _pack_component(component.adjacency, k, deadline)
        require_sound("bound", len(packing) > most)
        vertices += (component.labels[v] for v in packing)
        upper += most
        methods.add(method if len(packing) == most else "open")
    require_sound("packing", verify.overfull_ball(graph, vertices, k))
    return Packing(len(vertices), upper, heaviest(methods), tuple(vertices))


def two_packing(graph: Graph, *, time_limit: float | None = None) -> Packing:
    """A largest set of vertices that are pairwise more than 2 apart."""
    return k_multipacking(graph, 1, time_limit=time_limit)


def dominating_set(
    graph: Graph, weights: PerVertex | None = None, *, time_limit: float | None = None
) -> DominatingSet:
    """A dominating set of least total weight. Weights are positive, and 1 where none is given."""
    deadline = Deadline.after(time_limit)
    weight = dict(zip(graph.labels, vertex_weights(graph, weights), strict=True))
    vertices: list[Hashable] = []
    lower = Fraction(0)
    methods = set()
    for component in graph.components():
        if weights is None and component.order <= SMALL and not deadline.passed:
            chosen = search_dominating_set(component.adjacency)
            least, method = Fraction(len(chosen)), "search"
        else:
            chosen, least, method = _dominate(
                component.adjacency, [weight[v] for v in component.labels], deadline
            )
        vertices += (component.labels[v] for v in chosen)
        lower += least
        methods.add(method)
    require_sound("dominating set", verify.unheard_vertices(graph, dict.fromkeys(vertices, 1)))
    upper = sum((weight[v] for v in vertices), Fraction(0))
    return DominatingSet(lower, upper, heaviest(methods) if lower == upper else "open", tuple(vertices))


def _dominate(
    adjacency: Adjacency, weights: Sequence[Fraction], deadline: Deadline
) -> tuple[list[int], Fraction, str]:
    """A dominating set of a connected graph, a weight that none is below, and the method."""
    ordering = None
    if len(adjacency) <= _MOST_ELIMINATED or sum(map(len, adjacency)) < 2 * len(adjacency):
        with suppress(TimeoutError):
            ordering = find_ordering(adjacency, deadline.share(0.5))
    if ordering is not None:
        chosen, dual = solve_domination(adjacency, ordering, weights)
        require_optimal_domination(adjacency, weights, chosen, dual)
        return chosen, Fraction(sum(dual.values())), "farber"
    from .algorithms.domination import lightest_dominating_set

    return lightest_dominating_set(adjacency, weights, deadline)


def _pack_component(adjacency: Adjacency, k: int, deadline: Deadline) -> tuple[list[int], int, str]:
    """A k-multipacking of a connected graph, a bound on the size of any, and the method that gave it."""
    if k == 1:
        from .algorithms.two_packing import largest_two_packing

        return largest_two_packing(adjacency, deadline)
    vertices = range(len(adjacency))
    indexed = Graph(vertices, adjacency)
    whole = k >= central_ball(Metric(adjacency))[1]  # Then larger balls add no constraint.
    limit = deadline.share(1 if whole else 0.3).remaining
    found = solve_graph(indexed, time_limit=limit, wanted=["multipacking"] if whole else [])
    packed = set(found.multipacking.vertices)
    packing = [v for v in vertices if v in packed]
    if whole:
        return packing, found.multipacking.upper, found.multipacking.method
    dominators = dominate(adjacency, [1] * len(adjacency))  # Each of these balls holds one vertex at most.
    require_sound("dominating set", verify.unheard_vertices(indexed, dict.fromkeys(dominators, 1)))
    most = len(dominators)
    if len(packing) == most:
        return packing, most, "duality"
    from .algorithms.balls import Balls
    from .algorithms.integer import largest_packing

    balls = Balls(adjacency, k)
    larger, most = largest_packing(balls, balls.vertices, balls.numbers([]), len(packing) + 1, most, deadline)
    return larger or packing, most, "duality" if most == len(dominators) else "ip"
