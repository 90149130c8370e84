"""Many small graphs of one order at once. `masks[v, i]` has a bit for each vertex of N[v] in graph i."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

__all__ = ["LARGEST_ORDER", "Masks", "code_length", "decoded", "eccentricities"]

# graph6 gives larger orders a longer head.
LARGEST_ORDER = 62

Masks = NDArray[np.unsignedinteger[Any]]
Counts = NDArray[np.int64]


def code_length(order: int) -> int:
    """The characters of graph6 after the one for the order."""
    return -(-order * (order - 1) // 12)


def decoded(order: int, codes: NDArray[np.uint8]) -> tuple[Masks, Counts, NDArray[np.bool_]]:
    """From a column of those characters for each graph: the masks, the sizes, and which codes are sound."""
    digits, pairs = codes - np.uint8(63), order * (order - 1) // 2
    bits = (digits[:, None] >> np.arange(5, -1, -1, dtype=np.uint8)[:, None] & 1).reshape(-1, codes.shape[1])
    kind = np.min_scalar_type(1 << order - 1)
    alone = (1 << np.arange(order)).astype(kind)[:, None]
    masks = np.repeat(alone, codes.shape[1], axis=1)
    for v in range(1, order):
        earlier = bits[v * (v - 1) // 2 :][:v].astype(kind)
        masks[:v] |= earlier * alone[v]
        masks[v] |= np.bitwise_or.reduce(earlier * alone[:v])
    sound = (digits.max(axis=0) < 64) & (bits[pairs:].sum(axis=0) == 0)
    return masks, bits.sum(axis=0, dtype=np.uint16).astype(np.int64), sound


def eccentricities(masks: Masks) -> tuple[Counts, Counts]:
    """The radii and the diameters. Both are the order in a graph that is not connected."""
    order, count = masks.shape
    radii, diameters = np.full((2, count), order, dtype=np.int64)
    growing, balls = np.arange(count), masks
    for radius in range(1, order):
        whole = balls == (1 << order) - 1
        central = growing[whole.any(axis=0)]
        radii[central] = np.minimum(radii[central], radius)
        diameters[growing[done := whole.all(axis=0)]] = radius
        if done.all():
            break
        growing, masks, smaller = growing[~done], masks.compress(~done, 1), balls.compress(~done, 1)
        balls = smaller.copy()
        for v in range(order):
            balls |= (masks >> v & 1) * smaller[v]
    return radii, diameters
