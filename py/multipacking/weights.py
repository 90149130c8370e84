"""Exact positive vertex weights."""

from __future__ import annotations

import re
import reprlib
import warnings
from collections.abc import Hashable, Iterable, Mapping, Set
from contextlib import suppress
from copy import copy
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import TYPE_CHECKING, Any, Protocol

from multipacking.errors import InputError
from multipacking.graph import Graph

if TYPE_CHECKING:
    import networkx as nx

__all__ = [
    "PerVertex",
    "by_vertex",
    "exact_weight",
    "given_weights",
    "listed_weights",
    "vertex_weights",
    "whole",
]

# The limit on both the length and the exponent of a written weight. Every float is within it.
_MOST_DIGITS = 1000
_WRITTEN = re.compile(
    r"\+?(?:\d+ */ *0*[1-9]\d*|(?:\d+\.?\d*|\.\d+)(?:[eE](?P<exponent>[-+]?\d+))?)", re.ASCII
)


class _Keyed(Protocol):
    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, vertex: Any, /) -> object: ...


class _Itemised(Protocol):
    def items(self) -> Iterable[tuple[Any, object]]: ...


PerVertex = _Keyed | _Itemised | Iterable[tuple[Any, object]]
"""A value for some vertices: a dict, a pandas Series, a networkx view, or pairs."""


def exact_weight(given: object, vertex: Hashable | None = None) -> Fraction:
    """A positive number, or a text for one, as a fraction. A float counts as the decimal it prints as.

    Parameters
    ----------
    given : number or str
        Such as 2, 0.5 or "3/2".
    vertex : hashable, optional
        The vertex that an error names.

    Returns
    -------
    Fraction

    Raises
    ------
    InputError
        If it is no positive number, or has over 1,000 characters or an exponent beyond ±1,000.

    Examples
    --------
    >>> exact_weight("3/2"), exact_weight("0.5"), exact_weight(0.1)
    (Fraction(3, 2), Fraction(1, 2), Fraction(1, 10))
    """
    subject = "a weight" if vertex is None else f"the weight of {vertex!r}"
    weight = Fraction(0)
    if isinstance(given, Rational):
        parts: tuple[Any, Any] = given.numerator, given.denominator  # In Sage these are methods.
        weight = Fraction(*(int(part() if callable(part) else part) for part in parts))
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


def whole(given: Any) -> Any:
    """A whole number of any library as an int. Anything else stays as it is, for the caller to refuse.

    >>> whole(Fraction(4, 2)), whole(2.5), whole(None)
    (2, 2.5, None)
    """
    if isinstance(given, Real):
        number: Any = given
        with suppress(ValueError, OverflowError):
            if int(number) == number:
                return int(number)
    return given


def by_vertex(given: Any, subject: str) -> dict[Any, Any]:
    """A dict from anything with `items` or `keys`, or from (vertex, value) pairs such as `G.degree`.

    A pair with None, as `G.nodes(data=name)` gives for a missing attribute, is left out. `subject` is what
    an InputError calls the values.

    >>> by_vertex([("a", 2), ("b", None)], "weights")
    {'a': 2}
    """
    if isinstance(given, Mapping):
        return dict(given.items())
    expected = f"expected something that maps vertices to {subject}, or (vertex, number) pairs"
    if _has(given, "items"):
        pairs = given.items()
    elif _has(given, "keys") and _has(given, "__getitem__"):
        pairs = ((v, given[v]) for v in given.keys())  # noqa: SIM118 (it need not be iterable)
    elif (pairs := _listed(given)) is None:
        raise InputError(f"{expected}, not {reprlib.repr(given)}")
    values: dict[Any, Any] = {}
    for entry in pairs:
        if (pair := _pair(entry)) is None:
            raise InputError(f"{expected}, and {reprlib.repr(entry)} is no such pair")
        try:
            if pair[0] in values:
                raise InputError(f"the {subject} name {pair[0]!r} twice")
        except TypeError:
            raise InputError(f"{pair[0]!r} is not a vertex of the graph") from None
        values[pair[0]] = pair[1]
    return {v: value for v, value in values.items() if value is not None}


def _has(given: object, method: str) -> bool:
    return callable(getattr(type(given), method, None))


def _listed(given: Any) -> list[Any] | None:
    """The items of an iterable that is no text."""
    try:
        items = None if isinstance(given, str | bytes) else iter(given)
    except TypeError:
        return None
    return None if items is None else list(items)


def _pair(entry: object) -> list[Any] | None:
    items = None if isinstance(entry, Set | Mapping) else _listed(entry)
    return items if items is not None and len(items) == 2 else None


def given_weights(G: nx.Graph[Any], weight: str | PerVertex | None) -> PerVertex | None:
    """What a `weight` argument stands for: itself, or the vertex attribute of that name."""
    if not isinstance(weight, str):
        return weight
    weights = {v: data[weight] for v, data in G.nodes(data=True) if weight in data}
    if len(G) and not weights:
        warnings.warn(f"no vertex has the attribute {weight!r}, so each weighs 1", stacklevel=3)
    return weights


def vertex_weights(graph: Graph, weights: PerVertex | None) -> list[Fraction]:
    """The weight of each vertex in turn. A missing one is the mapping's default unless that is 0, else 1."""
    weight = dict.fromkeys(graph.labels, Fraction(1))
    given = {} if weights is None else by_vertex(weights, "weights")
    if _has(weights, "__missing__"):
        defaults: Any = copy(weights)  # Looking a vertex up may store it.
        for vertex in graph.labels:
            with suppress(KeyError):
                if vertex not in given and (default := defaults[vertex]):
                    given[vertex] = default
    for vertex, number in given.items():
        if vertex not in weight:
            raise InputError(f"{vertex!r} has a weight but is not a vertex of the graph")
        weight[vertex] = exact_weight(number, vertex)
    return list(weight.values())


def listed_weights(graph: Graph, weights: Any) -> list[Fraction]:
    """Like `vertex_weights`, but also takes a plain list with a weight for each vertex in turn."""
    listed = None if _has(weights, "items") or _has(weights, "keys") else _listed(weights)
    if listed is None or any(map(_pair, listed)):
        return vertex_weights(graph, listed or weights)
    if len(listed) != graph.order:
        raise InputError(f"there are {len(listed)} weights for {graph.order} vertices")
    return list(map(exact_weight, listed, graph.labels))
