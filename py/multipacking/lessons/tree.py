"""FindTreeMP as a lesson: the shadow tree laid along its path, as in the survey's figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from multipacking import verify
from multipacking.algorithms import trees
from multipacking.algorithms.trees.cycles import require_forest
from multipacking.errors import InputError, listing, require_sound
from multipacking.graph import Graph
from multipacking.lessons import snapshots
from multipacking.lessons.frames import Frame, Lesson, lesson_of
from multipacking.lessons.pseudocode import line_of
from multipacking.pictures import Picture

__all__ = ["tree_lesson"]

_MOST_VERTICES = 400  # Each frame draws the whole tree, so a trace grows with the square of this.
# A little less than an edge of a drawing, as the path is laid out straight.
_SPACING = 64
_ON_THE_GRAPH = ("undo", "keep", "done")
_THICK = " Free edges are thick."


def tree_lesson(graph: Graph) -> Lesson:
    """Every step on each tree of a forest, and then the broadcast that proves the packing optimal."""
    require_forest(graph)
    if graph.order > _MOST_VERTICES:
        raise InputError(
            f"the tree algorithm is shown step by step for up to {_MOST_VERTICES} vertices, "
            f"and this graph has {graph.order}"
        )
    return lesson_of("tree", list(_Narrator(graph).frames()))


class _Narrator:
    """Turns the runs on the components, each with vertex numbers of its own, into frames of the forest."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.names = [str(label) for label in graph.labels]
        self.packing: list[int] = []  # Of the components that are finished.
        self.powers: dict[int, int] = {}

    def frames(self) -> Iterator[Frame]:
        indexed = Graph(range(self.graph.order), self.graph.adjacency)
        for component in indexed.components():
            members = [indexed.labels.index(v) for v in component.labels]
            shadow = trees.shadow_tree(component.adjacency)
            yield from self._find_packing(shadow, members)
            yield self._split(shadow, members)
        require_sound("packing", verify.overfull_ball(indexed, self.packing))
        require_sound("broadcast", verify.unheard_vertices(indexed, self.powers))
        require_sound("broadcast's cost", sum(self.powers.values()) != len(self.packing))
        yield self._frame(
            "optimal",
            f"These balls reach every vertex at a cost of {len(self.packing)}, which is also the number of "
            "diamonds. Every broadcast must cover the diamonds, and a ball of radius r holds at most r of "
            "them. So no broadcast is cheaper, and no multipacking is larger.",
            {
                "packed": self.packing,
                "balls": [{"center": v, "radius": radius} for v, radius in self.powers.items()],
            },
        )

    def _find_packing(self, shadow: trees.ShadowTree, members: Sequence[int]) -> Iterator[Frame]:
        path = [members[v] for v in shadow.path]
        yield self._frame(
            "path",
            f"Choose a longest path in the tree. This one runs from {self.names[path[0]]} to "
            f"{self.names[path[-1]]} and has length {len(path) - 1}. The parts of the tree that hang from "
            "it are its branches.",
            {"packed": [*self.packing], "marks": [{"edges": list(pairwise(path)), "tone": "focus"}]},
        )
        run = trees.FindTreeMP(shadow)
        names = [self.names[v] for v in members]
        places: dict[int, tuple[int, int]] = {}
        for kind, vertices in run.steps():
            now = snapshots.snapshot(run)
            packed = [members[v] for v in now.packing]
            touched = [members[v] for v in vertices]
            picture: Picture = {"packed": [*self.packing, *packed], "marks": []}
            if kind not in _ON_THE_GRAPH:
                picture = self._laid_out(now, members, places, kept=[*packed, *touched])
                picture["packed"] = packed
            picture["marks"].append({"vertices": [v for v in touched if v not in packed], "tone": "focus"})
            shifts = ", ".join(f"({names[u]}, {names[v]})" for u, v in now.shifts)
            frame = self._frame(
                kind,
                snapshots.describe((kind, vertices), names) + _THICK * (kind == "shadow"),
                picture,
                packed,
            )
            frame["facts"].append(("Shifts S", f"{{{shifts}}}"))
            yield frame
        self.packing += (members[v] for v in run.packing)

    def _laid_out(
        self,
        now: snapshots.Snapshot,
        members: Sequence[int],
        places: dict[int, tuple[int, int]],
        kept: Sequence[int],
    ) -> Picture:
        """The shrinking tree. Of the deleted vertices, those `kept` stay where `places` last had them."""
        path = [members[v] for v in now.path]
        shown = {v: (i * _SPACING, 0) for i, v in enumerate(path)}
        edges = list(pairwise(path))
        triangles = []
        for triangle in now.triangles:
            branch = [path[triangle.position], *(members[v] for v in triangle.branch)]
            shown.update((v, (triangle.position * _SPACING, -i * _SPACING)) for i, v in enumerate(branch))
            edges += pairwise(branch)
            triangles.append((branch[0], branch[-1]))
        places.update(shown)
        deleted = [v for v in dict.fromkeys(kept) if v not in shown]
        shown.update((v, places[v]) for v in deleted)
        return {
            "redrawing": {
                "positions": [shown.get(v) for v in range(self.graph.order)],
                "edges": edges,
                "triangles": triangles,
            },
            "faded": deleted,
            "marks": [{"edges": [(path[i], path[i + 1]) for i in now.free_edges], "tone": "good"}],
        }

    def _split(self, shadow: trees.ShadowTree, members: Sequence[int]) -> Frame:
        path = [members[v] for v in shadow.path]
        cuts = [(path[i], path[i + 1]) for i in trees.largest_split_set(shadow)]
        self.powers.update((members[v], power) for v, power in trees.split_broadcast(shadow).items())
        sentence = (
            "Now we look for a broadcast. It saves cost to cut the path at free edges into pieces of "
            "positive even length; such edges form a split-set. "
        )
        if cuts:
            listed = listing([f"{self.names[u]}–{self.names[v]}" for u, v in cuts])
            sentence += f"We cut a largest one ({listed}), and cover each piece with a ball at its centre."
        else:
            sentence += "This path has none, so we cover the tree with one ball at its centre."
        return self._frame(
            "split", sentence, {"packed": [*self.packing], "marks": [{"edges": cuts, "tone": "bad"}]}
        )

    def _frame(self, kind: str, sentence: str, picture: Picture, packed: Sequence[int] = ()) -> Frame:
        listed = ", ".join(self.names[v] for v in (*self.packing, *packed))
        return {
            "line": line_of("tree", kind),
            "sentence": sentence,
            "picture": picture,
            "facts": [("Multipacking M", f"{{{listed}}}")],
            "margins": None,
        }
