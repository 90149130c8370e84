"""Frozen results. Each holds a true range, and a witness for the end that a witness can show."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, Generic, NamedTuple, TypeVar

__all__ = [
    "PARAMETERS",
    "Ball",
    "Broadcast",
    "DominatingSet",
    "Fractional",
    "Intensities",
    "Packing",
    "Range",
    "Solution",
    "Weights",
    "exact_text",
    "heaviest",
    "vertex_names",
]

PARAMETERS = ("multipacking", "fractional", "broadcast")

# A fractional multipacking and a fractional broadcast, by vertex index and by (centre, radius).
Weights = dict[int, Fraction]
Intensities = dict[tuple[int, int], Fraction]

# From the lightest argument to the heaviest. A graph reports the heaviest that a component needed.
_METHODS = ("tree", "farber", "duality", "counting", "lp", "lp-bound", "search", "ip", "open")

Number = TypeVar("Number", int, Fraction)


class Ball(NamedTuple):
    """The vertices within `radius` edges of `center`."""

    center: Hashable
    radius: int


@dataclass(frozen=True)
class Range(Generic[Number]):
    """Established bounds on an optimum; `method` says why they meet, or is "open"."""

    lower: Number
    upper: Number
    method: str

    @property
    def proved(self) -> bool:
        return self.lower == self.upper

    @property
    def value(self) -> Number | None:
        """The optimum, or None while the bounds differ."""
        return self.lower if self.proved else None


@dataclass(frozen=True)
class Packing(Range[int]):
    """There are `lower` packed `vertices`."""

    vertices: tuple[Hashable, ...]


@dataclass(frozen=True)
class Broadcast(Range[int]):
    """The positive `powers` add up to `upper`."""

    powers: Mapping[Hashable, int]


@dataclass(frozen=True)
class Fractional(Range[Fraction]):
    """The `weights` add up to `lower`, and the `intensities` times their radii to `upper`."""

    weights: Mapping[Hashable, Fraction]
    intensities: Mapping[Ball, Fraction]


@dataclass(frozen=True)
class DominatingSet(Range[Fraction]):
    """The dominating `vertices` weigh `upper`."""

    vertices: tuple[Hashable, ...]


@dataclass(frozen=True)
class Solution:
    """What is established about mp ≤ mp_f = γb,f ≤ γb for one graph."""

    labels: Sequence[Hashable]
    size: int
    components: int
    multipacking: Packing
    fractional: Fractional
    broadcast: Broadcast
    notes: tuple[str, ...] = ()

    @property
    def order(self) -> int:
        return len(self.labels)

    @property
    def proved(self) -> bool:
        return self.multipacking.proved and self.fractional.proved and self.broadcast.proved

    def to_dict(self) -> dict[str, Any]:
        """The JSON form, with vertices and fractions as strings."""
        name = vertex_names(self.labels)
        fractional = self.fractional
        return {
            "version": 1,
            "graph": {"order": self.order, "size": self.size, "components": self.components},
            "notes": list(self.notes),
            "multipacking": {
                **_integer_fields(self.multipacking),
                "vertices": [name[v] for v in self.multipacking.vertices],
            },
            "fractional": {
                "value": exact_text(fractional.lower) if fractional.proved else None,
                "lower": exact_text(fractional.lower),
                "upper": exact_text(fractional.upper),
                "method": fractional.method,
                "weights": {name[v]: exact_text(weight) for v, weight in fractional.weights.items()},
                "balls": [
                    {"center": name[v], "radius": radius, "intensity": exact_text(intensity)}
                    for (v, radius), intensity in fractional.intensities.items()
                ],
            },
            "broadcast": {
                **_integer_fields(self.broadcast),
                "balls": [{"center": name[v], "radius": power} for v, power in self.broadcast.powers.items()],
            },
        }


def _integer_fields(result: Range[int]) -> dict[str, Any]:
    return {"value": result.value, "lower": result.lower, "upper": result.upper, "method": result.method}


def exact_text(number: int | Fraction) -> str:
    """Like `str`, but free of Python's limit on the digits of an integer."""
    numerator = str(Decimal(number.numerator))
    return numerator if number.denominator == 1 else f"{numerator}/{Decimal(number.denominator)}"


def vertex_names(labels: Sequence[Hashable]) -> dict[Hashable, str]:
    """A different string for each vertex. Strings keep theirs; another vertex yields if it must.

    >>> vertex_names([1, "1", 2])
    {1: '1 (int)', '1': '1', 2: '2'}
    """
    taken = {label for label in labels if isinstance(label, str)}
    names: dict[Hashable, str] = {}
    for label in labels:
        name = _text(label)
        if not isinstance(label, str):
            while name in taken:
                name += f" ({type(label).__name__})"
            taken.add(name)
        names[label] = name
    return names


def _text(label: Hashable) -> str:
    if isinstance(label, frozenset):  # Its own text depends on the hash seed.
        return "{" + ", ".join(sorted(map(_text, label))) + "}"
    return str(label)


def heaviest(methods: Iterable[str]) -> str:
    """The method that a graph reports, given those of its components."""
    return max(set(methods), key=_METHODS.index, default="duality")
