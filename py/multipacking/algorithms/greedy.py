"""Greedy multipackings and dominating sets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction
from random import Random

from multipacking.deadline import Deadline
from multipacking.graph import Adjacency
from multipacking.metric import Metric

__all__ = ["best_packing", "dominate", "farthest_first", "guided_orders", "pack_in_order"]


def pack_in_order(metric: Metric, order: Iterable[int], enough: int, deadline: Deadline) -> list[int]:
    """Take each vertex that lies in no full ball, until there are `enough`. O(m) for each one taken.

    Every centre has slots 1, 2, ..., and a packed vertex at distance d takes the last free slot up to
    max(d, 1). The largest full ball at that centre then ends just before the first free slot.
    """
    adjacency = metric.adjacency
    slots = (1 << enough) - 1
    up_to = [1] + [(1 << d) - 1 for d in range(1, enough + 1)]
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
        for center, distance in enumerate(metric.row(vertex)):
            if distance < enough:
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


def best_packing(metric: Metric, orders: Iterable[list[int]], enough: int, deadline: Deadline) -> list[int]:
    """The largest greedy packing over the orders, stopping at one that has `enough`."""
    best: list[int] = []
    for order in orders:
        best = max(best, pack_in_order(metric, order, enough, deadline), key=len)
        if len(best) >= enough or deadline.passed:
            break
    return best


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


def dominate(adjacency: Adjacency, amounts: list[int]) -> list[int]:
    """Give each undominated vertex, least degree first, the neighbour that dominates most for its weight."""
    undominated = set(range(len(adjacency)))
    gain = [len(row) + 1 for row in adjacency]
    chosen = []
    for v in sorted(undominated, key=gain.__getitem__):
        if v in undominated:
            best = max((v, *adjacency[v]), key=lambda u: Fraction(gain[u], amounts[u]))
            chosen.append(best)
            for served in undominated.intersection((best, *adjacency[best])):
                undominated.remove(served)
                for u in (served, *adjacency[served]):
                    gain[u] -= 1
    return chosen
