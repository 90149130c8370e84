"""Weighs all balls of a long, thin graph without a search from every vertex.

Paths leave a block of centres through the few vertices around it. Outer vertices whose distances to those
differ by a constant are alike for each centre, up to that shift. The weights by distance are the digits of
one long integer, so that shifting and adding them is a single step.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from math import isqrt
from operator import add

from multipacking.deadline import Deadline
from multipacking.graph import Adjacency

__all__ = ["fits_if_thin"]

# A vertex around a block costs about as much as this many direct searches.
_SEARCHES = 4


def fits_if_thin(
    adjacency: Adjacency, amounts: Sequence[int], unit: int, largest: int, deadline: Deadline
) -> bool:
    """True if the graph is thin, and no ball of radius r ≤ `largest` holds more than r units."""
    order, width = len(adjacency), max(sum(amounts), largest * unit).bit_length() + 1
    along = [v for v, _ in _outwards(adjacency, [*_outwards(adjacency, 0)][-1][0])]
    blocks, done = [], set[int]()
    for v in along:
        if v not in done:
            block = {u for u, _ in islice(_outwards(adjacency, v, done), 2 * isqrt(order))}
            blocks.append((block, list({u for inner in block for u in adjacency[inner]} - block)))
            done |= block
    if len(along) < order or _SEARCHES * sum(len(rim) for _, rim in blocks) > sum(map(bool, amounts)):
        return False
    top = 1 << width - 1
    alarms = sum(top << width * r for r in range(1, largest + 1))
    room = sum(top - 1 - r * unit << width * r for r in range(1, largest + 1))
    for block, rim in blocks:
        deadline.enforce()
        rows = [dict(_outwards(adjacency, v)) for v in rim]
        alike: Counter[tuple[int, ...]] = Counter()
        for v, amount in enumerate(amounts):
            if amount and v not in block and (nearest := min(away := [row[v] for row in rows])) < largest:
                alike[tuple(d - nearest for d in away)] += amount << width * nearest
        for center in block:
            inside = islice(((v, d) for v, d in _outwards(adjacency, center) if v in block), len(block))
            layers, away = sum(amounts[v] << width * d for v, d in inside), [row[center] for row in rows]
            layers += sum(weights << width * min(map(add, away, extra)) for extra, weights in alike.items())
            # Times 1 + x + x² + ..., each digit is the sum of those up to it.
            loads = ((layers << width * (largest + 1)) - layers) // ((1 << width) - 1)
            if (loads + room) & alarms:
                return False
    return True


def _outwards(adjacency: Adjacency, center: int, barred: Collection[int] = ()) -> Iterator[tuple[int, int]]:
    """The vertices with their distances, nearest first."""
    seen, queue = {center}, [(center, 0)]
    for entry in queue:
        yield entry
        for v in adjacency[entry[0]]:
            if v not in seen and v not in barred:
                seen.add(v)
                queue.append((v, entry[1] + 1))
