"""How far a graph extends: its radius and diameter, and its largest ball of each radius."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, count

from multipacking.algorithms.distances.metric import Metric, ball
from multipacking.algorithms.trees import diametrical_path
from multipacking.graph import Adjacency

__all__ = ["Extent", "extent", "largest_balls"]

Stop = Callable[[int], bool]
"""Whether to give up after that many breadth-first searches."""


@dataclass(frozen=True, slots=True)
class Extent:
    """A shortest path and a ball that covers the graph, with limits on how much better either could be."""

    path: list[int]
    diameter_at_most: int
    center: int
    radius: int
    radius_at_least: int


def extent(adjacency: Adjacency, stop: Stop) -> Extent:
    """A diametrical path and a centre of a connected graph, or the best found when told to stop.

    A search from v confines the eccentricity of a vertex at distance d to max(d, e(v) − d) ... e(v) + d.
    Searches go in turn to the vertices that may be most peripheral and most central. Most graphs need
    a handful, and a vertex-transitive one needs them all. A tree needs none.
    """
    order = len(adjacency)
    if sum(map(len, adjacency)) == 2 * (order - 1):
        path = diametrical_path(adjacency)
        half = len(path) // 2
        return Extent(path, len(path) - 1, path[half], half, half)
    metric = Metric(adjacency)
    at_most = [1 if len(row) == order - 1 else 2 * order for row in adjacency]
    at_least = [min(2, most) for most in at_most]
    end = center = source = at_most.index(min(at_most))
    diameter, radius = 0, order
    for searches in count(1):
        row = metric.row(source)
        far = max(row)
        if far > diameter:
            end, diameter = source, far
        if far < radius:
            center, radius = source, far
        at_least = [max(least, d, far - d) for least, d in zip(at_least, row, strict=True)]
        at_most = [min(most, far + d) for most, d in zip(at_most, row, strict=True)]
        widest, narrowest = max(at_most), min(at_least)
        if (diameter == widest and radius == narrowest) or stop(searches):
            break
        if diameter < widest and (searches % 2 or radius == narrowest):
            source = at_most.index(widest)
        else:
            source = at_least.index(narrowest)
    return Extent(metric.path(metric.farthest(end), end), widest, center, radius, narrowest)


def largest_balls(adjacency: Adjacency, radius: int, stop: Stop) -> list[tuple[int, int]] | None:
    """The centre and size of a largest ball of each radius from 1 to `radius`; None if told to stop."""
    largest = [(0, 0)] * radius
    for center in range(len(adjacency)):
        if stop(center):
            return None
        layers = Counter(ball(adjacency, center, radius).values())
        for i, inside in enumerate(accumulate(layers[r] for r in range(1, radius + 1))):
            if inside + 1 > largest[i][1]:
                largest[i] = center, inside + 1
    return largest
