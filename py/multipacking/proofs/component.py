"""The lemmas of each component: one leaf from the solver's witnesses if they will do, or else a search."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from fractions import Fraction
from math import lcm
from typing import Any, NamedTuple

from multipacking.algorithms.distances.metric import Metric
from multipacking.deadline import Deadline
from multipacking.graph import Graph
from multipacking.results import Solution

__all__ = ["Part", "component_parts"]

# A leaf with a larger denominator is hard to follow, so a rounder one is sought.
_ROUND_ENOUGH = 60
# With more slack there is no room to round.
_ROUNDED_BELOW = 0.9999
# Beyond this order the table of distances takes long, and a search would be hopeless anyway.
_LARGEST_SYMMETRIC = 2000


class Part(NamedTuple):
    """One side of a component, by its own vertex numbers, which `vertices` turns into the graph's.

    `slack` is by how much a single leaf misses the bound, and 1 for any other proof.
    """

    vertices: list[int]
    lemmas: list[dict[str, Any]]
    slack: Fraction


def component_parts(graph: Graph, solution: Solution, deadline: Deadline) -> list[tuple[Part, Part]]:
    """The packing's and the broadcast's part for each component."""
    index = {label: v for v, label in enumerate(graph.labels)}
    packed, sent = set(solution.multipacking.vertices), solution.broadcast.powers
    weights = solution.fractional.weights
    sending: dict[Hashable, list[tuple[int, Fraction]]] = {}
    for (center, radius), amount in solution.fractional.intensities.items():
        sending.setdefault(center, []).append((radius, amount))
    components = graph.components()
    parts = []
    for component in components:
        own = list(enumerate(component.labels))
        size, cost = len(packed.intersection(component.labels)), sum(sent.get(label, 0) for _, label in own)
        balls = {(v, radius): amount for v, label in own for radius, amount in sending.get(label, ())}
        loads = {(v,): weights[label] for v, label in own if label in weights}
        prover = _Prover(component, [index[label] for _, label in own], len(components) == 1, deadline)
        over = sum(radius * amount for (_, radius), amount in balls.items()) - size
        parts.append(
            (
                prover.part("at_most", size, balls, over),
                prover.part("at_least", cost, loads, cost - sum(loads.values())),
            )
        )
    return parts


class _Prover(NamedTuple):
    graph: Graph
    vertices: list[int]
    alone: bool
    deadline: Deadline

    def part(self, key: str, bound: int, rows: Mapping[Any, Fraction], slack: Fraction | int) -> Part:
        """`rows` is the fractional witness. Beside other components, its small slack beats round numbers."""
        lemma = {"vertices": list(range(self.graph.order)), key: bound}
        awkward = (
            self.alone
            and slack < _ROUNDED_BELOW
            and lcm(*(y.denominator for y in rows.values())) > _ROUND_ENOUGH
        )
        if slack < 1 and not awkward:
            leaf = {"balls" if key == "at_most" else "weights": [[*row, str(y)] for row, y in rows.items()]}
            return Part(self.vertices, [{**lemma, "proof": leaf}], Fraction(slack))
        import numpy as np

        from multipacking.algorithms.distances.balls import Balls
        from multipacking.algorithms.distances.symmetry import Symmetry
        from multipacking.proofs.broadcast import BroadcastSearch
        from multipacking.proofs.cases import Case, Relaxed
        from multipacking.proofs.packing import PackingSearch, packing_lemmas

        balls, deadline = (
            Balls(self.graph.adjacency, max([bound, *(row[-1] for row in rows if key == "at_most")])),
            self.deadline,
        )
        balls.deadline, amounts = deadline, np.array(list(map(float, rows.values())))
        symmetry = Symmetry(balls) if not awkward and balls.order <= _LARGEST_SYMMETRIC else None
        if key == "at_least":
            search, weights = BroadcastSearch(balls, bound, symmetry, deadline), np.zeros(balls.order)
            weights[[v for (v,) in rows]] = amounts
            proof = (
                search.leaf(Case(), Relaxed(weights, balls.vertices[:0], amounts[:0]))
                if awkward
                else search.prove()
            )
        elif awkward:
            known = Relaxed(amounts[:0], balls.numbers(list(rows)), amounts)
            proof = PackingSearch(balls, (balls.vertices.tolist(), bound), [], None, deadline).leaf(
                Case(), known
            )
        else:
            lemmas = packing_lemmas(
                Metric(self.graph.adjacency), balls, symmetry, bound, float(slack - 1), deadline
            )
            return Part(self.vertices, lemmas, Fraction(1))
        return Part(self.vertices, [{**lemma, "proof": proof}], Fraction(1))
