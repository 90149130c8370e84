"""Exact positive vertex weights, and the recheck of a lightest dominating set."""

from __future__ import annotations

import re
import warnings
from collections.abc import Collection, Hashable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import TYPE_CHECKING, Any

from .errors import InputError
from .graph import Adjacency, Graph
from .record import require_sound

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["exact_weight", "given_weights", "require_optimal_domination", "vertex_weights"]

# The limit on both the length and the exponent of a written weight. Every float is within it.
_MOST_DIGITS = 1000
_WRITTEN = re.compile(
    r"\+?(?:\d+ */ *0*[1-9]\d*|(?:\d+\.?\d*|\.\d+)(?:[eE](?P<exponent>[-+]?\d+))?)", re.ASCII
)


def exact_weight(given: object, vertex: Hashable | None = None) -> Fraction:
    """A positive number, or a text for one, as a fraction. An InputError names the `vertex`, if given.

    A float counts as the decimal it prints as.

    >>> exact_weight("3/2"), exact_weight("0.5"), exact_weight(0.1)
    (Fraction(3, 2), Fraction(1, 2), Fraction(1, 10))
    """
    subject = "a weight" if vertex is None else f"the weight of {vertex!r}"
    weight = Fraction(0)
    if isinstance(given, Rational):
        weight = Fraction(int(given.numerator), int(given.denominator))
    elif isinstance(given, Real | Decimal | str):
        text = str(given).strip()
        if len(text) > _MOST_DIGITS:
            raise InputError(f"{subject} has {len(text):,} characters; the limit is {_MOST_DIGITS:,}")
        if written := _WRITTEN.fullmatch(text):
            if abs(int(written["exponent"] or 0)) > _MOST_DIGITS:
                raise InputError(f"{subject}, {text}, has an exponent beyond ±{_MOST_DIGITS:,}")
            weight = Fraction(text.replace(" ", ""))
    if weight <= 0:
        raise InputError(f"{subject} must be a positive number such as 2, 0.5 or 3/2, not {given!r}")
    return weight


def given_weights(G: nx.Graph[Any], weight: str | Mapping[Any, object] | None) -> Mapping[Any, object] | None:
    """The mapping that a `weight` argument stands for: itself, or the vertex attribute of that name."""
    if not isinstance(weight, str):
        return weight
    weights = {v: data[weight] for v, data in G.nodes(data=True) if weight in data}
    if len(G) and not weights:
        warnings.warn(f"no vertex has the attribute {weight!r}, so each weighs 1", stacklevel=3)
    return weights


def vertex_weights(graph: Graph, weights: Mapping[Any, object] | None) -> list[Fraction]:
    """The weight of each vertex in turn, which is 1 where none is given."""
    weight = dict.fromkeys(graph.labels, Fraction(1))
    for vertex, given in (weights or {}).items():
        if vertex not in weight:
            raise InputError(f"{vertex!r} has a weight but is not a vertex of the graph")
        weight[vertex] = exact_weight(given, vertex)
    return list(weight.values())


def require_optimal_domination(
    adjacency: Adjacency,
    weights: Sequence[int | Fraction],
    chosen: Collection[int],
    dual: Mapping[int, int | Fraction],
) -> None:
    """Raise SolverError unless the set dominates, and weighs as much as a feasible dual solution."""
    dominated = set(chosen).union(*(adjacency[v] for v in chosen))
    require_sound("dominating set", len(dominated) < len(adjacency))
    room = list(weights)
    for v, amount in dual.items():
        for u in v, *adjacency[v]:
            room[u] -= amount
    require_sound("dual solution", any(amount < 0 for amount in (*room, *dual.values())))
    require_sound("pair of optima", sum(dual.values()) != sum(weights[v] for v in chosen))
