"""γb in polynomial time: some optimal broadcast has disjoint balls that touch in a path or a cycle.

That is the theorem of Heggernes and Lokshtanov. Fix a first ball. Each further centre has its radius forced,
as its ball must just touch the one before. From the third on, a ball must also take all that is left next to
the one before, which no later ball may touch. So what is left is the graph without the first ball, the
latest, and at most one of the components that those two leave. That gives O(n²) states for each of O(n²)
first balls, with n ways on from each: O(n⁵) operations on bit sets.
"""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import accumulate, product
from operator import or_

from multipacking.algorithms.distances.metric import Metric
from multipacking.deadline import Deadline

__all__ = ["LARGEST_ORDER", "ever_cheaper_broadcasts"]

# The table of balls of a path then takes about 150 MB.
LARGEST_ORDER = 1000

_Chain = tuple[tuple[int, int], ...]


def ever_cheaper_broadcasts(metric: Metric, deadline: Deadline) -> Iterator[dict[int, int]]:
    """Efficient broadcasts of a connected graph. The last is optimal. Raises TimeoutError."""
    order = len(metric.adjacency)
    balls = [_balls_around(metric.row(v), deadline) for v in range(order)]
    center = min(range(order), key=lambda v: len(balls[v]))
    best = len(balls[center]) - 1
    yield {center: best}
    # No ball covers more vertices for each unit of cost.
    rate = max((around[r].bit_count() / r for around in balls for r in range(1, best)), default=1) + 1e-9
    for radius, center in product(range(1, best), range(order)):
        if chain := _cheapest_from(metric, balls, (center, radius), best, rate, deadline):
            best = sum(power for _, power in chain)
            yield dict(chain)


def _balls_around(row: list[int], deadline: Deadline) -> list[int]:
    """As bit sets, by radius from 0 to the eccentricity, or to 1."""
    deadline.enforce()
    layers = [0] * (max(1, *row) + 1)
    for v, distance in enumerate(row):
        layers[distance] |= 1 << v
    return list(accumulate(layers, or_))


def _cheapest_from(
    metric: Metric,
    balls: list[list[int]],
    first: tuple[int, int],
    limit: int,
    rate: float,
    deadline: Deadline,
) -> _Chain:
    """The cheapest balls that start with this one and cost less than the limit, by Dijkstra's algorithm."""
    center, radius = first
    queue: list[tuple[int, int, _Chain]] = [(radius, balls[center][-1] ^ balls[center][radius], (first,))]
    seen = set()
    while queue:
        deadline.enforce()
        cost, left, chain = heappop(queue)
        if not left:
            return chain
        center, radius = chain[-1]
        if (left, chain[-1]) in seen or left.bit_count() > rate * (limit - 1 - cost):
            continue
        seen.add((left, chain[-1]))
        owed = balls[center][radius + 1] & left if len(chain) > 1 else 0
        for v, distance in enumerate(metric.row(center)):
            if 0 < (power := distance - radius - 1) < limit - cost:
                ball = balls[v][power]
                if ball & owed == owed and ball & left == ball:
                    heappush(queue, (cost + power, left ^ ball, (*chain, (v, power))))
    return ()
