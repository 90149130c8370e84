"""Packs greedily along the fractional solution, and improves on that by local search."""

from __future__ import annotations

from multipacking.algorithms.heuristics.greedy import guided_orders
from multipacking.deadline import Deadline
from multipacking.solver.record import Record
from multipacking.solver.reduced_costs import best_weights, candidates, excess
from multipacking.solver.stages import local_search
from multipacking.solver.stages.first_bounds import improve_packing

# Further greedy passes seldom find more. An eighth of them will do where the local search follows.
_ATTEMPTS = 24


def run(record: Record, deadline: Deadline) -> None:
    merit = (best_weights(record) - excess(record)[0]).tolist()
    attempts = _ATTEMPTS if record.packing_upper > local_search.LARGEST_PACKING else _ATTEMPTS // 8
    improve_packing(record, guided_orders(merit, attempts), deadline)
    steps = record.graph.order**2 // 100
    local_search.enlarge(record, candidates(record, len(record.packing) + 1), steps, deadline)
