"""The stages that need SciPy: each narrows the Record of one component."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from . import verify
from .algorithms import fractional, greedy, integer, sweep, tiling
from .algorithms.balls import Balls, Floats
from .deadline import Deadline
from .record import Record

__all__ = ["Search"]

_GUIDED_ATTEMPTS = 24
_UNIFORM_UP_TO = 3000
_SWEEP_RADII = (2, 3, 4)
_MARGIN = 1e-6


class Search:
    """The programs of one component. With `always`, each goes to HiGHS even if bounds would do."""

    def __init__(self, record: Record, always: bool) -> None:
        self.record = record
        self.always = always
        # No ball is of use whose radius exceeds the cost of a known broadcast.
        self.balls = Balls(record.graph.adjacency, record.cost)
        self.active = self.balls.numbers(list(record.powers.items()))

    def fractional(self, deadline: Deadline) -> None:
        record, balls = self.record, self.balls
        regular = len(set(map(len, record.graph.adjacency))) == 1
        shortcut = regular and not self.always and balls.order <= _UNIFORM_UP_TO
        if shortcut and (uniform := fractional.uniform_solution(balls)):
            record.offer_fractional(*uniform)
            return
        pair = fractional.relax(balls, self.active, record.packing, deadline.share(0.8))
        if pair is None:
            return
        self.active = pair.active
        if exact := fractional.exact_solution(balls, pair, deadline):
            record.offer_fractional(*exact)
        if record.is_open("fractional"):
            record.offer_fractional(*fractional.rounded_solution(balls, pair))
        if not self.always and set(record.intensities.values()) == {1}:
            record.offer_broadcast(dict(record.intensities.keys()))

    def broadcast(self, deadline: Deadline) -> None:
        """Raise the budget from the lower bound until a broadcast fits.

        A broadcast costs at least the total of a fractional multipacking plus the slack of each of its
        balls. So only balls whose slack fits in the difference are candidates.
        """
        record, balls = self.record, self.balls
        weights = self._weights()
        slack = balls.slack(weights).ravel()
        for budget in range(record.broadcast_lower, record.cost + self.always):
            spare = budget - weights.sum() + _MARGIN
            candidates = np.flatnonzero(slack[: (budget + 1) * balls.order] <= spare)
            method = "search"
            chosen = (
                None if self.always else tiling.tile(balls, candidates, slack[candidates], spare, deadline)
            )
            if chosen is None:
                method = "ip"
                chosen = integer.broadcast_within(
                    balls, candidates, np.flatnonzero(weights), budget, deadline
                )
            if chosen is None:
                return
            if chosen:
                record.offer_broadcast(dict(balls.pairs(np.array(chosen))))
                return
            record.broadcast_limit, record.broadcast_search = budget + 1, method

    def multipacking(self, deadline: Deadline) -> None:
        """Pack greedily along the fractional solution, then search for anything larger.

        A packing has at most as many vertices as a fractional broadcast costs, less what each of them
        hears beyond 1. So a vertex that hears too much is in no packing of the size wanted.
        """
        record = self.record
        excess, cost = self._excess()
        if not self.always:
            self._sweep(deadline.share(0.5))
        if not self.always and record.is_open("multipacking"):
            orders = greedy.guided_orders((self._weights() - excess).tolist(), _GUIDED_ATTEMPTS)
            record.offer_packing(greedy.best_packing(record.metric, orders, record.packing_upper, deadline))
        if not self.always and not record.is_open("multipacking"):
            return
        least = len(record.packing) + (not self.always)
        candidates = np.flatnonzero(excess <= cost - least + _MARGIN)
        packing, most = integer.largest_packing(
            self.balls, candidates, self.active, least, record.packing_upper, deadline
        )
        if most < record.packing_limit:
            record.packing_limit, record.packing_search = most, "ip"
        record.offer_packing(packing)

    def _sweep(self, deadline: Deadline) -> None:
        """On a thin graph, bound mp by mp_k for small k. A k-multipacking may be a multipacking, too."""
        record = self.record
        order = sweep.thin_order(record.metric)
        for k in _SWEEP_RADII:
            if order is None or not record.is_open("multipacking"):
                return
            packing = sweep.sweep(record.graph.adjacency, order, k, deadline)
            if packing is None:
                return
            if len(packing) <= record.packing_upper:
                record.packing_limit, record.packing_search = len(packing), "search"
                if len(packing) > len(record.packing) and not verify.overfull_ball(record.graph, packing):
                    record.offer_packing(packing)

    def _weights(self) -> Floats:
        """The best fractional multipacking so far."""
        record = self.record
        weights = np.zeros(self.balls.order)
        if record.weights:
            weights[list(record.weights)] = list(map(float, record.weights.values()))
        else:
            weights[record.packing] = 1
        return weights

    def _excess(self) -> tuple[Floats, float]:
        """What each vertex hears beyond 1 from the best fractional broadcast so far, and its cost."""
        record = self.record
        intensities = record.intensities or dict.fromkeys(record.powers.items(), Fraction(1))
        used = self.balls.numbers(list(intensities))
        amounts = np.array([float(amount) for amount in intensities.values()])
        return self.balls.heard(used, amounts) - 1, float(amounts @ self.balls.radii(used))
