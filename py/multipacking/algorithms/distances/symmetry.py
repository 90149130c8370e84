"""Orbits under the automorphisms that fix some vertices.

Vertices are coloured by their distances from the fixed ones, and more are fixed until all colours differ.
Each map found in that way is checked edge by edge. There is no backtracking, so an orbit may be incomplete.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence, Set
from random import Random

import numpy as np
from numpy.typing import NDArray

from multipacking.algorithms.distances.balls import Balls
from multipacking.algorithms.distances.sparse import Indices
from multipacking.deadline import Deadline

__all__ = ["Symmetry"]

_Colours = NDArray[np.uint64]

# Distances do most of the refining; more rounds seldom split a colour.
_ROUNDS = 3
# After this many, the colours are taken to promise more symmetry than there is.
_MOST_FAILURES = 4


class Symmetry:
    """The symmetries of a connected graph whose distances fit in memory."""

    def __init__(self, balls: Balls) -> None:
        self._distances = balls.distances(balls.vertices)
        self._adjacent = self._distances == 1
        self._tails, self._heads = np.nonzero(self._adjacent)
        self._starts = np.searchsorted(self._tails, balls.vertices)
        bits = Random(0).getrandbits
        self._marks = np.array([bits(64) for _ in range(balls.largest + 2)], dtype=np.uint64)
        self._plain: _Colours = self._marks[self._distances].sum(axis=1)

    def orbit(self, fixed: list[int], vertex: int, deadline: Deadline) -> list[int]:
        """Images of the vertex under automorphisms that fix each of the `fixed`."""
        colours = self._plain
        for v in fixed:
            colours = self._fix(colours, v)
        return sorted(self._grow(colours, vertex, lambda image: image[fixed].tolist() == fixed, deadline)[0])

    def within(
        self, sets: Sequence[Set[int]], vertex: int, deadline: Deadline
    ) -> tuple[set[int], list[list[int]]]:
        """The same for those that map each set of balls onto itself, with automorphisms that reach them."""
        order, colours = len(self._plain), self._plain
        numbers = [np.array(sorted(balls), dtype=np.intp) for balls in sets]
        for balls in numbers:
            marks = (
                self._marks[self._distances[balls % order]]
                * (2 * (balls // order) + 1).astype(np.uint64)[:, None]
            )
            colours = self._refined(colours + (marks ^ marks >> np.uint64(31)).sum(axis=0, dtype=np.uint64))

        def keeps(image: Indices) -> bool:
            return all(
                (np.sort(balls - balls % order + image[balls % order]) == balls).all() for balls in numbers
            )

        return self._grow(colours, vertex, keeps, deadline)

    def _grow(
        self, colours: _Colours, vertex: int, keeps: Callable[[Indices], bool], deadline: Deadline
    ) -> tuple[set[int], list[list[int]]]:
        images, failures = {vertex}, 0
        maps: list[list[int]] = []
        for other in np.flatnonzero(colours == colours[vertex]).tolist():
            if other in images:
                continue
            if failures == _MOST_FAILURES or deadline.passed:
                break
            found = self._match(self._fix(colours, vertex), self._fix(colours, other))
            if found is None or not keeps(found):
                failures += 1
                continue
            maps.append(found.tolist())
            fresh = images
            while fresh := {image[v] for image in maps for v in fresh} - images:
                images |= fresh
        return images, maps

    def _fix(self, colours: _Colours, vertex: int) -> _Colours:
        """Finer colours, which tell the distance from the vertex and the colours of the neighbours."""
        marks: _Colours = self._marks[self._distances[vertex]]
        return self._refined(colours + marks)

    def _refined(self, colours: _Colours) -> _Colours:
        for _ in range(_ROUNDS):
            colours = (colours ^ colours >> np.uint64(29)) * np.uint64(0x9E3779B97F4A7C15)
            colours = colours * np.uint64(3) + np.add.reduceat(colours[self._heads], self._starts)
        return colours

    def _match(self, left: _Colours, right: _Colours) -> Indices | None:
        """An automorphism that takes the one colouring to the other, if the first guesses lead to one."""
        for _ in left:
            sources, targets = np.argsort(left), np.argsort(right)
            if (left[sources] != right[targets]).any():
                break
            alike = np.flatnonzero(np.diff(left[sources]) == 0)
            image = np.empty_like(sources)
            image[sources] = targets
            if self._adjacent[image[self._tails], image[self._heads]].all():
                return image
            if not len(alike):
                break
            left, right = self._fix(left, sources[alike[0]]), self._fix(right, targets[alike[0]])
        return None
