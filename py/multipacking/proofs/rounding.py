"""From floating-point multipliers to fractions with a small common denominator that still close a leaf."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from multipacking.algorithms.distances.sparse import Floats
from multipacking.errors import SolverError

__all__ = ["rounded"]

# Those that a reader can add up, and then ever finer ones. With the last, sums stay exact in a double.
_DENOMINATORS = (
    *range(1, 13),
    15,
    16,
    20,
    24,
    30,
    40,
    60,
    100,
    200,
    1000,
    10**4,
    10**5,
    10**6,
    10**8,
    10**10,
)


def rounded(amounts: Floats, closes: Callable[[Floats, int], bool]) -> list[tuple[int, str]]:
    """The places of the multipliers that stay positive, with their texts. `closes` takes whole numerators."""
    for unit in _DENOMINATORS:
        for bias in 0.5, 1e-6, 1 - 1e-6:
            numerators = np.floor(amounts * unit + bias)
            if closes(numerators, unit):
                return [
                    (at, str(Fraction(int(numerators[at]), unit)))
                    for at in np.flatnonzero(numerators).tolist()
                ]
    raise SolverError("a leaf of the proof could not be made exact; please report this graph")
