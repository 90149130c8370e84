"""One graph's values as true ranges, which are narrowed a step at a time and only on demand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf

from multipacking.algorithms.distances.extent import extent
from multipacking.algorithms.exact.small import SMALL
from multipacking.deadline import Deadline
from multipacking.errors import InputError, require_sound
from multipacking.graph import Graph
from multipacking.scan.spans import Number, Span
from multipacking.solver import solutions
from multipacking.variants.table import VARIANTS

__all__ = ["NAMES", "Known", "Values", "require_name"]

_PARAMETERS = {"mp": "multipacking", "gf": "fractional", "gb": "broadcast"}
_VARIANTS = {row.column: row for row in VARIANTS.values() if row.column}
# Pairs of values of which the first is never above the second.
_ORDER = [(lower, name) for name, row in _VARIANTS.items() for lower in row.at_least]

NAMES = ("n", "m", "rad", "diam", *_PARAMETERS, *_VARIANTS)


def require_name(name: str) -> None:
    if name not in NAMES:
        raise InputError(f"{name!r} is not a value; choose from {', '.join(NAMES)}")


class Known(dict[str, Span]):
    """What is established about a graph of order n and size m. It lacks rad and diam until they are set."""

    def __init__(self, n: int, m: int) -> None:
        super().__init__(dict.fromkeys((*_PARAMETERS, *_VARIANTS), Span(min(n, 1), n)))
        self.update(n=Span(n, n), m=Span(m, m))

    def learn(self, name: str, lower: Number, upper: Number) -> None:
        old = self[name]
        self[name] = new = Span(max(old.lower, lower), min(old.upper, upper))
        require_sound("range", new.lower > new.upper)
        for small, large in _ORDER:
            if name == small and new.lower > old.lower:
                self.learn(large, new.lower, inf)
            elif name == large and new.upper < old.upper:
                self.learn(small, 0, new.upper)


class Values:
    def __init__(self, graph: Graph, deadline: Deadline) -> None:
        self.graph = graph
        self.deadline = deadline
        self.known = Known(graph.order, graph.size)
        self._steps: dict[str, Iterator[bool]] = {}

    def narrow(self, names: Iterable[str]) -> bool:
        """Take one step towards these values. False if they are exact, or nothing more can be done.

        The first step for each value is cheap, so all of those come before any search.
        """
        wanted = [name for name in names if name not in self.known or not self.known[name].exact]
        if fresh := [name for name in wanted if name not in self._steps]:
            name = min(fresh, key=NAMES.index)
            if name in _PARAMETERS:
                together = [other for other in fresh if other in _PARAMETERS]
                self._steps.update(dict.fromkeys(together, self._solve(together)))
            elif name in ("rad", "diam"):
                self._steps["rad"] = self._steps["diam"] = self._measure()
            else:
                self._steps[name] = self._search(name)
            wanted = [name]
        return any(next(self._steps[name], False) for name in wanted)

    def _measure(self) -> Iterator[bool]:
        if (components := len(self.graph.components())) == 1:
            found = extent(self.graph.adjacency, lambda _: self.deadline.passed)
            self.known["rad"] = Span(found.radius_at_least, found.radius)
            self.known["diam"] = Span(len(found.path) - 1, found.diameter_at_most)
        else:
            self.known["rad"] = self.known["diam"] = Span(inf, inf) if components else Span(0, 0)
        yield True

    def _solve(self, names: list[str]) -> Iterator[bool]:
        wanted = [_PARAMETERS[name] for name in names]
        for solution in solutions(self.graph, time_limit=self.deadline.remaining, wanted=wanted):
            for name, parameter in _PARAMETERS.items():
                result = getattr(solution, parameter)
                self.known.learn(name, result.lower, result.upper)
            yield True

    def _search(self, name: str) -> Iterator[bool]:
        if self.graph.order > SMALL:  # Without time, each is greedy, and bounds the others.
            for column in _VARIANTS:
                self._variant(column, 0)
            yield True
        self._variant(name, self.deadline.remaining)
        yield True

    def _variant(self, name: str, time_limit: float) -> None:
        found = _VARIANTS[name].solve(self.graph, time_limit)
        self.known.learn(name, int(found.lower), int(found.upper))
