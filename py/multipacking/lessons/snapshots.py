"""What a step of FindTreeMP looks like and how it reads. The solver pays for neither."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from multipacking.algorithms.trees.find_tree_mp import FindTreeMP, Step, StepKind

__all__ = ["Snapshot", "Triangle", "describe", "snapshot"]

_SENTENCES: dict[StepKind, str] = {
    "shadow": "Lay out the longest path from {0} to {1}, and keep only one longest branch at each of its "
    "vertices. This is the shadow tree. A branch of length k casts a triangle over k edges of the path on "
    "either side, and an edge under no triangle is called free.",
    "unnest": "A triangle that lies inside another is called nested. Delete its branch, because a ball on "
    "the path that reaches the tip of the larger triangle reaches the smaller one too.",
    "pack": "The path ends in at least two free edges, so no branch is in the way. Put a diamond on its last "
    "vertex, {0}, and cut off the three vertices {2}, {1} and {0}.",
    "swap-end": "The branch at {0} is now longer than the part of the path after it. Swap the two, so that "
    "the path is a longest one again. It now ends at {1}.",
    "swap-start": "The branch at {0} is now longer than the part of the path before it. Swap the two, so "
    "that the path is a longest one again. It now starts at {1}.",
    "shift": "The path ends in only one free edge. To free a second one, shift the last branch back from {0} "
    "to {1}. We note ({0}, {1}) in the list S of shifts, to undo it later.",
    "shift-nested": "The path ends in only one free edge. Shifting the last branch back from {0} to {1} "
    "would put its triangle inside another, so we delete the branch instead.",
    "shorten": "The last triangle reaches the end of the path, so there is no free edge there. To free one, "
    "shorten the branch at {0} by deleting its tip, {1}.",
    "nested": "The triangle at {0} now lies inside another, so we delete its branch.",
    "pack-last": "What is left is a path of at most three vertices, which has room for one diamond. Put it "
    "on the first vertex, {0}.",
    "undo": "Undo the shift ({0}, {1}). The branch returns to {0}, and the diamond on {0} moves away from "
    "it, to {1}.",
    "keep": "Undo the shift ({0}, {1}). The branch returns to {0}, which has no diamond, so no diamond has "
    "to move.",
    "done": "The diamonds form the set M, which is a largest multipacking of the tree.",
}


@dataclass(frozen=True, slots=True)
class Triangle:
    """A branch, listed from the path outwards, with the positions its triangle spans.

    Just before a swap, `first` or `last` lies one place beyond the path.
    """

    position: int
    branch: tuple[int, ...]
    first: int
    last: int
    nested: bool


@dataclass(frozen=True, slots=True)
class Snapshot:
    """The tree T, the packing M and the shifts S after a step. Free edge i joins positions i and i + 1."""

    path: tuple[int, ...]
    triangles: tuple[Triangle, ...]
    free_edges: tuple[int, ...]
    packing: tuple[int, ...]
    shifts: tuple[tuple[int, int], ...]


def describe(step: Step, names: Sequence[object]) -> str:
    """A step in plain words, calling vertex v `names[v]`.

    >>> describe(("nested", (1,)), "abc")
    'The triangle at b now lies inside another, so we delete its branch.'
    """
    kind, vertices = step
    return _SENTENCES[kind].format(*(names[v] for v in vertices))


def snapshot(run: FindTreeMP) -> Snapshot:
    """A copy of the state of a run after its latest step, in time near-linear in the size of the tree."""
    path = (*run.head, *run.tail)
    branches = {i: tuple(run.shadow.branch(i)) for i in run.earlier}
    if run.branch:
        branches[len(run.head) - 1] = tuple(run.branch)
    triangles = []
    free_edges: list[int] = []
    reach = 0
    # In this order a triangle comes after all that contain it.
    for i, branch in sorted(branches.items(), key=lambda item: (item[0] - len(item[1]), -item[0])):
        first, last = i - len(branch), i + len(branch)
        triangles.append(Triangle(i, branch, first, last, nested=last <= reach))
        free_edges.extend(range(reach, first))
        reach = max(reach, last)
    free_edges.extend(range(reach, len(path) - 1))
    triangles.sort(key=lambda triangle: triangle.position)
    return Snapshot(path, tuple(triangles), tuple(free_edges), tuple(run.packing), tuple(run.shifts))
