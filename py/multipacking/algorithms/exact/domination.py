"""Minimum weight dominating sets.

min Σ weight(v)·x(v)   with  Σ x(u) ≥ 1  over the closed neighbourhood of every vertex,  x in {0, 1}
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, gcd, inf, lcm

import numpy as np

from multipacking.algorithms.distances.balls import neighbourhood_matrix
from multipacking.algorithms.heuristics.greedy import dominate
from multipacking.algorithms.lp.highs import Constraint, minimize_binary
from multipacking.deadline import Deadline
from multipacking.graph import Adjacency

__all__ = ["lightest_dominating_set"]

# HiGHS tells integer costs apart up to about this size; larger ones are scaled down to it.
_LARGEST_COST = 10**5


def lightest_dominating_set(
    adjacency: Adjacency, weights: Sequence[Fraction], deadline: Deadline
) -> tuple[list[int], Fraction, str]:
    """A dominating set for positive weights, a weight that none is below, and the method that shows it.

    Where floating point cannot separate the best sets, each is weighed exactly and then excluded, until
    the bound on the rest is clearly no better.
    """
    unit = Fraction(gcd(*(w.numerator for w in weights)), lcm(*(w.denominator for w in weights)))
    amounts = [int(weight / unit) for weight in weights]
    best = dominate(adjacency, amounts)
    upper, lower = sum(amounts[v] for v in best), min(amounts)
    # A vertex heavier than a whole dominating set is never chosen, and must not set the scale.
    capped = [min(amount, 2 * upper) for amount in amounts]
    scale = max(Fraction(1), Fraction(max(capped), _LARGEST_COST))
    costs = np.array([float(amount / scale) for amount in capped])
    constraints: list[Constraint] = [(1, neighbourhood_matrix(adjacency), inf)]
    while lower < upper:
        chosen, bound = minimize_binary(costs, constraints, deadline)
        if bound > 0:
            lower = upper if bound == inf else max(lower, ceil(Fraction(bound) * scale))
        if chosen is None:
            break
        if (total := sum(amounts[v] for v in chosen.tolist())) < upper:
            best, upper = chosen.tolist(), total
        members = np.zeros((1, len(amounts)))
        members[0, chosen] = 1
        constraints.append((0, members, len(chosen) - 1))
    return sorted(best), min(lower, upper) * unit, "counting" if upper == min(amounts) else "ip"
