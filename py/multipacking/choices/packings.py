"""Multipackings that must hold some vertices, and must not hold others."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from multipacking import verify
from multipacking.algorithms.distances.metric import ball
from multipacking.algorithms.exact.enumeration import all_packings
from multipacking.algorithms.heuristics.greedy import pack_greedily
from multipacking.choices.side import Best, Choice, Impossible, Powers, Side
from multipacking.deadline import NEVER, Deadline
from multipacking.errors import listing
from multipacking.graph import Graph
from multipacking.pictures import Picture
from multipacking.solver.record import Record
from multipacking.variants import k_multipacking

__all__ = ["Packings"]


class Packings(Side):
    """With `k`, only radii up to k count; `optima` is for multipackings without one."""

    parameter = "multipacking"

    def __init__(self, graph: Graph, time_limit: float | None = None, k: int | None = None) -> None:
        verify.require_radius_limit(k)
        super().__init__(graph, time_limit, solved=k is None)
        self.k = k

    def picture(self, witness: Powers) -> Picture:
        return {"packed": list(witness)}

    def _require_possible(self, choice: Choice) -> None:
        if found := verify.overfull_ball(self.graph, choice.include, self.k):
            [center], radius = self.graph.indices([found.center], "the ball"), found.radius
            inside = sorted(choice.include.keys() & ball(self.graph.adjacency, center, radius))
            raise Impossible(
                f"no multipacking holds {listing([self.labels[v] for v in inside])}: those are "
                f"{len(inside)} vertices in the ball of radius {radius} at {self.labels[center]}",
                {
                    "packed": list(choice.include),
                    "balls": [{"center": center, "radius": radius, "tone": "bad"}],
                },
            )

    def _best(self, record: Record, choice: Choice, deadline: Deadline) -> Best:
        start, most, method = record.packing, record.packing_upper, record.method(self.parameter)
        if self.k is not None:
            free = k_multipacking(record.graph, self.k, time_limit=deadline.share(0.5).remaining)
            start, most, method = record.graph.indices(free.vertices, "the packing"), free.upper, free.method
        allowed = [v for v in record.metric.end_to_end() if v not in choice.exclude]
        order = [*choice.include, *(v for v in start if v not in choice.exclude), *allowed]
        packing = pack_greedily(record.metric, order, most, max(1, min(self.k or most, most - 1)), NEVER)
        if len(allowed) < most:
            most, method = len(allowed), "counting"
        if len(packing) < most:
            larger, bound = self._program(record, choice.include, allowed, len(packing) + 1, most, deadline)
            packing, most, method = larger or packing, bound, "ip" if bound < most else method
        return Best(len(packing), most, method, dict.fromkeys(sorted(packing), 1))

    def _optima(self, record: Record, choice: Choice) -> Iterator[Powers]:
        size = self._best(record, choice, NEVER).lower
        intensities = dict.fromkeys(record.powers.items(), 1.0)
        if record.fractional_cost < record.cost:
            intensities = {ball: float(x) for ball, x in record.intensities.items()}

        def oracle(taken: list[int], free: list[int]) -> bool:
            return bool(self._program(record, taken, taken + free, size, size, NEVER)[0])

        for packing in all_packings(record.metric, size, intensities, choice.include, choice.exclude, oracle):
            yield dict.fromkeys(packing, 1)

    def _program(
        self,
        record: Record,
        taken: Collection[int],
        allowed: list[int],
        least: int,
        most: int,
        deadline: Deadline,
    ) -> tuple[list[int], int]:
        import numpy as np

        from multipacking.algorithms.distances.balls import Balls
        from multipacking.algorithms.exact.integer import largest_packing

        record.deadline = NEVER
        balls = record.balls if self.k is None else Balls(record.graph.adjacency, min(self.k, most))
        return largest_packing(balls, np.sort(allowed), balls.numbers([]), least, most, deadline, taken)

    def _fault(self, witness: Powers) -> object:
        return verify.overfull_ball(self.graph, witness, self.k)
