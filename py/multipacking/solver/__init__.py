"""The three values of a graph, component by component. schedule.py lists the stages in their order."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from multipacking.deadline import Deadline
from multipacking.errors import InputError
from multipacking.graph import Graph
from multipacking.results import PARAMETERS, Solution
from multipacking.solver.methods import METHODS, Method
from multipacking.solver.record import Record, assemble

__all__ = ["METHODS", "solutions", "solve_components", "solve_graph"]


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


def _method(name: str) -> Method:
    if name not in METHODS:
        raise InputError(f"unknown method {name!r}; choose from {', '.join(METHODS)}")
    return METHODS[name]
