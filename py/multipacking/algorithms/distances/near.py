"""The small balls of a long graph, written out as a sparse matrix. They are often all that matter."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_array, eye_array, vstack

from multipacking.algorithms.distances.balls import Balls, Floats, Indices
from multipacking.graph import Adjacency

__all__ = ["LARGEST_RADIUS", "NearBalls"]

# The balls that bind in a long graph are seldom larger.
LARGEST_RADIUS = 12
# About 70 MB, and a second's work to write out.
_MOST_ENTRIES = 6_000_000


class NearBalls(Balls):
    """The balls up to a radius that keeps the matrix small. Their work is linear in the graph's order."""

    def __init__(self, adjacency: Adjacency) -> None:
        super().__init__(adjacency, 1)
        blocks = [csr_array(eye_array(self.order)), self._neighbourhoods]
        sizes = np.diff(self._neighbourhoods.indptr)
        while len(blocks) <= LARGEST_RADIUS:
            at_most = np.minimum(blocks[-1] @ sizes, self.order).sum()
            if sum(block.nnz for block in blocks) + at_most > _MOST_ENTRIES:
                break
            blocks.append((blocks[-1] @ self._neighbourhoods).sign())
        self.largest = len(blocks) - 1
        self._table = None
        self._members: csr_array[np.float64] = vstack(blocks, format="csr")

    def matrix(self, balls: Indices, vertices: Indices) -> csr_array[np.float64]:
        return self._members[balls][:, vertices]

    def loads(self, weights: Floats) -> Floats:
        return np.asarray(self._members @ weights).reshape(-1, self.order)

    def heard(self, balls: Indices, intensities: Floats) -> Floats:
        return np.asarray(self._members[balls].T @ intensities)
