"""Algorithms 2 and 3 as lessons: the matrix, with y and T beside it and w, h and x below."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from multipacking import verify
from multipacking.algorithms.chordal.farber import Amount, Farber, StepKind
from multipacking.algorithms.chordal.matrices import BallMatrix, broadcast_matrix, neighbourhood_matrix
from multipacking.algorithms.chordal.recognition import strong_ordering
from multipacking.errors import listing, require_sound
from multipacking.graph import Graph
from multipacking.lessons.frames import Frame, Lesson, Margins, lesson_of
from multipacking.lessons.limits import SHOWN_CELLS, collect
from multipacking.lessons.matrices import ball_name, shown
from multipacking.lessons.pseudocode import line_of
from multipacking.pictures import Picture
from multipacking.results import exact_text
from multipacking.verify.chordal import has_gamma, ordering_fault
from multipacking.verify.domination import require_optimal_domination
from multipacking.weights import PerVertex, listed_weights

__all__ = ["FarberStory", "Told", "broadcast_lesson", "domination_lesson"]


def domination_lesson(graph: Graph, weights: Iterable[object] | PerVertex | None) -> Lesson:
    """Algorithm 2, in the graph's own order if that is a strong elimination ordering."""
    exact = listed_weights(graph, weights)
    ordering: Sequence[int] = range(graph.order)
    if ordering_fault(graph.adjacency, ordering):
        ordering = strong_ordering(graph)
    return _lesson(FarberStory(graph, neighbourhood_matrix(graph.adjacency, ordering, SHOWN_CELLS), exact))


def broadcast_lesson(graph: Graph) -> Lesson:
    """Algorithm 3, on the matrix that `method="farber"` uses."""
    return _lesson(FarberStory(graph, broadcast_matrix(graph, strong_ordering(graph), SHOWN_CELLS)))


def _lesson(story: FarberStory) -> Lesson:
    return lesson_of(story.algorithm, collect(map(story.frame, story.steps())), shown(story.matrix))


class Told(NamedTuple):
    """A step in words, with the positions of the rows and columns that it is about."""

    kind: StepKind | Literal["start", "turn", "done"]
    sentence: str
    rows: Sequence[int] = ()
    columns: Sequence[int] = ()


