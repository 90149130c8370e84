"""What a step of FindTreeMP looks like and how it reads. The solver pays for neither."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from multipacking.algorithms.trees.find_tree_mp import FindTreeMP, Step, StepKind

__all__ = ["Snapshot", "Triangle", "describe", "snapshot"]

_SENTENCES: dict[StepKind, str] = {
    "shadow": "Lay the tree along the diametrical path from {0} to {1} and keep one longest branch at "
    "each vertex: this is the shadow tree.",
    "unnest": "Delete every branch whose triangle is nested in another.",
    "pack": "The path ends in at least two free edges: add {0} to M, and delete {2}, {1} and {0}.",
    "swap-end": "The branch at {0} is longer than the path after it: swap them, so the path ends at {1}.",
    "swap-start": "The branch at {0} is longer than the path before it: swap them, so the path starts "
    "at {1}.",
    "shift": "The path ends in one free edge: shift the last branch from {0} to {1}, and add ({0}, {1}) "
    "to S.",
    "shift-nested": "The path ends in one free edge, but shifting the last branch from {0} to {1} would "
    "nest its triangle: delete the branch.",
    "shorten": "The path ends in no free edge: delete {1}, the tip of the branch at {0}.",
    "nested": "The triangle at {0} is now nested in another: delete its branch.",
    "pack-last": "A path of at most three vertices is left: add its first vertex, {0}, to M.",
    "undo": "Undo the shift ({0}, {1}): {0} is in M, so {1} takes its place.",
    "keep": "Undo the shift ({0}, {1}): {0} is not in M, so M stays as it is.",
    "done": "M is a maximum multipacking of the tree.",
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
    """One plain sentence for a step, calling vertex v `names[v]`.

    >>> describe(("nested", (1,)), "abc")
    'The triangle at b is now nested in another: delete its branch.'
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
