"""Dominating broadcasts in which some vertices have a least power, and others are silent."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from multipacking import verify
from multipacking.algorithms.exact.enumeration import all_broadcasts
from multipacking.choices.side import Best, Choice, Impossible, Powers, Side
from multipacking.deadline import NEVER, Deadline
from multipacking.errors import listing
from multipacking.graph import Graph
from multipacking.pictures import Picture
from multipacking.solver.record import Record

__all__ = ["Broadcasts"]


class Broadcasts(Side):
    """If `efficient`, every vertex hears one broadcaster, and `k` caps powers. `optima` minds neither."""

    parameter = "broadcast"

    def __init__(
        self, graph: Graph, time_limit: float | None = None, efficient: bool = False, k: int | None = None
    ) -> None:
        super().__init__(graph, time_limit)
        verify.require_radius_limit(k)
        self.efficient, self.k = efficient, k

    def picture(self, witness: Powers) -> Picture:
        return {"balls": [{"center": v, "radius": power} for v, power in witness.items()]}

    def _require_possible(self, choice: Choice) -> None:
        for v, power in choice.include.items():
            if self.k and power > self.k:
                raise Impossible(
                    f"{listing([self.labels[v]])} cannot have power {power}, as the limit k is {self.k}"
                )
        for members in self.graph.component_vertices():
            if choice.exclude >= set(members):
                raise Impossible(
                    f"nothing can reach {listing([self.labels[v] for v in sorted(members)])}: every vertex "
                    "of that component must stay silent",
                    {"marks": [{"vertices": members, "tone": "bad"}]},
                )

    def _best(self, record: Record, choice: Choice, deadline: Deadline) -> Best:
        capped, surplus = _capped(record, choice)
        found = self._cheapest(record, capped, deadline)
        witness = _raised(found.witness, choice)
        return replace(found, lower=found.lower + surplus, upper=found.upper + surplus, witness=witness)

    def _cheapest(self, record: Record, choice: Choice, deadline: Deadline) -> Best:
        """Mend the free optimum. Unless that is free, widen the budget of HiGHS until a broadcast fits."""
        powers = _mended(record, choice)
        cost, lower, method = sum(powers.values()), record.broadcast_lower, record.method(self.parameter)
        if sum(choice.include.values()) > lower:
            lower, method = sum(choice.include.values()), "counting"
        if self.efficient and verify.overdominated_vertices(record.graph, powers):
            powers, cost = {}, record.graph.order + 1  # Disjoint balls have fewer radii than vertices.
        elif self.k and max(powers.values()) > self.k:
            powers, cost = {}, record.graph.order * self.k + 1
        step = 1
        while lower < cost:
            budget = min(lower + step, cost) - 1
            if (found := self._program(record, choice, budget, deadline)) is None:
                break
            if found and not deadline.passed:  # Then HiGHS ran to its end.
                powers, cost = found, sum(found.values())
                lower, method = cost, method if cost == lower else "ip"
            elif found:
                powers, cost = found, sum(found.values())
            else:
                lower, method, step = budget + 1, "ip", 2 * step
        if not powers:
            kind = "efficient " * self.efficient + f"{self.k}-limited " * bool(self.k)
            heard = "two transmitters, or none" if self.efficient else "no transmitter"
            raise Impossible(f"no {kind}broadcast has those powers: some vertex would hear {heard}")
        return Best(lower, cost, method, powers)

    def _optima(self, record: Record, choice: Choice) -> Iterator[Powers]:
        capped, _ = _capped(record, choice)
        cost = self._cheapest(record, capped, NEVER).upper
        weights = record.weights if record.weight > len(record.packing) else dict.fromkeys(record.packing, 1)

        def oracle(taken: list[tuple[int, int]], free: list[tuple[int, int]]) -> bool:
            owed = Choice({**capped.include, **dict(taken)}, capped.exclude)
            return bool(self._program(record, owed, cost, NEVER, taken + free))

        floats = {v: float(weight) for v, weight in weights.items()}
        for powers in all_broadcasts(record.metric, cost, floats, capped.include, capped.exclude, oracle):
            yield _raised(powers, choice)

    def _program(
        self,
        record: Record,
        choice: Choice,
        budget: int,
        deadline: Deadline,
        among: list[tuple[int, int]] | None = None,
    ) -> Powers | None:
        """The cheapest within the budget; empty if there is none, and None if time ran out."""
        import numpy as np

        from multipacking.algorithms.distances.balls import Balls
        from multipacking.algorithms.exact.integer import broadcast_within
        from multipacking.solver.reduced_costs import MARGIN, best_weights

        record.deadline = NEVER
        balls, weights = record.balls, best_weights(record)
        if budget > balls.largest:
            balls = Balls(record.graph.adjacency, min(budget, 2 * max(1, *record.metric.row(0))))
        slack = balls.slack(weights)[: min(budget, self.k or budget) + 1]
        slack[:, list(choice.exclude)] = np.inf
        candidates = np.flatnonzero(slack <= budget - weights.sum() + MARGIN)
        if among is not None:
            candidates = np.intersect1d(candidates, balls.numbers(among))
        chosen = broadcast_within(
            balls, candidates, np.flatnonzero(weights), budget, deadline, choice.include, self.efficient
        )
        return None if chosen is None else dict(sorted(balls.pairs(np.array(chosen, dtype=np.intp))))

    def _fault(self, witness: Powers) -> object:
        crowded = self.efficient and verify.overdominated_vertices(self.graph, witness)
        loud = self.k and max(witness.values(), default=0) > self.k
        return crowded or loud or verify.unheard_vertices(self.graph, witness)


def _capped(record: Record, choice: Choice) -> tuple[Choice, int]:
    """The choice with no power above its vertex's eccentricity, and the cost that this takes away."""
    include = {v: min(power, max(1, *record.metric.row(v))) for v, power in choice.include.items()}
    return Choice(include, choice.exclude), sum(choice.include.values()) - sum(include.values())


def _raised(powers: Powers, choice: Choice) -> Powers:
    return {v: max(powers.get(v, 0), choice.include.get(v, 0)) for v in sorted({*powers, *choice.include})}


def _mended(record: Record, choice: Choice) -> Powers:
    """The free optimum, with each silenced ball inside one at the nearest vertex that may send."""
    powers: Powers = {}
    for center, radius in record.powers.items():
        if center in choice.exclude:
            away = record.metric.row(center)
            center = min((v for v in range(len(away)) if v not in choice.exclude), key=away.__getitem__)
            radius += away[center]
        powers[center] = max(radius, powers.get(center, 0))
    return _raised(powers, choice)
