"""The survey's four programs in the LP file format of CPLEX, which HiGHS, Gurobi, SCIP and GLPK read."""

from __future__ import annotations

import json
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from multipacking.algorithms.distances.metric import ball
from multipacking.errors import InputError
from multipacking.graph import Graph

__all__ = ["write_lp"]

# The file then has some 20 MB.
_MOST_ENTRIES = 2_000_000
# Some solvers read no more than 255 characters of a line.
_TERMS_PER_LINE = 10


def write_lp(graph: Graph, *, broadcast: bool, fractional: bool) -> str:
    """x_v_r is the ball of radius r at vertex number v, and y_v is that vertex."""
    if not graph.order:
        raise InputError("a graph without vertices has no program")
    balls = list(_balls(graph))
    if broadcast:
        variables = [f"x_{v}_{r}" for v, r, _ in balls]
        heard: list[list[str]] = [[] for _ in graph.labels]
        for variable, (_, _, members) in zip(variables, balls, strict=True):
            for u in members:
                heard[u].append(variable)
        goal = ["Minimize", f" cost: {_lines([f'{r} x_{v}_{r}' for v, r, _ in balls], ' + ')}"]
        rows = [f" hear_{u}: {_lines(terms, ' + ')} >= 1" for u, terms in enumerate(heard)]
        legend = "x_v_r: the ball of radius r at vertex v"
    else:
        variables = [f"y_{v}" for v in range(graph.order)]
        goal = ["Maximize", f" size: {_lines(variables, ' + ')}"]
        rows = [
            f" ball_{v}_{r}: {_lines([variables[u] for u in members], ' + ')} <= {r}"
            for v, r, members in balls
        ]
        legend = "y_v: the weight of vertex v"
    title = ("fractional " if fractional else "") + ("dominating broadcast" if broadcast else "multipacking")
    names = (f"\\ vertex {v}: {json.dumps(str(label))[:200]}" for v, label in enumerate(graph.labels))
    kinds = [] if fractional else ["Binary", f" {_lines(variables, ' ')}"]
    return "\n".join(
        [f"\\ Optimal {title}. {legend}.", *names, *goal, "Subject To", *rows, *kinds, "End", ""]
    )


def _balls(graph: Graph) -> Iterator[tuple[int, int, list[int]]]:
    """Centre, radius and members, for the radii from 1 to the centre's eccentricity in its component."""
    entries = 0
    for v in range(graph.order):
        distance = ball(graph.adjacency, v, graph.order)
        members, distances = list(distance), list(distance.values())
        for radius in range(1, max(distances[-1], 1) + 1):
            size = bisect_right(distances, radius)
            entries += size
            if entries > _MOST_ENTRIES:
                raise InputError(
                    f"this program is over the limit of {_MOST_ENTRIES:,} entries for an LP file"
                )
            yield v, radius, members[:size]


def _lines(terms: Sequence[str], between: str) -> str:
    """Some solvers read only short lines."""
    starts = range(0, len(terms), _TERMS_PER_LINE)
    return f"\n  {between}".join(between.join(terms[at : at + _TERMS_PER_LINE]) for at in starts)
