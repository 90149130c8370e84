"""Making a broadcast efficient without raising its cost."""

from __future__ import annotations

from multipacking.algorithms.distances.metric import ball
from multipacking.graph import Adjacency

__all__ = ["make_efficient"]


def make_efficient(adjacency: Adjacency, powers: dict[int, int]) -> dict[int, int]:
    """Merge overlapping balls until none is left. Each merge takes linear time.

    Balls of radii r and s that meet have centres at most r + s apart. A ball of radius r + s, at most
    s from the first centre and r from the second, contains both.
    """
    efficient: dict[int, int] = {}
    owner: dict[int, int] = {}
    waiting = list(powers.items())
    while waiting:
        center, radius = waiting.pop()
        members = ball(adjacency, center, radius)
        other = next((owner[v] for v in members if v in owner), None)
        if other is None:
            efficient[center] = max(1, *members.values())
            owner.update(dict.fromkeys(members, center))
            continue
        other_radius = efficient.pop(other)
        for v in ball(adjacency, other, other_radius):
            del owner[v]
        distance = ball(adjacency, center, radius + other_radius)
        while distance[other] > other_radius:
            other = min((v for v in adjacency[other] if v in distance), key=distance.__getitem__)
        waiting.append((other, radius + other_radius))
    return dict(sorted(efficient.items()))
