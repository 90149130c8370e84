"""Lightest dominating sets."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from contextlib import suppress
from fractions import Fraction

from multipacking import verify
from multipacking.algorithms.chordal.farber import solve_domination
from multipacking.algorithms.chordal.recognition import find_ordering
from multipacking.algorithms.exact.small import SMALL, search_dominating_set
from multipacking.deadline import Deadline
from multipacking.graph import Adjacency, Graph
from multipacking.results import DominatingSet, heaviest
from multipacking.verify.domination import require_optimal_domination
from multipacking.weights import PerVertex, vertex_weights

__all__ = ["check", "solve"]

# Algorithm 1 takes quadratic space, so above this order only trees go to Farber's algorithm.
_MOST_ELIMINATED = 20_000


def solve(graph: Graph, deadline: Deadline, weights: PerVertex | None = None) -> DominatingSet:
    weight = dict(zip(graph.labels, vertex_weights(graph, weights), strict=True))
    vertices: list[Hashable] = []
    lower = Fraction(0)
    methods = set()
    for component in graph.components():
        if weights is None and component.order <= SMALL and not deadline.passed:
            chosen = search_dominating_set(component.adjacency)
            least, method = Fraction(len(chosen)), "search"
        else:
            chosen, least, method = _dominate(
                component.adjacency, [weight[v] for v in component.labels], deadline
            )
        vertices += (component.labels[v] for v in chosen)
        lower += least
        methods.add(method)
    upper = sum((weight[v] for v in vertices), Fraction(0))
    return DominatingSet(lower, upper, heaviest(methods) if lower == upper else "open", tuple(vertices))


def check(graph: Graph, found: DominatingSet, **_weights: object) -> object:
    return verify.unheard_vertices(graph, dict.fromkeys(found.vertices, 1))


def _dominate(
    adjacency: Adjacency, weights: Sequence[Fraction], deadline: Deadline
) -> tuple[list[int], Fraction, str]:
    """A dominating set of a connected graph, a weight that none is below, and the method."""
    ordering = None
    if len(adjacency) <= _MOST_ELIMINATED or sum(map(len, adjacency)) < 2 * len(adjacency):
        with suppress(TimeoutError):
            ordering = find_ordering(adjacency, deadline.share(0.5))
    if ordering is not None:
        chosen, dual = solve_domination(adjacency, ordering, weights)
        require_optimal_domination(adjacency, weights, chosen, dual)
        return chosen, Fraction(sum(dual.values())), "farber"
    from multipacking.algorithms.exact.domination import lightest_dominating_set

    return lightest_dominating_set(adjacency, weights, deadline)
