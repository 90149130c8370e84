"""The ball matrix of a connected graph, never written out: only the parts that are asked for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from multipacking.algorithms.distances.metric import Metric
from multipacking.algorithms.distances.sparse import Floats, Indices, Sparse, ranges
from multipacking.deadline import NEVER
from multipacking.graph import Adjacency

__all__ = ["Balls", "Distances", "neighbourhood_matrix"]

Distances = NDArray[np.unsignedinteger]

# Dense work is done in blocks of about this many entries.
_BLOCK = 2_000_000
# Up to this order all distances take a few milliseconds, less than finding rows on demand.
_WHOLE_TABLE_UP_TO = 600
# Rows are kept until they fill about this many bytes.
_KEPT_DISTANCES = 100_000_000
# Beyond this many rounds, visiting each vertex once is quicker than a bit for each source.
_FEW_ROUNDS = 120
# A round of NumPy's calls takes as long as plain Python takes for this many vertices.
_ROUND = 150


def neighbourhood_matrix(adjacency: Adjacency) -> Sparse:
    """Row v marks the closed neighbourhood of v."""
    members = np.fromiter(chain.from_iterable((v, *row) for v, row in enumerate(adjacency)), np.intp)
    return Sparse.ones(np.fromiter(map(len, adjacency), np.intp) + 1, members, len(adjacency))


class Balls:
    """The balls of radius 1 to `largest`. The ball (centre, radius) is the number radius·n + centre."""

    def __init__(self, adjacency: Adjacency, largest: int) -> None:
        self.order = len(adjacency)
        self.largest = largest
        self.deadline = NEVER  # Work of several blocks raises TimeoutError when this has passed.
        self.vertices = np.arange(self.order)
        self._neighbourhoods = neighbourhood_matrix(adjacency)
        self._starts = self._neighbourhoods.starts
        self._adjacency = adjacency
        self._rows: dict[int, Distances] = {}

    @cached_property
    def _table(self) -> Distances | None:
        return self._search(self.vertices) if self.order <= _WHOLE_TABLE_UP_TO else None

    def numbers(self, balls: Sequence[tuple[int, int]]) -> Indices:
        return np.array([radius * self.order + center for center, radius in balls], dtype=np.intp)

    def pairs(self, balls: Indices) -> list[tuple[int, int]]:
        return [(ball % self.order, ball // self.order) for ball in balls.tolist()]

    def radii(self, balls: Indices) -> Indices:
        return balls // self.order

    def indicator(self, vertices: Indices | list[int]) -> Floats:
        weights = np.zeros(self.order)
        weights[vertices] = 1
        return weights

    def distances(self, sources: Indices) -> Distances:
        """One row for each source. Anything beyond the largest radius counts as one more than it."""
        if self._table is not None:
            return self._table[sources]
        wanted = sources.tolist()
        missing = np.array(sorted(set(wanted) - self._rows.keys()), dtype=np.intp)
        if (len(self._rows) + len(missing)) * self.order > _KEPT_DISTANCES:
            self._rows, missing = {}, np.unique(sources)
        for part in self._blocks(len(missing)):
            self._rows.update(zip(missing[part].tolist(), self._search(missing[part]), strict=True))
        return np.array([self._rows[v] for v in wanted])

    def _search(self, sources: Indices) -> Distances:
        """Breadth-first search from all sources at once. While there are few rounds, each has a bit."""
        graph = self._neighbourhoods
        if self.largest > min(_FEW_ROUNDS, 4 * len(sources)):
            return self._spread(sources)
        apart = np.ones((self.order, -(-len(sources) // 64) * 64), dtype=np.uint8)
        apart[sources, np.arange(len(sources))] = 0
        unreached = np.packbits(apart, axis=1).view(np.uint64)
        for _ in range(self.largest):
            unreached = np.bitwise_and.reduceat(unreached.take(graph.columns, axis=0), self._starts)
            apart += np.unpackbits(unreached.view(np.uint8), axis=1)
        return np.ascontiguousarray(apart[:, : len(sources)].T)

    def _spread(self, sources: Indices) -> Distances:
        beyond = self.largest + 1
        kind = np.min_scalar_type(beyond)
        if len(sources) * self.order < _ROUND * self.largest:
            rows = list(map(Metric(self._adjacency).row, sources.tolist()))
            return np.minimum(rows, beyond).astype(kind)
        table = np.full(len(sources) * self.order, beyond, dtype=kind)
        stamps = np.empty(len(table), dtype=np.intp)
        front = np.arange(len(sources)) * self.order + sources
        for distance in range(beyond):
            table[front] = distance
            reached = self._around(front)
            reached = reached[table[reached] == beyond]
            stamps[reached] = places = np.arange(len(reached))
            if not len(front := reached[stamps[reached] == places]):
                break
        return table.reshape(len(sources), self.order)

    def _around(self, cells: Indices) -> Indices:
        """For each source·n + vertex, the same for the vertex's closed neighbourhood."""
        graph, vertices = self._neighbourhoods, cells % self.order
        counts = graph.counts[vertices]
        return np.repeat(cells - vertices, counts) + graph.columns[ranges(self._starts[vertices], counts)]

    def matrix(self, balls: Indices, vertices: Indices) -> Sparse:
        """Which of the vertices (columns) lie in which of the balls (rows)."""
        blocks = []
        for part in self._blocks(len(balls)):
            radii, centers = np.divmod(balls[part], self.order)
            if len(vertices) < min(len(balls), self.order):
                distances = self.distances(vertices)[:, centers].T
            else:
                distances = self.distances(centers)[:, vertices]
            blocks.append(Sparse.of(distances <= radii[:, None]))
        return Sparse.stacked(blocks, len(vertices))

    def masks(self, balls: Indices, order: list[int]) -> Iterator[int]:
        """Each ball as a bit set, in which bit i stands for the vertex `order[i]`."""
        for part in self._blocks(len(balls)):
            radii, centers = np.divmod(balls[part], self.order)
            members = (self.distances(centers) <= radii[:, None]).take(order, axis=1)
            for row in np.packbits(members, axis=1, bitorder="little"):
                yield int.from_bytes(row.tobytes(), "little")

    def loads(self, weights: Floats) -> Floats:
        """The weight in every ball, indexed by radius (from 0) and centre."""
        support = np.flatnonzero(weights)
        total = np.zeros((self.largest + 2) * self.order)
        for part in self._blocks(len(support)):
            cells = self.distances(support[part]).astype(np.intp) * self.order + self.vertices
            np.add.at(total, cells.ravel(), np.repeat(weights[support[part]], self.order))
        loads = total.reshape(-1, self.order)[:-1]
        return loads.cumsum(axis=0, out=loads)

    def slack(self, weights: Floats) -> Floats:
        """How much more every ball could hold, indexed like `loads`. Radius 0 sets no limit."""
        slack = self.loads(weights)
        np.subtract(np.arange(self.largest + 1)[:, None], slack, out=slack)
        slack[0] = np.inf
        return slack

    def heard(self, balls: Indices, intensities: Floats) -> Floats:
        """The total intensity at every vertex."""
        used = np.flatnonzero(intensities)
        total = np.zeros(self.order)
        for part in self._blocks(len(used)):
            radii, centers = np.divmod(balls[used[part]], self.order)
            total += intensities[used[part]] @ (self.distances(centers) <= radii[:, None])
        return total

    def overloaded(self, weights: Floats, tolerance: float, radius: int) -> Indices:
        """The most overloaded ball up to `radius` at each centre that has one, the worst first."""
        excess = -self.slack(weights)[: radius + 1]
        worst = excess.max(axis=0)
        centers = np.argsort(-worst, kind="stable")[: np.count_nonzero(worst > tolerance)]
        balls: Indices = excess.argmax(axis=0)[centers] * self.order + centers
        return balls

    def _blocks(self, count: int) -> Iterator[slice]:
        step = max(1, _BLOCK // self.order)
        for start in range(0, count, step):
            if start:
                self.deadline.enforce()
            yield slice(start, start + step)
