"""The vertices of a long, thin graph in their order along it, whether it has two ends or closes to a ring."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from multipacking.algorithms.distances.balls import neighbourhood_matrix
from multipacking.algorithms.distances.metric import Metric
from multipacking.algorithms.distances.sparse import Indices

__all__ = ["Strip", "strip_of"]

# Differences across a thin graph fade by a constant factor in each round, and those along it hardly at all.
_ROUNDS = 40
# In a wider graph, even the balls of radius 2 give a sweep too many states.
_LONGEST_EDGE = 15


class Strip(NamedTuple):
    """`order` lists the vertices. In a `ring` the first follows the last."""

    order: list[int]
    ring: bool

    @property
    def places(self) -> Indices:
        return np.argsort(self.order)

    def offsets(self, differences: Indices) -> Indices:
        """Differences of places, taken the shorter way round a ring."""
        length = len(self.order)
        return (differences + length // 2) % length - length // 2 if self.ring else differences


def strip_of(metric: Metric) -> Strip | None:
    """None unless every edge is short in that order, and the graph is much longer than that.

    Distances from two vertices give rough coordinates, and averaging over neighbours straightens them.
    """
    graph = neighbourhood_matrix(metric.adjacency)
    starts, along = graph.starts, np.array(metric.row(metric.farthest(metric.farthest(0))))
    length = int(along.max())
    if graph.height > 2 * _LONGEST_EDGE * length:
        return None
    quarter = np.array(metric.row(int(np.flatnonzero(along == length // 2)[0])))
    around = np.cos(np.pi * along / length) + 1j * np.cos(np.pi * quarter / length)
    points = np.column_stack([along, around])
    for _ in range(_ROUNDS):
        points = np.add.reduceat(points[graph.columns], starts) / graph.counts[:, None]

    def longest_edge(strip: Strip) -> int:
        return int(strip.offsets(strip.places[graph.rows] - strip.places[graph.columns]).max())

    keys = points[:, 0].real, np.angle(points[:, 1])
    strips = [
        Strip(np.argsort(key, kind="stable").tolist(), ring)
        for key, ring in zip(keys, (False, True), strict=True)
    ]
    best = min(strips, key=longest_edge)
    return best if longest_edge(best) <= min(_LONGEST_EDGE, graph.height // 6) else None
