"""What the page is sent about a proof, and the case of the proof that a frame belongs to.

Many frames share a scene, which is sent once. The page draws a frame's picture over its scene, and adds up
the scene's rows to show the running count under each vertex. The reply thus grows with the proof, and not
with the number of frames times the number of vertices.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple, NotRequired, TypedDict

from multipacking.pictures import Ball, PaintedBall, Picture
from multipacking.verify.proof import Items, Lemma, multipliers

__all__ = ["MOST_DIGITS", "MOST_ROWS", "Case", "Frame", "Row", "Scene", "lit", "painted", "whole_multipliers"]

# A count with more balls and lemmas shows this many one by one, and adds the rest in one step.
MOST_ROWS = 60
# Longer numbers are not printed. Sums of shorter ones are exact in JavaScript.
MOST_DIGITS = 12


class Row(TypedDict):
    """A ball or an earlier lemma, and how many times it is counted."""

    ball: NotRequired[Ball]
    lemma: NotRequired[int]
    times: int


class Scene(TypedDict, total=False):
    """What stays the same over the frames of one argument."""

    picture: Picture
    within: int
    """The lemma that is being proved, if it is about only some of the vertices."""
    barred: list[tuple[int, int]]
    """The balls that the case rules out. A vertex that is ruled out has radius 0."""
    rows: list[Row]
    """What the diamonds are counted in."""
    cover: list[Ball]
    """The balls of a broadcast that is laid over the diamonds."""
    tokens: list[tuple[int, int]]
    exceptions: list[Ball]
    """The balls that hold more tokens than their cost allows."""


class Frame(TypedDict):
    """One step of the walk."""

    sentence: str
    scene: Scene
    title: NotRequired[str]
    picture: NotRequired[Picture]
    ringed: NotRequired[int]
    """A lemma whose vertices get a ring."""
    counted: NotRequired[int]
    """How many of the scene's rows have been counted."""
    skippable: NotRequired[bool]
    """The step shows one ball of several, and a later step sums them up."""


class Case(NamedTuple):
    """A lemma, with what is supposed (`taken`) and ruled out (`barred`) at this point of its proof."""

    lemma: Lemma
    names: list[str]
    taken: Items = frozenset()
    barred: Items = frozenset()

    @property
    def whole(self) -> bool:
        """Whether the lemma is about all the vertices."""
        return len(self.lemma.members) == self.lemma.graph.order

    def scene(self) -> Scene:
        """Return a new scene that shows the assumptions."""
        scene: Scene = {}
        if self.taken and self.lemma.side == "multipacking":
            scene["picture"] = {"packed": sorted(v for v, _ in self.taken)}
        elif self.taken:
            scene["picture"] = {
                "balls": [{"center": v, "radius": radius, "tone": "good"} for v, radius in sorted(self.taken)]
            }
        if self.barred:
            scene["barred"] = sorted(self.barred)
        if not self.whole:
            scene["within"] = len(self.lemma.earlier)
        return scene


def painted(balls: Iterable[Ball]) -> Picture:
    """Return a picture of the balls, each in a colour of its own."""
    return {"balls": [PaintedBall(center=ball["center"], radius=ball["radius"]) for ball in balls]}


def lit(center: int, radius: int) -> Picture:
    """Return a picture of the one ball that a step is about."""
    return {"balls": [{"center": center, "radius": radius, "tone": "focus"}]}


def whole_multipliers(
    rows: Iterable[list[Any]], lemmas: Iterable[list[Any]]
) -> tuple[Counter[tuple[int, ...]], Counter[int], int]:
    """Clear a leaf's denominators. Return its rows' multipliers, its lemmas' and the common denominator.

    An entry that is given twice is added up, and one with multiplier 0 is dropped.
    """
    entries = [(tuple(key), y) for *key, y in rows] + [(index, y) for index, y in lemmas]
    numerators, unit = multipliers([y for _, y in entries])
    of_rows: Counter[tuple[int, ...]] = Counter()
    of_lemmas: Counter[int] = Counter()
    for (key, _), numerator in zip(entries, numerators, strict=True):
        if isinstance(key, tuple):
            of_rows[key] += numerator
        else:
            of_lemmas[key] += numerator
    return +of_rows, +of_lemmas, unit
