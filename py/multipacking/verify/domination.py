"""The recheck of a lightest dominating set by its dual solution."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction

from multipacking.errors import require_sound
from multipacking.graph import Adjacency

__all__ = ["require_optimal_domination"]


def require_optimal_domination(
    adjacency: Adjacency,
    weights: Sequence[int | Fraction],
    chosen: Collection[int],
    dual: Mapping[int, int | Fraction],
) -> None:
    """Raise SolverError unless the set dominates, and weighs as much as a feasible dual solution."""
    dominated = set(chosen).union(*(adjacency[v] for v in chosen))
    require_sound("dominating set", len(dominated) < len(adjacency))
    room = list(weights)
    for v, amount in dual.items():
        for u in v, *adjacency[v]:
            room[u] -= amount
    require_sound("dual solution", any(amount < 0 for amount in (*room, *dual.values())))
    require_sound("pair of optima", sum(dual.values()) != sum(weights[v] for v in chosen))
