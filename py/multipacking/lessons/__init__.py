"""The algorithms of the survey, told step by step."""

from __future__ import annotations

from collections.abc import Iterable

from multipacking.errors import InputError, NotApplicable
from multipacking.graph import Graph
from multipacking.lessons.elimination import elimination_lesson, obstacle_picture
from multipacking.lessons.farber import broadcast_lesson, domination_lesson
from multipacking.lessons.frames import Lesson
from multipacking.lessons.matrices import matrix_view
from multipacking.lessons.tree import tree_lesson
from multipacking.weights import PerVertex

__all__ = ["ALGORITHMS", "fitting_lesson", "lesson", "matrix_view", "obstacle_picture"]

ALGORITHMS = ("elimination", "farber", "farber-broadcast", "tree")


def lesson(graph: Graph, algorithm: str, weights: Iterable[object] | PerVertex | None = None) -> Lesson:
    """The whole trace of Algorithm 1, 2, 3 or 4. Only "farber" reads the weights, listed or by vertex.

    Raises NotApplicable if the algorithm does not fit the graph, and InputError if the trace is too large.
    """
    match algorithm:
        case "elimination":
            return elimination_lesson(graph)
        case "farber":
            return domination_lesson(graph, weights)
        case "farber-broadcast":
            return broadcast_lesson(graph)
        case "tree":
            return tree_lesson(graph)
    raise InputError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")


def fitting_lesson(graph: Graph, preferred: str, weights: Iterable[object] | None = None) -> Lesson:
    """The preferred lesson, or else the first that applies. Algorithm 1 applies to every graph.

    Raises the first InputError if each that applies is too large.
    """
    refusals = []
    for algorithm in dict.fromkeys([preferred, "tree", "farber-broadcast", "elimination"]):
        try:
            return lesson(graph, algorithm, weights)
        except NotApplicable:
            continue
        except InputError as error:
            refusals.append(error)
    raise refusals[0]
