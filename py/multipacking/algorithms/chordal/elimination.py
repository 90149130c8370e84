"""Algorithm 1 of the survey: a strong elimination ordering, or an induced subgraph with no simple vertex.

A vertex is simple if the closed neighbourhoods of its neighbours form a chain. Write v < u once N[v] has
been a proper subset of N[u] in any round. Each round removes a simple vertex that is minimal under <.
"""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import groupby, pairwise

from multipacking.algorithms.chordal.bits import bit_set, highest, members
from multipacking.graph import Adjacency

__all__ = ["Elimination"]


class Elimination:
    """One run of Algorithm 1. Iterate over `steps()` once; it has failed if `left` is not empty then.

    Of the vertices that qualify it takes the first. One that does not qualify sleeps until a vertex that
    shows why has gone. Neighbourhoods are bit sets, so the space is quadratic.

    >>> run = Elimination([[1, 2], [0], [0]])
    >>> list(run.steps()), run.left
    ([1, 2, 0], set())
    """

    __slots__ = ("_above", "_below", "_closed", "left", "neighbours", "ordering")

    def __init__(self, adjacency: Adjacency) -> None:
        self.ordering: list[int] = []
        self.left = set(range(len(adjacency)))  # V_i
        self.neighbours = [set(row) for row in adjacency]  # In G_i.
        self._closed = [bit_set(row) | 1 << v for v, row in enumerate(adjacency)]
        self._below = [0] * len(adjacency)
        self._above = [0] * len(adjacency)

    def steps(self) -> Iterator[int]:
        """Yield each vertex as it joins the ordering, just before it leaves the graph."""
        awake = sorted(self.left)
        larger = 0  # The vertices of greater degree.
        for _, group in groupby(sorted(awake, key=self._degree, reverse=True), key=self._degree):
            alike = list(group)
            for v in alike:
                self._compare(v, self._closed[v] & larger)
            larger |= bit_set(alike)
        asleep: set[int] = set()
        waiting_for: dict[int, list[int]] = {}
        while awake:
            v = heappop(awake)
            smaller = self._below[v] & self._closed[v]
            if reasons := (highest(smaller),) if smaller else self.conflict(v):
                asleep.add(v)
                for reason in reasons:
                    waiting_for.setdefault(reason, []).append(v)
                continue
            self.ordering.append(v)
            yield v
            self._remove(v)
            for u in asleep.intersection(waiting_for.pop(v, ())):
                asleep.remove(u)
                heappush(awake, u)

    def chain(self, v: int) -> list[int]:
        """The neighbours of v that are left, from the smallest neighbourhood to the largest."""
        return sorted(self.neighbours[v], key=lambda u: (self._degree(u), u))

    def conflict(self, v: int) -> tuple[int, int, int, int] | None:
        """Why v is not simple: neighbours a and b, a vertex in N[a] but not N[b], and one the other way."""
        closed = self._closed
        for a, b in pairwise(self.chain(v)):
            if only_a := closed[a] & ~closed[b]:
                return a, b, highest(only_a), highest(closed[b] & ~closed[a])
        return None

    def _degree(self, v: int) -> int:
        return len(self.neighbours[v])

    def _remove(self, v: int) -> None:
        self.left.remove(v)
        for u in self.neighbours[v]:
            self.neighbours[u].remove(v)
            self._closed[u] ^= 1 << v
        # Two vertices that both lose v, or that both do not, compare as they did.
        for u in self.neighbours[v]:
            self._compare(u, self._closed[u] & ~self._closed[v])

    def _compare(self, v: int, candidates: int) -> None:
        """Record v < u for each of those neighbours u with a closed neighbourhood that exceeds N[v]."""
        closed = self._closed
        candidates &= ~self._above[v]
        for w in self.neighbours[v]:
            candidates &= closed[w]
            if not candidates:
                return
        for u in members(candidates):
            if closed[u] != closed[v]:
                self._above[v] |= 1 << u
                self._below[u] |= 1 << v
