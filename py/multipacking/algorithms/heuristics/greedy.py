"""Greedy multipackings and dominating sets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from random import Random

from multipacking.algorithms.distances.metric import Metric, ball
from multipacking.deadline import Deadline
from multipacking.graph import Adjacency

__all__ = ["dominate", "farthest_first", "guided_orders", "pack_greedily"]


def pack_greedily(
    metric: Metric, order: list[int], enough: int, horizon: int, deadline: Deadline
) -> list[int]:
    """Take each vertex in turn that lies in no full ball of radius up to `horizon`, until there are `enough`.

    Every centre has slots 1, 2, ..., and a packed vertex at distance d takes the last free slot up to
    max(d, 1). The largest full ball at that centre then ends just before the first free slot.
    """
    adjacency = metric.adjacency
    slots = (2 << horizon) - 1
    up_to = [1] + [(1 << d) - 1 for d in range(1, horizon + 1)]
    free = [slots] * len(adjacency)
    reach = [-1] * len(adjacency)  # How far past this vertex some full ball extends.
    packing: list[int] = []
    for vertex in order:
        if reach[vertex] >= 0:
            continue
        packing.append(vertex)
        if len(packing) >= enough or deadline.passed:
            break
        spreading = []
        near = (
            ball(adjacency, vertex, horizon).items()
            if horizon < enough - 1
            else enumerate(metric.row(vertex))
        )
        for center, distance in near:
            if distance <= horizon:
                left = free[center]
                free[center] = left = left ^ (1 << (left & up_to[distance]).bit_length() - 1)
                if not left & 1 and (full := (left & -left).bit_length() - 1) > reach[center]:
                    reach[center] = full
                    spreading.append(center)
        spreading.sort(key=reach.__getitem__, reverse=True)
        for u in spreading:
            onward = reach[u] - 1
            for v in adjacency[u]:
                if reach[v] < onward:
                    reach[v] = onward
                    spreading.append(v)
    return packing


def farthest_first(metric: Metric, roots: Iterable[int]) -> Iterator[list[int]]:
    """For each root, all vertices by falling distance from it."""
    for root in roots:
        row = metric.row(root)
        yield sorted(range(len(row)), key=row.__getitem__, reverse=True)


def guided_orders(merit: list[float], count: int) -> Iterator[list[int]]:
    """Vertices by falling merit, blurred by ever more noise from a fixed seed."""
    random = Random(0).random
    for attempt in range(count):
        blurred = [value + random() * attempt / count for value in merit]
        yield sorted(range(len(merit)), key=blurred.__getitem__, reverse=True)


def dominate(adjacency: Adjacency, amounts: list[int], order: list[int] | None = None) -> list[int]:
    """Give each undominated vertex the neighbour that dominates most for its weight.

    Without an order, the vertices of least degree come first.
    """
    undominated = set(range(len(adjacency)))
    gain = [len(row) + 1 for row in adjacency]
    chosen = []
    for v in order or sorted(undominated, key=gain.__getitem__):
        if v in undominated:
            best = v
            for u in adjacency[v]:
                if gain[u] * amounts[best] > gain[best] * amounts[u]:
                    best = u
            chosen.append(best)
            for served in undominated.intersection((best, *adjacency[best])):
                undominated.remove(served)
                for u in (served, *adjacency[served]):
                    gain[u] -= 1
    return chosen
