"""Efficient broadcasts."""

from __future__ import annotations

from multipacking import verify
from multipacking.algorithms.heuristics.merging import make_efficient
from multipacking.deadline import Deadline
from multipacking.graph import Graph
from multipacking.results import Broadcast
from multipacking.solver import solve_components
from multipacking.solver.record import assemble

__all__ = ["check", "solve"]


def solve(graph: Graph, deadline: Deadline) -> Broadcast:
    records = solve_components(graph, "auto", deadline.remaining, ["broadcast"])
    for record in records:
        record.offer_broadcast(make_efficient(record.graph.adjacency, record.powers))
    return assemble(graph, records).broadcast


def check(graph: Graph, found: Broadcast) -> object:
    return verify.unheard_vertices(graph, found.powers) or verify.overdominated_vertices(graph, found.powers)
