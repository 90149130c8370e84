"""Local search for a larger multipacking: at each step one vertex goes out and another comes in.

The step taken is the one that leaves the least weight in overfull balls. A ball gains weight for as long
as it is overfull, so the search does not stay in a local optimum.
"""

from __future__ import annotations

from random import Random

import numpy as np

from multipacking.algorithms.distances.balls import Balls
from multipacking.algorithms.distances.sparse import Indices
from multipacking.deadline import Deadline

__all__ = ["pack_by_exchange"]

# A vertex that has gone out stays out for a number of steps in this range.
_REST = (3, 7)


def pack_by_exchange(
    balls: Balls, candidates: Indices, start: list[int], steps: int, deadline: Deadline
) -> list[int]:
    """A multipacking with one vertex more than `start` has, or an empty list. Only candidates come in."""
    outside = np.flatnonzero(balls.indicator(start)[candidates] == 0)
    if not len(outside):
        return []
    random = Random(len(start)).randrange
    packing = np.append(start, candidates[outside[0]])
    rows = balls.distances(packing)
    to_candidates = np.ascontiguousarray(balls.distances(candidates).T)
    radii = np.arange(1, min(balls.largest, len(start)) + 1, dtype=rows.dtype)[:, None]
    room = (radii - (rows[:, None] <= radii).sum(axis=0, dtype=np.int16)).ravel()
    weight = np.ones(len(room), dtype=np.float32)
    free_at = np.zeros(balls.order)
    free_at[packing] = np.inf
    newest = None
    for step in range(steps):
        if room.min() >= 0 or deadline.passed:
            break
        weight += room < 0
        full = np.flatnonzero(room <= 0)
        limits, centers = radii[full // balls.order], full % balls.order
        holds = rows[:, centers] <= limits.T
        relief = holds @ (weight[full] * (room[full] < 0))
        still_full = weight[full] * (room[full] + holds <= 0)
        change = still_full @ (to_candidates[centers] <= limits).astype(np.float32) - relief[:, None]
        change[:, free_at[candidates] > step] = np.inf
        if newest is not None:
            change[newest] = np.inf
        newest, best = divmod(int(change.argmin()), len(candidates))
        if change[newest, best] == np.inf:
            continue
        free_at[packing[newest]], free_at[candidates[best]] = step + random(*_REST), np.inf
        room += (rows[newest] <= radii).ravel()
        packing[newest], rows[newest] = candidates[best], to_candidates[:, best]
        room -= (rows[newest] <= radii).ravel()
    return list(packing.tolist()) if room.min() >= 0 else []
