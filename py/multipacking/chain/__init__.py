"""The known bounds on one graph, each with its witness:

⌈(diam + 1)/3⌉ ≤ mp ≤ mp_f ≤ γb ≤ min(rad, γ),    n·w* ≤ mp_f,    γb ≤ 2·mp, 2·mp + 3, 3·mp − 2
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypedDict

from multipacking import variants, verify
from multipacking.algorithms.distances.extent import Extent, Stop, extent, largest_balls
from multipacking.algorithms.heuristics.greedy import dominate
from multipacking.chain.inequalities import (
    Bound,
    Span,
    UniformRow,
    domination_bound,
    path_bound,
    radius_bound,
    ratio_bounds,
    uniform_bound,
)
from multipacking.deadline import Deadline
from multipacking.errors import require_sound
from multipacking.graph import Graph
from multipacking.pictures import Picture
from multipacking.results import Solution
from multipacking.solver import solve_graph

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["Report", "bounds_chain", "known_bounds", "labelled"]

# Work is counted in vertices and edge ends visited. This much is done whatever the time limit.
_QUICK_WORK = 500_000
# The uniform weight and its recheck search from every vertex, which is not tried beyond this.
_MOST_WORK = 150_000_000


class Report(TypedDict):
    """The lower bounds, then the upper ones, always in the same order. Vertices are indices."""

    bounds: list[Bound]
    uniform: list[UniformRow]


def bounds_chain(
    graph: Graph, *, time_limit: float | None = None, solution: Solution | None = None
) -> Iterator[Report]:
    """Ever fuller reports with checked witnesses. The first solves nothing, and the last is final.

    A `solution` of this graph saves solving it again. The null graph has no bounds.

    >>> *_, report = bounds_chain(Graph.from_edges("abcd", [(0, 1), (1, 2), (2, 3)]))
    >>> report["bounds"][0]["statement"]
    'mp ≥ ⌈(diam + 1)/3⌉ = 2'
    """
    deadline = Deadline.after(time_limit)
    if not graph.order:
        yield {"bounds": [], "uniform": []}
        return
    facts = _Facts(Graph(range(graph.order), graph.adjacency))
    latest = None
    for _ in facts.improve(deadline, solution):
        if (report := facts.report()) != latest:
            latest = report
            yield report


def known_bounds(G: nx.Graph[Any], *, time_limit: float | None = None) -> dict[str, Any]:
    """The final report for a networkx graph, with its own vertices in the witnesses.

    >>> import networkx as nx
    >>> known_bounds(nx.petersen_graph())["chain"][1]["statement"]
    'mp_f ≥ n·w* = 2'
    """
    graph = Graph.from_networkx(G)
    *_, report = bounds_chain(graph, time_limit=time_limit)
    return labelled(report, graph.labels)


def labelled(report: Report, names: Sequence[Hashable]) -> dict[str, Any]:
    """The report with names for its vertices, and with a witness in place of each picture."""
    return {
        "chain": [
            {
                **{field: value for field, value in bound.items() if field != "picture"},
                "witness": _witness(bound["picture"], names) if bound["picture"] else None,
            }
            for bound in report["bounds"]
        ],
        "uniform": [{**row, "center": names[row["center"]]} for row in report["uniform"]],
    }


def _witness(picture: Picture, names: Sequence[Hashable]) -> dict[str, Any]:
    if "weights" in picture:
        return {"weights": {names[v]: weight for v, weight in picture["weights"]}}
    if "packed" in picture:
        edges = [[names[u], names[v]] for mark in picture["marks"] for u, v in mark["edges"]]
        return {"vertices": [names[v] for v in picture["packed"]], "edges": edges}
    return {"balls": [{"center": names[b["center"]], "radius": b["radius"]} for b in picture["balls"]]}


@dataclass(frozen=True)
class _Part:
    """A component, labelled by the indices of the whole graph."""

    graph: Graph
    extent: Extent

    def vertex(self, v: int) -> int:
        label = self.graph.labels[v]
        assert isinstance(label, int)
        return label


class _Facts:
    """What is established so far. Each witness is checked as it comes in."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.search_work = graph.order + 2 * graph.size
        self.quick_searches = max(4, _QUICK_WORK // self.search_work)
        self.paths: list[list[int]] = []
        self.uniform: list[UniformRow] = []
        self.solution: Solution | None = None
        self.dominators = sorted(dominate(graph.adjacency, [1] * graph.order))
        require_sound("dominating set", verify.unheard_vertices(graph, dict.fromkeys(self.dominators, 1)))
        self.domination_at_least = 0

    def improve(self, deadline: Deadline, solution: Solution | None) -> Iterator[None]:
        """Pause after each stage, the cheapest first."""
        self.solution = solution
        self._measure(self._stop(Deadline.after(0)))
        self._weigh(Deadline.after(0))
        yield
        if any(lower < upper for lower, upper in (self._spaced(), self._radius())):
            self._measure(self._stop(deadline.share(0.25)))
            yield
        if not self.uniform:
            self._weigh(deadline.share(0.2))
            yield
        if solution is None:
            self.solution = solve_graph(self.graph, time_limit=deadline.share(0.5).remaining)
            yield
        if self._domination()[0] < len(self.dominators) and not deadline.passed:
            found = variants.dominating_set(self.graph, time_limit=deadline.remaining)
            chosen = set(found.vertices)
            self.dominators = min(
                [v for v in range(self.graph.order) if v in chosen], self.dominators, key=len
            )
            self.domination_at_least = int(found.lower)
            yield

    def _stop(self, deadline: Deadline) -> Stop:
        return lambda searches: searches >= self.quick_searches and deadline.passed

    def _measure(self, stop: Stop) -> None:
        self.parts = [_Part(part, extent(part.adjacency, stop)) for part in self.graph.components()]
        paths = [list(map(part.vertex, part.extent.path)) for part in self.parts]
        if paths != self.paths:
            for part, path in zip(self.parts, paths, strict=True):
                require_sound("multipacking", verify.overfull_ball(part.graph, path[::3]))
        self.paths = paths
        self.powers = {part.vertex(part.extent.center): max(1, part.extent.radius) for part in self.parts}
        require_sound("broadcast", verify.unheard_vertices(self.graph, self.powers))

    def _weigh(self, deadline: Deadline) -> None:
        order = self.graph.order
        if order * self.search_work > _MOST_WORK:
            return
        balls = largest_balls(self.graph.adjacency, max(self.powers.values()), self._stop(deadline))
        if balls is None:
            return
        weights = [Fraction(radius, size) for radius, (_, size) in enumerate(balls, 1)]
        least = min(weights)
        require_sound(
            "uniform weight", verify.overweight_ball(self.graph, dict.fromkeys(range(order), least))
        )
        self.uniform = [
            {"radius": radius, "center": center, "size": size, "weight": str(w), "least": w == least}
            for radius, ((center, size), w) in enumerate(zip(balls, weights, strict=True), 1)
        ]

    def _spaced(self) -> Span:
        return (
            sum(len(path[::3]) for path in self.paths),
            sum(part.extent.diameter_at_most // 3 + 1 for part in self.parts),
        )

    def _radius(self) -> Span:
        return sum(max(1, part.extent.radius_at_least) for part in self.parts), sum(self.powers.values())

    def _domination(self) -> Span:
        known = self.solution.broadcast.lower if self.solution else 0
        return max(self._spaced()[0], known, self.domination_at_least), len(self.dominators)

    def _multipacking(self) -> Span:
        lower, upper = self._spaced()[0], min(self._radius()[1], len(self.dominators))
        if self.solution is None:
            return lower, upper
        return max(lower, self.solution.multipacking.lower), min(upper, self.solution.multipacking.upper)

    def report(self) -> Report:
        components = len(self.parts)
        bounds = [path_bound(self.paths, self._spaced())]
        if self.uniform:
            optimum = self.solution.fractional.value if self.solution else None
            bounds.append(uniform_bound(self.graph.order, self.uniform, optimum))
        bounds.append(radius_bound(self.powers, self._radius(), lone=not all(self.graph.adjacency)))
        bounds.append(domination_bound(self.dominators, self._domination(), self._radius(), components))
        bounds += ratio_bounds(self._multipacking(), components)
        return {"bounds": bounds, "uniform": self.uniform}
