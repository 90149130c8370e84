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
from multipacking.lessons.introductions import INTRODUCTIONS, WEIGHTED_DOMINATION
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
    frames = collect(map(story.frame, story.steps()))
    return lesson_of(story.algorithm, frames, shown(story.matrix), introduction=story.introduction)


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
        self.introduction = WEIGHTED_DOMINATION if self._weighted else INTRODUCTIONS[self.algorithm]
        # What y is called. Without weights it is 0 or 1, and is drawn as a diamond.
        self._unit = "load" if self._weighted else "diamond"
        self._content = "total load" if self._weighted else "number of diamonds"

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
                yield Told("turn", self._turning())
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
            ("Total load" if self._weighted else "Diamonds", exact_text(sum(run.y))),
            ("Cost", exact_text(sum(run.costs[c] for c in run.chosen))),
            ("Chosen balls", ", ".join(map(self.column_name, run.chosen)) or "none"),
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
            "words": {"y": self._unit, "T": "unused", "w": "cost", "h": "room", "x": "chosen"},
            "rows": list(told.rows),
            "columns": list(told.columns),
        }

    def _opening(self) -> str:
        if self.weights is None:
            balls = "N[v] has radius 1 around v, N₂[v] has radius 2, and so on"
            room = "A ball of radius w costs w and has room for w diamonds"
        else:
            balls = "N[v] is v with its neighbours"
            room = (
                "A ball costs the weight w of its centre and has room for a total load of w"
                if self._weighted
                else "Each ball costs w = 1 and has room for one diamond"
            )
        return (
            f"Each row of the matrix is a vertex, and each column is a ball: {balls}. A 1 means that the "
            f"ball contains the vertex. {room}; h is the room that it has left. At h = 0 it is full."
        )

    def _turning(self) -> str:
        return (
            f"No further {self._unit} fits. Now we choose balls, from right to left. The cost of a full "
            f"ball equals the {self._content} in it, so we choose only full balls, and use each "
            f"{self._unit} only once. T lists the vertices that are still unused."
        )

    def _tell(self, kind: StepKind, place: int, cause: int | None) -> Told:
        if cause is None:
            rows = self.run.positive_rows(place)
            return Told(kind, self._choosing(place, rows), rows, [place])
        if kind == "taken":
            sentence = (
                f"The ball {self.column_name(place)} is full, but a chosen ball has already used its "
                f"{self._unit} on {self.row_name(cause)}. We skip it (x = 0), so that we do not pay for "
                f"that {self._unit} twice."
            )
            return Told(kind, sentence, [cause], [place])
        vertex, ball = self.row_name(place), self.column_name(cause)
        if kind == "keep":
            sentence = (
                f"The vertex {vertex} lies in the ball {ball}, which is full (h = 0). So {vertex} gets no "
                f"{self._unit} (y = 0)."
            )
            return Told(kind, sentence, [place], [cause])
        if self._weighted:
            amount = exact_text(self.run.y[place])
            sentence = (
                f"Of the balls that contain {vertex}, {ball} has the least room left, namely {amount}. So "
                f"{vertex} gets the load y = {amount}. The room h of each of these balls falls by {amount}"
            )
        else:
            sentence = (
                f"Every ball that contains {vertex} still has room, so {vertex} gets a diamond (y = 1). "
                "The room h of each of these balls falls by 1"
            )
        others = (c for c in self.matrix.ones_in_row(place) if c != cause)
        return Told(kind, f"{sentence}, and {ball} is now full.", [place], [cause, *others])

    def _choosing(self, c: int, rows: Sequence[int]) -> str:
        names = listing([self.row_name(j) for j in rows])
        if len(rows) == 1:
            held, used = f"{self._unit} on {names} is", f"this {self._unit}, so {names} leaves T"
        else:
            held, used = f"{self._unit}s on {names} are", f"these {self._unit}s, so their vertices leave T"
        return (
            f"The ball {self.column_name(c)} is full (h = 0), and its {held} still unused. We choose it "
            f"(x = 1) at a cost of {exact_text(self.run.costs[c])}. That uses {used}."
        )

    def _passing(self, columns: list[int]) -> Told:
        first, last = self.column_name(columns[0]), self.column_name(columns[-1])
        if len(columns) == 1:
            sentence = (
                f"The ball {first} still has room (h = {exact_text(self.run.h[columns[0]])}), so its "
                f"cost exceeds the {self._content} in it. We skip it (x = 0)."
            )
        else:
            sentence = (
                f"The {len(columns)} balls from {first} to {last} still have room (h > 0), so the "
                f"cost of each exceeds the {self._content} in it. We skip them (x = 0)."
            )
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
                f"Thanks to the order of the matrix, the chosen balls reach every vertex. They cost {total}, "
                "which is also the number of diamonds. Every broadcast must cover the diamonds, and a ball "
                "of radius r holds at most r of them. So no broadcast is cheaper, and no multipacking is "
                "larger."
            )
        if self._weighted:
            return (
                f"The centres of the chosen balls are a dominating set of weight {total}, which is also the "
                "total load. The balls of any dominating set must cover all the loads, and no ball holds "
                "more load than it costs. So no dominating set is lighter."
            )
        return (
            f"The centres of the chosen balls are a dominating set of size {total}, which is also the number "
            "of diamonds. No ball holds two diamonds, so every dominating set needs a separate vertex for "
            "each diamond. So no dominating set is smaller."
        )


def _texts(amounts: Iterable[Amount]) -> list[str]:
    return list(map(exact_text, amounts))
