"""The relatives of the three main values. Each is checked, and is a range if time runs out."""

from __future__ import annotations

from typing import cast

from multipacking.graph import Graph
from multipacking.results import Broadcast, DominatingSet, Packing
from multipacking.variants.table import parameter
from multipacking.weights import PerVertex

__all__ = ["dominating_set", "efficient_broadcast", "k_limited_broadcast", "k_multipacking", "two_packing"]


def efficient_broadcast(graph: Graph, *, time_limit: float | None = None) -> Broadcast:
    """An optimal broadcast in which every vertex hears exactly one broadcaster."""
    return cast(Broadcast, parameter("efficient").solve(graph, time_limit))


def k_limited_broadcast(graph: Graph, k: int, *, time_limit: float | None = None) -> Broadcast:
    """A cheapest dominating broadcast with no power above k."""
    return cast(Broadcast, parameter("k-limited").solve(graph, time_limit, k=k))


def k_multipacking(graph: Graph, k: int, *, time_limit: float | None = None) -> Packing:
    """A largest set with at most r vertices in each ball of radius r ≤ k."""
    return cast(Packing, parameter("k-multipacking").solve(graph, time_limit, k=k))


def two_packing(graph: Graph, *, time_limit: float | None = None) -> Packing:
    """A largest set of vertices that are pairwise more than 2 apart."""
    return cast(Packing, parameter("two-packing").solve(graph, time_limit))


def dominating_set(
    graph: Graph, weights: PerVertex | None = None, *, time_limit: float | None = None
) -> DominatingSet:
    """A dominating set of least total weight. Weights are positive, and 1 where none is given."""
    return cast(DominatingSet, parameter("domination").solve(graph, time_limit, weights=weights))
