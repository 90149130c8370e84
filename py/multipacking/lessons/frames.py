"""The shape of a lesson: an algorithm's steps as sentences and pictures, ready for JSON.

Vertices are indices throughout. Only sentences and facts use the labels.
"""

from typing import TypedDict

from multipacking.lessons.introductions import INTRODUCTIONS, Introduction
from multipacking.lessons.pseudocode import code
from multipacking.pictures import Ball, Picture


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
    words: dict[str, str]
    """For the name of each list, a word that says what it holds."""
    rows: list[int]
    """The positions of the rows that the step is about."""
    columns: list[int]
    """The positions of the columns that the step is about."""


class Frame(TypedDict):
    """One step."""

    line: int
    """Of the lesson's `code`, from 0."""
    sentence: str
    picture: Picture
    facts: list[tuple[str, str]]
    """The algorithm's variables, by name."""
    margins: Margins | None


class Lesson(TypedDict):
    """Every step of one run, and the matrix that it works on, if any."""

    algorithm: str
    introduction: str
    """The goal and the idea, to be shown with the first step."""
    legend: list[tuple[str, str]]
    """The symbols and terms, each with its meaning."""
    code: list[str]
    frames: list[Frame]
    matrix: Matrix | None
    stuck: bool
    """Whether the run ends at an obstacle instead of a result."""


def lesson_of(
    algorithm: str,
    frames: list[Frame],
    matrix: Matrix | None = None,
    *,
    introduction: Introduction | None = None,
    stuck: bool = False,
) -> Lesson:
    """With the algorithm's pseudocode, and its usual introduction unless another is given."""
    text, legend = introduction or INTRODUCTIONS[algorithm]
    return {
        "algorithm": algorithm,
        "introduction": text,
        "legend": list(legend),
        "code": code(algorithm),
        "frames": frames,
        "matrix": matrix,
        "stuck": stuck,
    }
