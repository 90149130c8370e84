"""From above one central ball or a dominating set, from below greedy packings."""

from __future__ import annotations

from collections.abc import Iterable

from multipacking.algorithms.distances.centre import central_ball, long_path
from multipacking.algorithms.heuristics import greedy
from multipacking.algorithms.lp.simplex import TINY
from multipacking.deadline import Deadline
from multipacking.graph import is_large
from multipacking.solver.record import Record

# The first horizon, and the factor by which it grows: a horizon that fails then costs little beside the next.
_HORIZON = 5
# However short the time limit, there is this long to find a centre: enough for all but large graphs.
_CENTRE_SECONDS = 0.2


def run(record: Record, deadline: Deadline) -> None:
    metric = record.metric
    center, radius = central_ball(metric, deadline.share(0.5, at_least=_CENTRE_SECONDS))
    record.offer_broadcast({center: radius})
    if radius == 1:
        return
    path = long_path(metric, center)
    record.offer_packing(path[::3])
    adjacency = metric.adjacency
    if len(adjacency) <= (radius - 1) * (1 + max(map(len, adjacency))):
        for order in *greedy.farthest_first(metric, path[:1]), None:
            record.offer_broadcast(dict.fromkeys(greedy.dominate(adjacency, [1] * len(adjacency), order), 1))
    if len(record.packing) < record.cost:
        roots = [center, path[0], path[-1]]
        if record.graph.order <= TINY:  # Every root is affordable.
            roots = [v for v in range(record.graph.order) if max(metric.row(v)) > 2]
        orders = greedy.farthest_first(metric, roots)
        improve_packing(record, orders, deadline.share(0.5))
    record.check()  # Now, while its time still counts towards the limit.


def improve_packing(record: Record, orders: Iterable[list[int]], deadline: Deadline) -> None:
    """Pack greedily in each order, until the record's upper bound is met.

    That takes O(m) for each vertex taken. In a long graph only small balls tend to fill, so the others are
    ignored for as long as the outcome passes its check.
    """
    enough = record.packing_upper
    horizon = enough if is_large(record.graph.order, enough) else _HORIZON
    for order in orders:
        while horizon * _HORIZON < enough and not deadline.passed:
            if record.try_packing(greedy.pack_greedily(record.metric, order, enough, horizon, deadline)):
                break
            horizon *= _HORIZON
        else:
            packing = greedy.pack_greedily(record.metric, order, enough, enough - 1, deadline)
            if len(packing) > len(record.packing):
                record.offer_packing(packing)
        if len(record.packing) >= enough or deadline.passed:
            return
