"""Algorithm 1 as a lesson, and the picture of an obstacle."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from multipacking.algorithms.chordal.elimination import Elimination
from multipacking.algorithms.chordal.limits import TooLarge
from multipacking.algorithms.chordal.recognition import obstacle
from multipacking.errors import NotApplicable, listing, require_sound
from multipacking.graph import Graph
from multipacking.lessons.frames import Frame, Lesson, lesson_of
from multipacking.lessons.limits import collect
from multipacking.lessons.pseudocode import line_of
from multipacking.pictures import Picture
from multipacking.verify.chordal import has_no_simple_vertex, is_strong_ordering

__all__ = ["EliminationStory", "elimination_lesson", "obstacle_picture"]

_MOST_VERTICES = 20_000  # The algorithm takes quadratic space.
_OBSTACLES = {
    "chordless-cycle": "A chordless cycle has at least four vertices, and no edge cuts across it.",
    "trampoline": "In a trampoline, each tip is joined to two consecutive vertices of the clique.",
}


def elimination_lesson(graph: Graph) -> Lesson:
    """Each removal, and then the ordering or the obstacle."""
    story = EliminationStory(graph)
    frames = collect(story.frame(*step) for step in story.steps())
    return lesson_of("elimination", frames, stuck=bool(story.run.left))


def obstacle_picture(graph: Graph, error: NotApplicable) -> Picture:
    """The vertices of the obstacle, and the edges between them."""
    vertices = graph.indices(error.vertices, "the obstacle")
    inside = set(vertices)
    edges = [(u, v) for u, v in graph.edges() if u in inside and v in inside]
    return {"marks": [{"vertices": vertices, "edges": edges, "tone": "bad"}]}


class EliminationStory:
    """One run of Algorithm 1, told in sentences."""

    def __init__(self, graph: Graph) -> None:
        if graph.order > _MOST_VERTICES:
            raise TooLarge(
                f"Algorithm 1 is shown step by step for up to {_MOST_VERTICES:,} vertices, "
                f"and this graph has {graph.order:,}"
            )
        self.graph = graph
        self.names = [str(label) for label in graph.labels]
        self.run = Elimination(graph.adjacency)

    def steps(self) -> Iterator[tuple[str, str, Picture]]:
        """The kind of each step, its sentence, and what that points at."""
        run, graph = self.run, self.graph
        yield (
            "start",
            "N[v] is the set of v and its neighbours, among the vertices that are left. A vertex is simple "
            "if its own set and those of its neighbours can be lined up so that each lies inside the next. "
            "For example, every leaf is simple.",
            {},
        )
        for v in run.steps():
            yield "remove", *self._removal(v)
        if not run.left:
            require_sound("ordering", not is_strong_ordering(graph.adjacency, run.ordering))
            yield (
                "done",
                "No vertex is left, so the graph is strongly chordal. The order of removal is a strong "
                "elimination ordering, and Farber's algorithm can go through the vertices in this order.",
                {"faded": []},
            )
            return
        require_sound("obstacle", not has_no_simple_vertex(graph.adjacency, run.left))
        yield "stuck", *self._stuck()
        error = obstacle(graph)
        yield "obstacle", f"So {error}. {_OBSTACLES[error.kind]}", obstacle_picture(graph, error)

    def frame(self, kind: str, sentence: str, focus: Picture) -> Frame:
        """The frame of the latest step."""
        ordering = self.run.ordering
        picture: Picture = {
            "notes": [(v, str(place)) for place, v in enumerate(ordering, 1)],
            "faded": [v for v in ordering if v not in self.run.left],
        }
        picture.update(focus)
        facts = [("Order of removal", ", ".join(self.names[v] for v in ordering) or "none yet")]
        return {
            "line": line_of("elimination", kind),
            "sentence": sentence,
            "picture": picture,
            "facts": facts,
            "margins": None,
        }

    def _removal(self, v: int) -> tuple[str, Picture]:
        chain = self.run.chain(v)
        place = len(self.run.ordering)
        sentence = f"Remove {self.names[v]} as number {place}. "
        if chain:
            nested = listing([f"N[{self.names[u]}]" for u in (v, *chain)], " ⊆ ")
            sentence += f"It is simple, because {nested}."
        else:
            sentence += "It is simple, because it has no neighbour left."
        if place == 1:
            sentence += (
                " Not every simple vertex may go next: once N[u] has been strictly inside N[v], v must "
                "wait until u has been removed."
            )
        return sentence, self._star(v, chain, bad=False)

    def _stuck(self) -> tuple[str, Picture]:
        left = self.run.left
        v = min(left, key=lambda u: (len(self.run.neighbours[u]), u))
        conflict = self.run.conflict(v)
        assert conflict is not None, "the algorithm stops only when no vertex is simple"
        a, b, only_a, only_b = (self.names[u] for u in conflict)
        if conflict[0] in self.run.neighbours[conflict[1]]:
            fault = f"but only N[{a}] contains {only_a}, and only N[{b}] contains {only_b}"
        else:
            fault = "which are not adjacent"
        sentence = (
            f"None of the {len(left)} vertices left is simple. For example, {self.names[v]} has the "
            f"neighbours {a} and {b}, {fault}. So neither of N[{a}] and N[{b}] lies inside the other."
        )
        return sentence, self._star(v, conflict[:2], bad=True)

    @staticmethod
    def _star(v: int, neighbours: Iterable[int], *, bad: bool) -> Picture:
        edges = [(v, u) for u in neighbours]
        return {"marks": [{"vertices": [v], "edges": edges, "tone": "bad" if bad else "focus"}]}
