"""The first bounds: one ball that covers the graph, and every third vertex of a long shortest path."""

from __future__ import annotations

from multipacking.algorithms.distances.metric import Metric
from multipacking.deadline import NEVER, Deadline

__all__ = ["central_ball", "long_path"]

# Most graphs show their centre in three or four sweeps; a vertex-transitive one would need n / 2.
_SWEEPS = 12


def central_ball(metric: Metric, deadline: Deadline = NEVER) -> tuple[int, int]:
    """The centre and radius of a ball that covers a connected graph, usually the smallest there is.

    The distance to any vertex bounds an eccentricity from below, so each sweep tries the vertex with
    the least such bound, and the vertex farthest from it sharpens all the bounds.
    """
    degrees = list(map(len, metric.adjacency))
    center = degrees.index(max(degrees))
    if degrees[center] == len(degrees) - 1:
        return center, 1
    radius = max(metric.row(center))
    at_least = [2] * len(degrees)
    candidate = center
    for _ in range(_SWEEPS):
        if min(at_least) >= radius or deadline.passed:
            break
        at_least = list(map(max, at_least, metric.row(metric.farthest(candidate))))
        candidate = at_least.index(min(at_least))
        at_least[candidate] = max(metric.row(candidate))
        if at_least[candidate] < radius:
            center, radius = candidate, at_least[candidate]
    return center, radius


def long_path(metric: Metric, center: int) -> list[int]:
    """A long shortest path. Every third vertex of it is a multipacking."""
    end = metric.farthest(center)
    return metric.path(metric.farthest(end), end)