class FarberStory:
    """One run, told in sentences: of Algorithm 2 if there are vertex weights, else of Algorithm 3."""

    def __init__(self, graph: Graph, matrix: BallMatrix, weights: Sequence[Fraction] | None = None) -> None:
        self.graph, self.matrix, self.weights = graph, matrix, weights
        self.algorithm = "farber-broadcast" if weights is None else "farber"
        self.run = Farber.on(matrix, None if weights is None else [weights[v] for v in matrix.rows])
        self._weighted = weights is not None and any(weight != 1 for weight in weights)

    def steps(self) -> Iterator[Told]:
        """Every step of the run, except that neighbouring columns with slack are passed in one."""
        yield Told("start", self._opening())
        h = self.run.h
        passed: list[int] = []
        for kind, place, cause in self.run.steps():
            if kind != "slack":
                yield self._tell(kind, place, cause)
            else:
                passed.append(place)
                if place == 0 or not h[place - 1]:
                    yield self._passing(passed)
                    passed = []
            if kind in ("raise", "keep") and place == len(self.matrix.rows) - 1:
                yield Told(
                    "turn",
                    "Every row is done: now go through the columns from right to left, and choose each one "
                    "that has h = 0 and whose vertices with positive y are all still in T.",
                )
        self._recheck()
        yield Told("done", self._conclusion(), columns=self.run.chosen)

    def frame(self, told: Told) -> Frame:
        """The frame of the latest step."""
        run, matrix = self.run, self.matrix
        positive = {v: y for v, y in zip(matrix.rows, run.y, strict=True) if y}
        balls = [matrix.columns[c] for c in run.chosen]
        picture: Picture = {"balls": [{"center": v, "radius": radius} for v, radius in balls]}
        if told.kind in ("raise", "keep", "taken") or (told.kind == "slack" and len(told.columns) == 1):
            center, radius = matrix.columns[told.columns[0]]
            tone: Literal["focus", "bad"] = "focus" if told.kind == "raise" else "bad"
            picture["balls"].append({"center": center, "radius": radius, "tone": tone})
        if told.rows:
            picture["marks"] = [{"vertices": [matrix.rows[j] for j in told.rows], "tone": "focus"}]
        if not self._weighted:
            picture["packed"] = list(positive)
        elif told.kind == "start":
            picture["notes"] = list(zip(matrix.rows, _texts(run.costs), strict=True))
        else:
            picture["weights"] = [(v, exact_text(y)) for v, y in positive.items()]
        facts = [
            ("Total of y", exact_text(sum(run.y))),
            ("Cost", exact_text(sum(run.costs[c] for c in run.chosen))),
            ("Chosen", ", ".join(map(self.column_name, run.chosen)) or "none"),
        ]
        return {
            "line": line_of(self.algorithm, told.kind),
            "sentence": told.sentence,
            "picture": picture,
            "facts": facts,
            "margins": self._margins(told),
        }

    def column_name(self, c: int) -> str:
        return ball_name(self.graph, *self.matrix.columns[c])

    def row_name(self, j: int) -> str:
        return str(self.graph.labels[self.matrix.rows[j]])

    def _margins(self, told: Told) -> Margins:
        run = self.run
        chosen = set(run.chosen)
        return {
            "beside": [
                ("y", _texts(run.y)),
                ("T", ["" if j in run.served else "✓" for j in range(len(run.y))]),
            ],
            "below": [
                ("w", _texts(run.costs)),
                ("h", _texts(run.h)),
                ("x", _texts(int(c in chosen) for c in range(len(run.h)))),
            ],
            "rows": list(told.rows),
            "columns": list(told.columns),
        }

    def _opening(self) -> str:
        if self.weights is None:
            start = "With the balls in an order that has no Γ, each has its radius w as its slack h"
        else:
            start = "In a strong elimination ordering, each N[v] has the weight w of v as its slack h"
        return f"{start}; every x and y is 0, T has every vertex, and the rows are scanned from the top."

    def _tell(self, kind: StepKind, place: int, cause: int | None) -> Told:
        if cause is None:
            rows = self.run.positive_rows(place)
            names = listing([self.row_name(j) for j in rows])
            sentence = (
                f"{self.column_name(place)} has h = 0, and its vertices with positive y ({names}) are all "
                "in T: choose it, with x = 1, and take them out of T."
            )
            return Told(kind, sentence, rows, [place])
        if kind == "taken":
            sentence = (
                f"{self.column_name(place)} has h = 0, but its vertex {self.row_name(cause)} has left T"
            )
            return Told(kind, f"{sentence}: its x stays 0.", [cause], [place])
        vertex, ball = self.row_name(place), self.column_name(cause)
        if kind == "keep":
            return Told(
                kind, f"{vertex} is in {ball}, which has h = 0: y({vertex}) stays 0.", [place], [cause]
            )
        amount = exact_text(self.run.y[place])
        sentence = (
            f"The least slack of a column with {vertex} in it is {amount}, at {ball}: set y({vertex}) = "
            f"{amount}, and lower h by {amount} in all those columns."
        )
        return Told(
            kind, sentence, [place], [cause, *(c for c in self.matrix.ones_in_row(place) if c != cause)]
        )

    def _passing(self, columns: list[int]) -> Told:
        first, last = self.column_name(columns[0]), self.column_name(columns[-1])
        if len(columns) == 1:
            sentence = f"{first} still has slack, h = {exact_text(self.run.h[columns[0]])}: its x stays 0."
        else:
            sentence = f"The {len(columns)} columns from {first} to {last} still have slack: their x stays 0."
        return Told("slack", sentence, columns=columns)

    def _recheck(self) -> None:
        run, matrix, adjacency = self.run, self.matrix, self.graph.adjacency
        require_sound("order of the matrix", has_gamma(matrix.entries))
        positive = {v: y for v, y in zip(matrix.rows, run.y, strict=True) if y}
        powers = dict(matrix.columns[c] for c in run.chosen)
        if self.weights is not None:
            require_optimal_domination(adjacency, self.weights, powers, positive)
            return
        indexed = Graph(range(len(adjacency)), adjacency)
        require_sound("multipacking", verify.overfull_ball(indexed, positive))
        require_sound("broadcast", verify.unheard_vertices(indexed, powers))
        require_sound("pair of optima", len(positive) != sum(powers.values()))

    def _conclusion(self) -> str:
        total = exact_text(sum(self.run.y))
        if self.weights is None:
            return (
                f"The chosen balls are a dominating broadcast of cost {total}, and the vertices with y = 1 "
                f"are a multipacking of size {total}, so both are optimal."
            )
        if self._weighted:
            found = f"weight {total}, and the y total {total} too"
        else:
            found = f"size {total}, and the vertices with y = 1 are a 2-packing of size {total}"
        return f"The centres of the chosen columns are a dominating set of {found}, so both are optimal."


def _texts(amounts: Iterable[Amount]) -> list[str]:
    return list(map(exact_text, amounts))
