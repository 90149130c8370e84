"""Equal weights are optimal if all balls of the limiting radius have one size."""

from __future__ import annotations

from multipacking.algorithms.lp.fractional import uniform_solution
from multipacking.deadline import Deadline
from multipacking.solver.record import Record


def run(record: Record, deadline: Deadline) -> None:
    if uniform := uniform_solution(record.balls):
        record.offer_fractional(*uniform, deadline)
