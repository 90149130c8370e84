"""Branch and bound for a packing with one vertex more, until there is none."""

from __future__ import annotations

import numpy as np

from multipacking.algorithms.exact.branching import pack_by_branching
from multipacking.deadline import Deadline
from multipacking.solver.record import Record
from multipacking.solver.reduced_costs import best_intensities, candidates


def run(record: Record, deadline: Deadline) -> None:
    balls = record.balls
    intensities = np.zeros((balls.largest + 1) * balls.order)
    used, amounts = best_intensities(record)
    intensities[used] = amounts
    while record.is_open("multipacking"):
        size = len(record.packing) + 1
        packing = pack_by_branching(balls, candidates(record, size), size, intensities, deadline)
        if packing is None:
            return
        if packing:
            record.offer_packing(packing)
        else:
            record.packing_limit, record.packing_search = size - 1, "search"
