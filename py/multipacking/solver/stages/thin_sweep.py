"""On a thin graph, bounds mp by mp_k for small k. A k-multipacking may be a multipacking, too."""

from __future__ import annotations

from multipacking.algorithms.exact.sweep import sweep, thin_order
from multipacking.deadline import Deadline
from multipacking.solver.record import Record

# With larger radii the states are too many.
_RADII = (2, 3, 4)


def run(record: Record, deadline: Deadline) -> None:
    order = thin_order(record.metric)
    for k in _RADII:
        if order is None or not record.is_open("multipacking"):
            return
        packing = sweep(record.graph.adjacency, order, k, deadline)
        if packing is None:
            return
        if len(packing) <= record.packing_upper:
            record.packing_limit, record.packing_search = len(packing), "search"
            record.try_packing(packing)
