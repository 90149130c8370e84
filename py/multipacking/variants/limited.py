"""k-limited broadcasts, in which no power is above k. They are dual to the k-multipackings."""

from __future__ import annotations

from collections.abc import Hashable
from contextlib import suppress

from multipacking import verify
from multipacking.algorithms.heuristics.greedy import dominate
from multipacking.deadline import Deadline
from multipacking.graph import Graph
from multipacking.results import Broadcast, heaviest
from multipacking.solver import solve_graph
from multipacking.variants import domination

__all__ = ["check", "solve"]


def solve(graph: Graph, deadline: Deadline, k: int) -> Broadcast:
    verify.require_radius_limit(k)
    if k == 1:
        found = domination.solve(graph, deadline)
        return Broadcast(int(found.lower), int(found.upper), found.method, dict.fromkeys(found.vertices, 1))
    powers: dict[Hashable, int] = {}
    lower, methods = 0, set()
    for component in graph.components():
        own, least, method = _limit_component(Graph(range(component.order), component.adjacency), k, deadline)
        powers.update((component.labels[v], power) for v, power in sorted(own.items()))
        lower += least
        methods.add(method if least == sum(own.values()) else "open")
    return Broadcast(lower, sum(powers.values()), heaviest(methods), powers)


def check(graph: Graph, found: Broadcast, k: int) -> object:
    return max(found.powers.values(), default=0) > k or verify.unheard_vertices(graph, found.powers)


def _limit_component(graph: Graph, k: int, deadline: Deadline) -> tuple[dict[int, int], int, str]:
    """A broadcast, a cost that none is below, and its method. The limit often leaves γb as it is."""
    free = solve_graph(graph, time_limit=deadline.share(0.3).remaining, wanted=["broadcast"]).broadcast
    powers = dict.fromkeys(dominate(graph.adjacency, [1] * graph.order), 1)
    if max(free.powers.values()) <= k and free.upper <= len(powers):
        powers = {v: free.powers[v] for v in range(graph.order) if v in free.powers}
    if (cost := sum(powers.values())) == free.lower:
        return powers, cost, free.method
    import numpy as np

    from multipacking.algorithms.distances.balls import Balls
    from multipacking.algorithms.exact.integer import broadcast_within

    balls, chosen = Balls(graph.adjacency, min(k, cost - 1)), None
    balls.deadline, candidates = deadline, np.arange(graph.order, (balls.largest + 1) * graph.order)
    with suppress(TimeoutError):
        chosen = broadcast_within(balls, candidates, balls.vertices, cost - 1, deadline)
    if chosen:
        powers = dict(balls.pairs(np.array(chosen)))
    if chosen is None or (chosen and deadline.passed):  # Then HiGHS may not have run to its end.
        return powers, free.lower, "ip"
    return powers, sum(powers.values()), "ip"
