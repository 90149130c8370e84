"""A record's fractional solution in floating point, and the vertices that its reduced costs rule out."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from multipacking.algorithms.distances.sparse import Floats, Indices
from multipacking.solver.record import Record

__all__ = ["MARGIN", "best_intensities", "best_weights", "candidates", "excess"]

# In favour of keeping a vertex or a ball; far above the rounding of any sum here.
MARGIN = 1e-6


def best_weights(record: Record) -> Floats:
    """The best fractional multipacking so far."""
    weights = np.zeros(record.graph.order)
    if record.weights:
        weights[list(record.weights)] = list(map(float, record.weights.values()))
    else:
        weights[record.packing] = 1
    return weights


def best_intensities(record: Record) -> tuple[Indices, Floats]:
    """The balls of the best fractional broadcast so far, and their intensities."""
    intensities = record.intensities or dict.fromkeys(record.powers.items(), Fraction(1))
    return record.balls.numbers(list(intensities)), np.array(list(map(float, intensities.values())))


def excess(record: Record) -> tuple[Floats, float]:
    """What each vertex hears beyond 1 from that broadcast, which is its reduced cost, and the total cost."""
    used, amounts = best_intensities(record)
    return record.balls.heard(used, amounts) - 1, float(amounts @ record.balls.radii(used))


def candidates(record: Record, size: int) -> Indices:
    """The vertices that can be in a packing of that size.

    A packing has at most as many vertices as a fractional broadcast costs, less their reduced costs.
    """
    reduced, cost = excess(record)
    return np.flatnonzero(reduced <= cost - size + MARGIN)
