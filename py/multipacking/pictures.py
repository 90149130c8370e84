"""What to draw on a graph, ready for JSON. Vertices are indices."""

from typing import Literal, NotRequired, TypedDict

Tone = Literal["focus", "good", "bad"]


class Ball(TypedDict):
    """The vertices within a radius of a centre."""

    center: int
    radius: int


class PaintedBall(Ball):
    """A ball to draw."""

    tone: NotRequired[Tone]
    intensity: NotRequired[str]


class Mark(TypedDict):
    """Rings round vertices, and heavy edges."""

    vertices: NotRequired[list[int]]
    edges: NotRequired[list[tuple[int, int]]]
    tone: Tone


class Redrawing(TypedDict):
    """Another drawing of the vertices. One without a position is left out."""

    positions: list[tuple[float, float] | None]
    edges: list[tuple[int, int]]
    triangles: list[tuple[int, int]]
    """Each as its foot and its tip."""


class Picture(TypedDict, total=False):
    """What to draw on the graph."""

    balls: list[PaintedBall]
    packed: list[int]
    """Drawn as diamonds."""
    notes: list[tuple[int, str]]
    """A few characters under a vertex."""
    weights: list[tuple[int, str]]
    """Notes in the colour of the packing."""
    marks: list[Mark]
    faded: list[int]
    redrawing: Redrawing
