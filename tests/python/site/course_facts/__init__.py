"""What the course claims, computed afresh. There is one module for each lesson, named like its link.

A module makes `facts = Facts()` and registers a function for each scene that states a number, has a task
with a stored answer, or draws balls or diamonds. The function asserts what the picture and the task claim,
and yields each phrase that states a number, with that number computed:

    @facts.about("A gap")
    def _(scene):
        scene.answer_is(scene.gb - scene.mp)
        yield f"a cycle of {word(scene.n)} vertices"

Vertices are named by their labels throughout. Phrases are compared without regard to case or line breaks.
"""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property

import networkx as nx

import multipacking

WORDS = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven"),
    *("twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen", "twenty"),
)


def word(number: int) -> str:
    return WORDS[number]


def only(values: Iterable):
    """The value that all of these share."""
    (value,) = set(values)
    return value


class Scene:
    """A scene of a lesson file, with its graph in networkx and the solver's values for it."""

    def __init__(self, data: dict):
        self.data = data
        self.task = data.get("task", {})
        self.picture = data.get("picture", {})
        self.labels = data["document"]["labels"]
        self.G = nx.Graph()
        self.G.add_nodes_from(self.labels)
        self.G.add_edges_from(self.named(edge) for edge in data["document"]["edges"])
        self.n = len(self.labels)
        self.answer_checked = False

    def named(self, vertices: Iterable[int]) -> list[str]:
        return [self.labels[v] for v in vertices]

    @cached_property
    def mp(self) -> int:
        return multipacking.multipacking_number(self.G)

    @cached_property
    def mp_f(self) -> Fraction:
        return multipacking.fractional_multipacking_number(self.G)

    @cached_property
    def gb(self) -> int:
        return multipacking.broadcast_domination_number(self.G)

    @cached_property
    def gamma(self) -> int:
        return multipacking.domination_number(self.G)

    @cached_property
    def distance(self) -> dict[str, dict[str, int]]:
        return dict(nx.all_pairs_shortest_path_length(self.G))

    @property
    def balls(self) -> dict[str, int]:
        """The radius of each ball in the picture, by its centre."""
        return {self.labels[ball["center"]]: ball["radius"] for ball in self.picture.get("balls", [])}

    @property
    def diamonds(self) -> set[str]:
        return set(self.named(self.picture.get("packed", [])))

    @property
    def notes(self) -> dict[str, str]:
        return {self.labels[v]: text for v, text in self.picture.get("notes", [])}

    @property
    def weights(self) -> dict[str, Fraction]:
        return {self.labels[v]: Fraction(text) for v, text in self.picture.get("weights", [])}

    def ball(self, center: str, radius: int) -> set[str]:
        return {v for v, distance in self.distance[center].items() if distance <= radius}

    def dominates(self, balls: Mapping[str, int]) -> bool:
        return set().union(*(self.ball(*ball) for ball in balls.items())) == set(self.G)

    def overfull(self, weights: Mapping[str, Fraction] | Iterable[str]) -> list[tuple[str, int]]:
        """The balls, as (centre, radius), that these weights or diamonds overfill."""
        weights = weights if isinstance(weights, Mapping) else dict.fromkeys(weights, 1)
        return [
            (center, radius)
            for center in self.G
            for radius in range(1, max(self.distance[center].values()) + 1)
            if sum(weights.get(v, 0) for v in self.ball(center, radius)) > radius
        ]

    def answer_is(self, expected) -> None:
        """Assert the task's answer, which takes a form that depends on the kind of task.

        number, weight: the number. ball: (centre, radius). vertices: all the right sets of labels.
        choice: a phrase that occurs in the right options and in no other, or a truth value for each option.
        """
        task = self.task
        match task["kind"]:
            case "number" | "weight":
                assert Fraction(task["answer"]) == expected
                assert all(Fraction(mistake["answer"]) != expected for mistake in task.get("mistakes", []))
            case "ball":
                assert (self.labels[task["center"]], task["radius"]) == expected
            case "vertices":
                answers = {frozenset(self.named(answer)) for answer in task["answers"]}
                assert answers == set(map(frozenset, expected))
            case "choice":
                if isinstance(expected, str):
                    expected = [expected in option["text"] for option in task["options"]]
                assert [bool(option.get("right")) for option in task["options"]] == list(expected)
            case kind:
                raise AssertionError(f"a task of the kind {kind} stores no answer")
        self.answer_checked = True


Check = Callable[[Scene], Iterable[str] | None]


class Facts(dict[str, Check]):
    """The checks of one lesson, by the title of their scene."""

    def about(self, title: str) -> Callable[[Check], Check]:
        assert title not in self, f"{title!r} has two checks"
        return lambda check: self.setdefault(title, check)
