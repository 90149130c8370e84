"""The relatives of the three main values. Each is checked, and is a range if time runs out."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any

from . import verify
from .algorithms.bounds import central_ball
from .algorithms.efficient import make_efficient
from .deadline import Deadline
from .errors import InputError
from .graph import Adjacency, Graph
from .metric import Metric
from .record import require_sound
from .results import Broadcast, DominatingSet, Packing
from .solver import solve_graph

__all__ = ["dominating_set", "efficient_broadcast", "k_multipacking", "two_packing"]


def efficient_broadcast(graph: Graph, *, time_limit: float | None = None) -> Broadcast:
    """An optimal broadcast in which every vertex hears exactly one broadcaster."""
    indexed = Graph(range(graph.order), graph.adjacency)
    found = solve_graph(indexed, time_limit=time_limit, wanted=["broadcast"]).broadcast
    start = {v: found.powers[v] for v in range(graph.order) if v in found.powers}
    powers = {graph.labels[v]: power for v, power in make_efficient(graph.adjacency, start).items()}
    require_sound("broadcast", verify.unheard_vertices(graph, powers))
    require_sound("efficient broadcast", verify.overdominated_vertices(graph, powers))
    cost = sum(powers.values())
    method = "lp-bound" if cost == found.lower < found.upper else found.method
    return replace(found, upper=cost, method=method, powers=powers)


def k_multipacking(graph: Graph, k: int, *, time_limit: float | None = None) -> Packing:
    """A largest set with at most r vertices in each ball of radius r ≤ k."""
    verify.require_radius_limit(k)
    deadline = Deadline.after(time_limit)
    vertices: list[Hashable] = []
    upper = 0
    for component in graph.components():
        packing, most = _pack_component(component.adjacency, k, deadline)
        require_sound("bound", len(packing) > most)
        vertices += (component.labels[v] for v in packing)
        upper += most
    require_sound("packing", verify.overfull_ball(graph, vertices, k))
    return Packing(len(vertices), upper, "ip" if len(vertices) == upper else "open", tuple(vertices))


def two_packing(graph: Graph, *, time_limit: float | None = None) -> Packing:
    """A largest set of vertices that are pairwise more than 2 apart."""
    return k_multipacking(graph, 1, time_limit=time_limit)


def dominating_set(
    graph: Graph, weights: Mapping[Any, object] | None = None, *, time_limit: float | None = None
) -> DominatingSet:
    """A dominating set of least total weight. Weights are positive, and 1 where none is given."""
    from .algorithms.domination import lightest_dominating_set

    deadline = Deadline.after(time_limit)
    weight = dict.fromkeys(graph.labels, Fraction(1))
    for vertex, given in (weights or {}).items():
        if vertex not in weight:
            raise InputError(f"{vertex!r} has a weight but is not a vertex of the graph")
        weight[vertex] = _exact_weight(vertex, given)
    vertices: list[Hashable] = []
    lower = Fraction(0)
    for component in graph.components():
        amounts = [weight[v] for v in component.labels]
        chosen, least = lightest_dominating_set(component.adjacency, amounts, deadline)
        vertices += (component.labels[v] for v in chosen)
        lower += least
    require_sound("dominating set", verify.unheard_vertices(graph, dict.fromkeys(vertices, 1)))
    upper = sum((weight[v] for v in vertices), Fraction(0))
    return DominatingSet(lower, upper, "ip" if lower == upper else "open", tuple(vertices))


def _pack_component(adjacency: Adjacency, k: int, deadline: Deadline) -> tuple[list[int], int]:
    """A k-multipacking of a connected graph, and a bound on the size of any."""
    if k == 1:
        from .algorithms.two_packing import largest_two_packing

        return largest_two_packing(adjacency, deadline)
    vertices = range(len(adjacency))
    whole = k >= central_ball(Metric(adjacency))[1]  # Then larger balls add no constraint.
    limit = deadline.share(1 if whole else 0.3).remaining
    found = solve_graph(
        Graph(vertices, adjacency), time_limit=limit, wanted=["multipacking"] if whole else []
    )
    packed = set(found.multipacking.vertices)
    packing = [v for v in vertices if v in packed]
    if whole:
        return packing, found.multipacking.upper
    from .algorithms.balls import Balls
    from .algorithms.integer import largest_packing

    balls = Balls(adjacency, k)
    larger, most = largest_packing(
        balls, balls.vertices, balls.numbers([]), len(packing) + 1, balls.order, deadline
    )
    return larger or packing, most


def _exact_weight(vertex: Hashable, given: object) -> Fraction:
    """A float counts as the decimal it prints as, so 0.1 is 1/10."""
    weight = Fraction(0)
    if isinstance(given, Rational):
        weight = Fraction(int(given.numerator), int(given.denominator))
    elif isinstance(given, Real | Decimal) and (decimal := Decimal(str(given))).is_finite():
        weight = Fraction(decimal)
    if weight <= 0:
        raise InputError(f"the weight of {vertex!r} must be a positive number, not {given!r}")
    return weight
