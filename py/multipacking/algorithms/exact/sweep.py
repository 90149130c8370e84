"""Maximum k-multipackings of long, thin graphs by dynamic programming.

On ladders and the like mp is far below the fractional value, which leaves branch and bound helpless.
But a small k often has mp_k = mp, and then few packed vertices matter at any point of a sweep.
"""

from __future__ import annotations

from collections import Counter

from multipacking.algorithms.distances.metric import Metric, ball
from multipacking.deadline import Deadline
from multipacking.graph import Adjacency

__all__ = ["sweep", "thin_order"]

# The states grow exponentially with the width, and would pass their limit at once.
_WIDEST_LAYER = 12
# At this many a vertex takes milliseconds, and HiGHS is the better bet.
_MOST_STATES = 1500


def thin_order(metric: Metric) -> list[int] | None:
    """The vertices from one end of the graph to the other, unless too many are equally far along."""
    order = metric.end_to_end()
    row = metric.row(order[0])
    return order if max(Counter(row).values()) <= min(_WIDEST_LAYER, max(row) // 2) else None


def sweep(adjacency: Adjacency, order: list[int], k: int, deadline: Deadline) -> list[int] | None:
    """A maximum k-multipacking; None if there are too many states, or time runs out.

    Sets are bit masks over positions in `order`. A state is the set of packed vertices that share a
    ball with a vertex still to come, and keeps the largest packing that leads to it.
    """
    position = {v: i for i, v in enumerate(order)}
    limits: list[dict[int, int]] = [{} for _ in order]  # Earlier members of a ball -> its radius.
    last_needed = list(range(len(order)))
    for radius in range(1, k + 1):
        for center in order:
            members = sorted(position[v] for v in ball(adjacency, center, radius))
            earlier = 0
            for i in members:
                limits[i].setdefault(earlier, radius)
                earlier |= 1 << i
                last_needed[i] = max(last_needed[i], members[-1])
    expiring = [0] * len(order)
    for i, last in enumerate(last_needed):
        expiring[last] |= 1 << i

    best = {0: 0}
    for i, around in enumerate(limits):
        bit, kept = 1 << i, ~expiring[i]
        options = list(best.items())
        for state, packing in best.items():
            if all((state & earlier).bit_count() < radius for earlier, radius in around.items()):
                options.append((state | bit, packing | bit))
        options.sort(key=lambda option: option[1].bit_count())
        best = {state & kept: packing for state, packing in options}
        if len(best) > _MOST_STATES or deadline.passed:
            return None
    return [v for i, v in enumerate(order) if best[0] >> i & 1]
