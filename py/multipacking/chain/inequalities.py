"""Each bound as a statement, a sentence and a picture of its witness. Vertices are indices."""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise
from typing import Literal, TypedDict

from multipacking.pictures import Picture

__all__ = [
    "Bound",
    "Span",
    "UniformRow",
    "domination_bound",
    "path_bound",
    "radius_bound",
    "ratio_bounds",
    "uniform_bound",
]

_Parameter = Literal["multipacking", "fractional", "broadcast"]
_SIDES = {"multipacking": "mp ≥", "fractional": "mp_f ≥", "broadcast": "γb ≤"}
# Links name a bound by its key, so no key may change.
_NAMES = {
    "path": "Diametrical path",
    "uniform": "Uniform weight",
    "radius": "Radius",
    "domination": "Domination number",
    "islam": "Islam (preprint)",
    "beaudou": "Beaudou, Brewster and Foucaud",
    "hartnell": "Hartnell and Mynhardt",
}

Span = tuple[int, int]
"""The least and the most that a number can be."""


class Bound(TypedDict):
    """One inequality. `lower` and `upper` enclose its own value; `value` is None until they meet."""

    key: str
    name: str
    statement: str
    sentence: str
    picture: Picture | None
    parameter: _Parameter
    side: Literal["lower", "upper"]
    value: str | None
    lower: str
    upper: str
    standing: Literal["published", "preprint"]


class UniformRow(TypedDict):
    """A largest ball of one radius, and w(r): the most that each of its vertices can weigh."""

    radius: int
    center: int
    size: int
    weight: str
    least: bool


def path_bound(paths: list[list[int]], span: Span) -> Bound:
    """`paths` has the longest shortest path found in each component."""
    formula = "⌈(diam + 1)/3⌉"
    sentence = (
        "Take every third vertex of a longest shortest path. A ball of radius r meets that path within a "
        "stretch of 2r + 1 vertices, so it holds at most r of those taken. They form a multipacking."
    )
    if len(paths) > 1:
        formula = f"Σ {formula}"
        sentence += " The sum is over the components."
    elif span[0] == span[1]:
        sentence += f" This path has length {len(paths[0]) - 1}."
    picture: Picture = {
        "packed": [v for path in paths for v in path[::3]],
        "marks": [{"edges": [edge for path in paths for edge in pairwise(path)], "tone": "focus"}],
    }
    return _bound("path", "multipacking", formula, span, sentence, picture)


def uniform_bound(order: int, table: list[UniformRow], optimum: Fraction | None) -> Bound:
    """`optimum` is mp_f, if that is known."""
    row = next(row for row in table if row["least"])
    total = order * Fraction(row["weight"])
    sentence = (
        f"Give each of the n vertices the weight w* = {row['weight']}. Then no ball of radius r holds more "
        f"weight than r. A larger weight would be too much for a ball of radius {row['radius']} that "
        f"contains {row['size']} of the vertices. "
    )
    if total == optimum:
        sentence += "Equal weights are optimal here, as they are on every vertex-transitive graph."
    elif optimum is None:
        sentence += "Equal weights are optimal if the graph is vertex-transitive."
    else:
        sentence += "Unequal weights do better here, so the graph is not vertex-transitive."
    picture: Picture = {
        "balls": [{"center": row["center"], "radius": row["radius"]}],
        "weights": [(v, row["weight"]) for v in range(order)],
    }
    return _bound("uniform", "fractional", "n·w*", (total, total), sentence, picture)


def radius_bound(powers: dict[int, int], span: Span, *, lone: bool) -> Bound:
    """`powers` has one ball for each component; `lone` says that some component is a single vertex."""
    formula = "max(rad, 1)" if lone else "rad"
    sentence = "One transmitter at a central vertex reaches every vertex if its power is the graph's radius."
    if len(powers) > 1:
        formula = f"Σ {formula}"
        sentence = (
            "In each component, one transmitter at a central vertex reaches every vertex if its power is the "
            "component's radius."
        )
    if lone:
        sentence += " An isolated vertex has radius 0 but still needs power 1."
    picture: Picture = {"balls": [{"center": v, "radius": power} for v, power in powers.items()]}
    return _bound("radius", "broadcast", formula, span, sentence, picture)


def domination_bound(dominators: list[int], span: Span, radius: Span, components: int) -> Bound:
    """`radius` encloses the bound from the radius, with which this one is compared."""
    sentence = (
        "Transmitters of power 1 on a dominating set reach every vertex. The smallest such set has size γ."
    )
    least = min(span[1], radius[1])
    if components == 1 and least == min(span[0], radius[0]) > 1:
        sentence += f" Together with the bound from the radius, this gives γb ≤ min(rad, γ) = {least}."
    picture: Picture = {"balls": [{"center": v, "radius": 1} for v in dominators]}
    return _bound("domination", "broadcast", "γ", span, sentence, picture)


def ratio_bounds(mp: Span, components: int) -> list[Bound]:
    """The bounds on γb in terms of mp, the newest first. Each holds per component, and is added up."""

    def bound(key: str, factor: int, constant: int, sentence: str) -> Bound:
        tail = f" + {constant}" if constant > 0 else f" − {-constant}" if constant else ""
        span = factor * mp[0] + constant, factor * mp[1] + constant
        return _bound(key, "broadcast", f"{factor}·mp{tail}", span, sentence, None)

    twice = bound(
        "islam",
        2,
        0,
        "The preprint arXiv:2608.20036 claims this bound, which would answer Problem 3 of Teshima's survey. "
        "No value shown here relies on it.",
    )
    twice["standing"] = "preprint"
    published = "This bound holds for every connected graph (arXiv:1803.02550)."
    if components > 1:
        published += f" Each of the {components} components adds 3."
    thrice = "This bound holds for every graph with mp ≥ 2, such as this one."
    if mp[0] < 2:
        thrice = "This follows from rad ≤ diam < 3·mp. The better bound 3·mp − 2 needs mp ≥ 2, " + (
            "and here mp = 1." if mp[1] == 1 else "which has not been proved here."
        )
    return [
        twice,
        bound("beaudou", 2, 3 * components, published),
        # Several components give γb ≤ 3·mp − 1 each, hence 3·mp − 2 in all.
        bound("hartnell", 3, -2 if mp[0] >= 2 else -1, thrice),
    ]


def _bound(
    key: str,
    parameter: _Parameter,
    formula: str,
    span: Span | tuple[Fraction, Fraction],
    sentence: str,
    picture: Picture | None,
) -> Bound:
    lower, upper = map(str, span)
    outcome = f" = {lower}" if lower == upper else f", which is between {lower} and {upper}"
    return {
        "key": key,
        "name": _NAMES[key],
        "statement": f"{_SIDES[parameter]} {formula}{outcome}",
        "sentence": sentence,
        "picture": picture,
        "parameter": parameter,
        "side": "upper" if parameter == "broadcast" else "lower",
        "value": lower if lower == upper else None,
        "lower": lower,
        "upper": upper,
        "standing": "published",
    }
