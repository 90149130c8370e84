"""The shape of a lesson: an algorithm's steps as sentences and pictures, ready for JSON.

Vertices are indices throughout. Only sentences and facts use the labels.
"""

from typing import Literal, NotRequired, TypedDict

Tone = Literal["focus", "good", "bad"]


class Ball(TypedDict):
    """The vertices within a radius of a centre."""

    center: int
    radius: int


class PaintedBall(Ball):
    """A ball to draw."""

    tone: NotRequired[Tone]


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


class Matrix(TypedDict):
    """Vertices against balls, with a string such as "0101" for each row."""

    rows: list[int]
    columns: list[Ball]
    entries: list[str]


class Margins(TypedDict):
    """What one step writes round the matrix."""

    beside: list[tuple[str, list[str]]]
    """Named lists with a text for each row."""
    below: list[tuple[str, list[str]]]
    """Named lists with a text for each column."""
    rows: list[int]
    """The positions of the rows that the step is about."""
    columns: list[int]
    """The positions of the columns that the step is about."""


class Frame(TypedDict):
    """One step."""

    sentence: str
    picture: Picture
    facts: list[tuple[str, str]]
    """The algorithm's variables, by name."""
    margins: Margins | None


class Lesson(TypedDict):
    """Every step of one run, and the matrix that it works on, if any."""

    frames: list[Frame]
    matrix: Matrix | None
