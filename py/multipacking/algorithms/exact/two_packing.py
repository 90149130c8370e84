"""Maximum 2-packings, which are the 1-multipackings. No distances are needed.

max Σ y(v)   with  Σ y(u) ≤ 1  over the closed neighbourhood of every vertex,  y in {0, 1}
"""

from __future__ import annotations

from math import floor, inf

import numpy as np

from multipacking.algorithms.distances.balls import neighbourhood_matrix
from multipacking.algorithms.lp.highs import minimize_binary
from multipacking.deadline import Deadline
from multipacking.graph import Adjacency

__all__ = ["largest_two_packing"]


def largest_two_packing(adjacency: Adjacency, deadline: Deadline) -> tuple[list[int], int, str]:
    """Vertices with disjoint closed neighbourhoods, a bound on how many there can be, and its method."""
    order = len(adjacency)
    packing = []
    used: set[int] = set()
    for v in sorted(range(order), key=lambda v: len(adjacency[v])):
        if used.isdisjoint(neighbourhood := (v, *adjacency[v])):
            packing.append(v)
            used.update(neighbourhood)
    most = counted = order // (1 + min(map(len, adjacency)))
    if len(packing) < most:
        chosen, bound = minimize_binary(
            -np.ones(order), [(-inf, neighbourhood_matrix(adjacency), 1)], deadline
        )
        most = floor(min(most, -bound))
        if chosen is not None and len(chosen) > len(packing):
            packing = chosen.tolist()
    return sorted(packing), most, "counting" if most == counted else "ip"
