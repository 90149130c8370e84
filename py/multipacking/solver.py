"""Picks the methods for each component, cheapest first, and stops as soon as the bounds meet."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress

from .algorithms import bounds, greedy
from .algorithms.chordal.farber import solve_strongly_chordal
from .algorithms.chordal.limits import TooLarge
from .algorithms.chordal.recognition import find_ordering, obstacle
from .algorithms.cycles import require_forest
from .algorithms.simplex import solve_tiny_lp
from .algorithms.trees import solve_tree
from .deadline import NEVER, Deadline
from .errors import InputError
from .graph import Graph
from .record import Record, assemble, require_sound
from .results import PARAMETERS, Solution

__all__ = ["METHODS", "solutions", "solve_components", "solve_graph"]

# Up to this order a graph is packed from every root, and its linear program is solved in integers.
_TINY = 9

# Up to this order, Algorithm 3 is quicker than the linear program on a strongly chordal graph.
_FARBER_UP_TO = 120

# However short the time limit, there is this long to find that Farber's method does not apply.
_RECOGNITION_SECONDS = 0.2

# A method improves the records, and pauses whenever they are worth showing and more work follows.
_Method = Callable[[list[Record], Collection[str], Deadline], Iterator[None]]


def solutions(
    graph: Graph,
    *,
    method: str = "auto",
    time_limit: float | None = None,
    wanted: Collection[str] = PARAMETERS,
) -> Iterator[Solution]:
    """Checked, ever tighter solutions. The first needs no SciPy, and the last is that of `solve_graph`."""
    _require_parameters(wanted)
    records = [Record(component) for component in graph.components()]
    latest = None
    for _ in _method(method)(records, wanted, Deadline.after(time_limit)):
        if (solution := assemble(graph, records)) != latest:
            latest = solution
            yield solution
    if (solution := assemble(graph, records)) != latest:
        yield solution


def solve_graph(
    graph: Graph,
    *,
    method: str = "auto",
    time_limit: float | None = None,
    wanted: Collection[str] = PARAMETERS,
) -> Solution:
    """The final solution alone. Parameters that are not `wanted` may be left as ranges."""
    return assemble(graph, solve_components(graph, method, time_limit, wanted))


def solve_components(
    graph: Graph, method: str, time_limit: float | None, wanted: Collection[str]
) -> list[Record]:
    """The final record of each component, which `assemble` has yet to check."""
    _require_parameters(wanted)
    deadline = Deadline.after(time_limit)
    records = [Record(component) for component in graph.components()]
    for _ in _method(method)(records, wanted, deadline):
        pass
    return records


def _require_parameters(wanted: Collection[str]) -> None:
    if unknown := [name for name in wanted if name not in PARAMETERS]:
        raise InputError(f"unknown parameter {unknown[0]!r}; choose from {', '.join(PARAMETERS)}")


def _method(name: str) -> _Method:
    if name not in METHODS:
        raise InputError(f"unknown method {name!r}; choose from {', '.join(METHODS)}")
    return METHODS[name]


def _auto(records: list[Record], wanted: Collection[str], deadline: Deadline) -> Iterator[None]:
    def unsettled() -> list[Record]:
        return [record for record in records if any(map(record.is_open, wanted))]

    for record in records:
        if record.graph.size < record.graph.order:
            _solve_as_tree(record)
        else:
            _bound(record, deadline)
    if records := unsettled():
        yield
    for record in records:
        if deadline.passed:
            break
        if record.graph.order <= _TINY:
            record.offer_fractional(*solve_tiny_lp(record.metric, record.cost), deadline)
        elif record.graph.order <= _FARBER_UP_TO:
            with suppress(TimeoutError):
                if ordering := find_ordering(record.graph.adjacency, deadline):
                    _solve_by_farber(record, ordering, deadline)
    if records := unsettled():
        yield
        yield from _programs(records, wanted, deadline, always=False)


def _ip(records: list[Record], wanted: Collection[str], deadline: Deadline) -> Iterator[None]:
    for record in records:
        record.offer_broadcast(dict([bounds.central_ball(record.metric)]))
    yield
    yield from _programs(records, wanted, deadline, always=True)


def _farber(records: list[Record], _wanted: Collection[str], deadline: Deadline) -> Iterator[None]:
    """Algorithm 3. Under a time limit, a component that is too much for it keeps its first bounds."""
    recognition = Deadline.after(max(deadline.remaining, _RECOGNITION_SECONDS))
    orderings = []
    for record in records:
        with suppress(TimeoutError):
            if (ordering := find_ordering(record.graph.adjacency, recognition)) is None:
                raise obstacle(Graph(record.labels, record.graph.adjacency), recognition)
            orderings.append((record, ordering))
    for record, ordering in orderings:
        try:
            _solve_by_farber(record, ordering, deadline)
        except (TimeoutError, TooLarge):
            if deadline == NEVER:
                raise
    for record in records:
        if record.algorithm is None:
            _bound(record, deadline)
    return iter(())


def _tree(records: list[Record], _wanted: Collection[str], _deadline: Deadline) -> Iterator[None]:
    for record in records:
        require_forest(Graph(record.labels, record.graph.adjacency))
        _solve_as_tree(record)
    return iter(())


METHODS: dict[str, _Method] = {"auto": _auto, "ip": _ip, "farber": _farber, "tree": _tree}


def _solve_as_tree(record: Record) -> None:
    packing, powers = solve_tree(record.graph.adjacency)
    record.offer_packing(packing)
    record.offer_broadcast(powers)
    record.algorithm = "tree"


def _solve_by_farber(record: Record, ordering: list[int], deadline: Deadline) -> None:
    packing, powers = solve_strongly_chordal(record.graph, ordering, deadline)
    record.offer_packing(packing)
    record.offer_broadcast(powers)
    require_sound("pair of optima", len(record.packing) != record.cost)
    record.algorithm = "farber"


def _bound(record: Record, deadline: Deadline) -> None:
    """From above one central ball or a dominating set, from below greedy packings."""
    metric = record.metric
    center, radius = bounds.central_ball(metric)
    record.offer_broadcast({center: radius})
    if radius == 1:
        return
    path = bounds.long_path(metric, center)
    record.offer_packing(path[::3])
    adjacency = metric.adjacency
    if len(adjacency) <= (radius - 1) * (1 + max(map(len, adjacency))):
        for order in *greedy.farthest_first(metric, path[:1]), None:
            record.offer_broadcast(dict.fromkeys(greedy.dominate(adjacency, [1] * len(adjacency), order), 1))
    if len(record.packing) < record.cost:
        roots = [center, path[0], path[-1]]
        if record.graph.order <= _TINY:
            roots = [v for v in range(record.graph.order) if max(metric.row(v)) > 2]
        orders = greedy.farthest_first(metric, roots)
        greedy.improve_packing(record, orders, deadline.share(0.5))
    record.check()  # Now, while its time still counts towards the limit.


def _programs(
    records: list[Record], wanted: Collection[str], deadline: Deadline, always: bool
) -> Iterator[None]:
    """The linear programs, then the integer programs for the gaps that remain."""
    if not records or deadline.passed:
        return
    from .search import Search

    searches = [Search(record, always) for record in records]
    stages = [("fractional", Search.fractional, 1.0)]
    if "broadcast" in wanted:
        stages.append(("broadcast", Search.broadcast, 0.5))
    if "multipacking" in wanted:
        stages.append(("multipacking", Search.multipacking, 1.0))
    if "broadcast" in wanted and not always:  # Again, with any time that the packings left over.
        stages.append(("broadcast", Search.broadcast, 1.0))
    for parameter, stage, part in stages:
        waiting = [search for search in searches if always or search.record.is_open(parameter)]
        if waiting:
            yield
        waiting.sort(key=lambda search: search.record.graph.order)
        stage_deadline = deadline.share(part)
        for search in waiting:
            if not stage_deadline.passed:
                search.balls.deadline = stage_deadline
                with suppress(TimeoutError):
                    stage(search, stage_deadline)
