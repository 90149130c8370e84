"""Clears the large balls of a long graph without visiting each. It shares no code with the solvers.

The ball of radius r at a vertex lies in the ball of radius r + t at any vertex within t of it. So if that
one weighs at most r, one search has cleared all those centres. Where the large balls have room to spare,
each halving of the radius takes a fixed number of passes over the graph.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from multipacking.graph import Adjacency

__all__ = ["largest_doubtful_radius"]

# Radii up to this are cheaper to check directly.
_NEAR = 16


def largest_doubtful_radius(adjacency: Adjacency, amounts: Sequence[int], unit: int, largest: int) -> int:
    """A radius such that no ball of a greater one r ≤ `largest` holds more than r units of the amounts.

    >>> path = [[u for u in (v - 1, v + 1) if 0 <= u < 900] for v in range(900)]
    >>> largest_doubtful_radius(path, [1, 0, 0] * 300, 1, 299) < 40
    True
    """
    while largest > _NEAR and _clear(adjacency, amounts, unit, range(largest // 2 + 1, largest + 1)):
        largest //= 2
    return largest


def _clear(adjacency: Adjacency, amounts: Sequence[int], unit: int, radii: range) -> bool:
    """True if no ball of these radii is too heavy; False if one is, or a pass per radius would be quicker."""
    order = len(adjacency)
    depth = radii[-1] + len(radii)
    cleared: set[int] = set()
    last_seen_from = [-1] * order
    centers = list(range(order))
    visits = 0
    while centers:
        if (center := centers.pop()) in cleared:
            continue
        reached, sizes = _search(adjacency, center, depth, last_seen_from)
        running = [0, *accumulate(map(amounts.__getitem__, reached))]
        loads = [running[size] for size in sizes]
        spare = min([bisect_right(loads, radius * unit) - 1 - radius for radius in radii])
        if spare < 0:
            return False
        cleared.update(reached[: sizes[spare]])
        visits += depth + len(reached)
        if visits > len(radii) * (len(cleared) + order // 8):
            return False
        # A centre twice as far away is likely to clear all that lies between.
        centers += reached[sizes[2 * spare - 1] : sizes[2 * spare]] if spare else ()
    return True


def _search(
    adjacency: Adjacency, center: int, depth: int, last_seen_from: list[int]
) -> tuple[list[int], list[int]]:
    """The vertices within `depth`, nearest first, and how many lie within each distance up to that."""
    last_seen_from[center] = center
    reached, sizes = [center], [1]
    for done, u in enumerate(reached, 1):
        for v in adjacency[u]:
            if last_seen_from[v] != center:
                last_seen_from[v] = center
                reached.append(v)
        if done == sizes[-1]:
            sizes.append(len(reached))
            if len(sizes) > depth:
                break
    return reached, sizes + [len(reached)] * (depth + 1 - len(sizes))
