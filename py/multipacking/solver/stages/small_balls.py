"""The linear program on the small balls alone, which often settles a long graph."""

from __future__ import annotations

from multipacking.algorithms.distances.near import LARGEST_RADIUS, NearBalls
from multipacking.algorithms.heuristics.greedy import farthest_first, pack_greedily
from multipacking.algorithms.lp.fractional import uniform_solution
from multipacking.deadline import Deadline
from multipacking.solver.record import Record
from multipacking.solver.stages.linear_program import relax, take_integral


def run(record: Record, deadline: Deadline) -> None:
    if allow_more(record, LARGEST_RADIUS, deadline):
        return
    near = NearBalls(record.graph.adjacency)
    if record.is_regular and (uniform := uniform_solution(near)):
        record.offer_fractional(*uniform, deadline)
    if record.is_open("fractional"):
        # Above the broadcast's cost the missing balls matter, and the weights would fail their check.
        relax(record, near, near.order + near.vertices, range(near.order), record.cost, deadline.share(0.7))
        take_integral(record)


def allow_more(record: Record, radius: int, deadline: Deadline) -> bool:
    """Whether the balls up to that radius leave room for more than the broadcast costs, and bound nothing."""
    [order] = farthest_first(record.metric, [0])
    return len(pack_greedily(record.metric, order, record.cost + 1, radius, deadline)) > record.cost
