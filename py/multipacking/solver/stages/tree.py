"""FindTreeMP and a split-set settle a tree in linear time."""

from __future__ import annotations

from multipacking.algorithms.trees import solve_tree
from multipacking.deadline import Deadline
from multipacking.solver.record import Record


def run(record: Record, _deadline: Deadline) -> None:
    packing, powers = solve_tree(record.graph.adjacency)
    record.offer_packing(packing)
    record.offer_broadcast(powers)
    record.algorithm = "tree"
