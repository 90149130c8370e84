"""The stages that need SciPy: each narrows the Record of one component."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import inf

import numpy as np

from .algorithms import branching, exchange, fractional, greedy, integer, sweep, tiling
from .algorithms.balls import Balls, Floats, Indices
from .algorithms.near import LARGEST_RADIUS, NearBalls
from .deadline import Deadline
from .record import Record

__all__ = ["Search"]

_GUIDED_ATTEMPTS = 24
_UNIFORM_UP_TO = 3000
_SWEEP_RADII = (2, 3, 4)
_MARGIN = 1e-6
# If the broadcast at hand costs more than this, the small balls are tried alone first.
_LONG = 40
# The local search keeps a table of vertices by candidates, and its steps slow down as the packing grows.
_EXCHANGE_ENTRIES = 10_000_000
_EXCHANGE_UP_TO = 40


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
        if not self.always:
            if record.cost > _LONG:
                self._small_balls(deadline)
            elif not self._equal_weights(balls, deadline) and record.cost - len(record.packing) <= 2:
                self._exchange(balls.vertices, min(balls.order // 5, 60), deadline.share(0.2))
        if self.always or record.is_open("fractional"):
            self._relax(balls, self.active, record.packing, deadline)

    def _small_balls(self, deadline: Deadline) -> None:
        """The linear program on the small balls alone, unless its value is seen to be too large to help."""
        if greedy.small_balls_allow_more(self.record, LARGEST_RADIUS, deadline):
            return
        near = NearBalls(self.record.graph.adjacency)
        if not self._equal_weights(near, deadline):
            self._relax(near, near.order + near.vertices, range(near.order), deadline.share(0.7))

    def _equal_weights(self, balls: Balls, deadline: Deadline) -> bool:
        """Whether equal weights on a regular graph settle the fractional value."""
        record = self.record
        regular = len(set(map(len, record.graph.adjacency))) == 1
        affordable = isinstance(balls, NearBalls) or balls.order <= _UNIFORM_UP_TO
        if regular and affordable and (uniform := fractional.uniform_solution(balls)):
            record.offer_fractional(*uniform, deadline)
        return not record.is_open("fractional")

    def _relax(self, balls: Balls, broadcast: Indices, start: Sequence[int], deadline: Deadline) -> None:
        """The linear program over these balls. If some are missing, its weights may fail their check."""
        record = self.record
        far = np.array(record.metric.row(next(iter(record.powers))))
        merit = far / max(1, far.max())
        most = inf if balls is self.balls else record.cost  # Above that, the missing balls matter.
        pair = fractional.relax(balls, broadcast, start, merit, most, deadline.share(0.8))
        if pair is None:
            return
        if self.always:
            record.programs += ("fractional",)
        if balls is self.balls:
            self.active = np.union1d(self.active, pair.active)
        exact = fractional.exact_solution(balls, pair, deadline.share(0.5))
        if exact:
            record.offer_fractional(*exact, deadline)
        if record.is_open("fractional") and balls is self.balls:
            record.offer_fractional(*fractional.rounded_solution(balls, pair), deadline)
        if not self.always and set(record.intensities.values()) == {1}:
            record.offer_broadcast(dict(record.intensities.keys()))
        if not self.always and set(record.weights.values()) == {1}:
            record.offer_packing(list(record.weights))

    def broadcast(self, deadline: Deadline) -> None:
        """Raise the budget from the lower bound until a broadcast fits.

        A broadcast costs at least the total of a fractional multipacking plus the slack of each of its
        balls. So only balls whose slack fits in the difference are candidates.
        """
        record, balls = self.record, self.balls
        weights = self._weights()
        slack = balls.slack(weights).ravel()
        order = record.metric.end_to_end()
        for budget in range(record.broadcast_lower, record.cost + self.always):
            spare = budget - weights.sum() + _MARGIN
            candidates = np.flatnonzero(slack[: (budget + 1) * balls.order] <= spare)
            method = "search"
            chosen = (
                None
                if self.always
                else tiling.tile(balls, order, candidates, slack[candidates], spare, deadline)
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
                if self.always:
                    record.programs += ("broadcast",)
                return
            record.broadcast_limit, record.broadcast_search = budget + 1, method

    def multipacking(self, deadline: Deadline) -> None:
        """Try ever heavier searches for a larger packing, and HiGHS last."""
        record = self.record
        if not self.always:
            for attempt in self._sweep, self._guess, self._branch:
                attempt(deadline)
                if deadline.passed or not record.is_open("multipacking"):
                    return
        least = len(record.packing) + (not self.always)
        packing, most = integer.largest_packing(
            self.balls, self._candidates(least), self.active, least, record.packing_upper, deadline
        )
        if most < record.packing_limit:
            record.packing_limit, record.packing_search = most, "ip"
        if self.always and len(packing) == most:
            record.programs += ("multipacking",)
        record.offer_packing(packing)

    def _sweep(self, deadline: Deadline) -> None:
        """On a thin graph, bound mp by mp_k for small k. A k-multipacking may be a multipacking, too."""
        record = self.record
        order, deadline = sweep.thin_order(record.metric), deadline.share(0.5)
        for k in _SWEEP_RADII:
            if order is None or not record.is_open("multipacking"):
                return
            packing = sweep.sweep(record.graph.adjacency, order, k, deadline)
            if packing is None:
                return
            if len(packing) <= record.packing_upper:
                record.packing_limit, record.packing_search = len(packing), "search"
                record.try_packing(packing)

    def _guess(self, deadline: Deadline) -> None:
        """Pack greedily along the fractional solution, and improve on that by local search."""
        record, deadline = self.record, deadline.share(0.5)
        merit = (self._weights() - self._excess()[0]).tolist()
        attempts = _GUIDED_ATTEMPTS if record.packing_upper > _EXCHANGE_UP_TO else _GUIDED_ATTEMPTS // 8
        orders = greedy.guided_orders(merit, attempts)
        greedy.improve_packing(record, orders, deadline)
        self._exchange(self._candidates(len(record.packing) + 1), self.balls.order**2 // 100, deadline)

    def _exchange(self, candidates: Indices, steps: int, deadline: Deadline) -> None:
        """Enlarge the packing for as long as that many steps of local search find one vertex more."""
        record = self.record
        if len(candidates) * self.balls.order > _EXCHANGE_ENTRIES:
            return
        while len(record.packing) < min(record.packing_upper, _EXCHANGE_UP_TO):
            packing = exchange.pack_by_exchange(
                self.balls, candidates, record.packing, min(steps, 1000), deadline
            )
            if not packing:
                return
            record.offer_packing(packing)

    def _branch(self, deadline: Deadline) -> None:
        record, balls = self.record, self.balls
        intensities = np.zeros((balls.largest + 1) * balls.order)
        used, amounts = self._intensities()
        intensities[used] = amounts
        while record.is_open("multipacking"):
            size = len(record.packing) + 1
            packing = branching.pack_by_branching(balls, self._candidates(size), size, intensities, deadline)
            if packing is None:
                return
            if packing:
                record.offer_packing(packing)
            else:
                record.packing_limit, record.packing_search = size - 1, "search"

    def _candidates(self, size: int) -> Indices:
        """The vertices that can be in a packing of that size.

        A packing has at most as many vertices as a fractional broadcast costs, less what each of them
        hears beyond 1.
        """
        excess, cost = self._excess()
        return np.flatnonzero(excess <= cost - size + _MARGIN)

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
        used, amounts = self._intensities()
        return self.balls.heard(used, amounts) - 1, float(amounts @ self.balls.radii(used))

    def _intensities(self) -> tuple[Indices, Floats]:
        """The balls of the best fractional broadcast so far, and their intensities."""
        record = self.record
        intensities = record.intensities or dict.fromkeys(record.powers.items(), Fraction(1))
        return self.balls.numbers(list(intensities)), np.array(list(map(float, intensities.values())))
