"""Small multipackings by branch and bound.

With k vertices still to choose, a ball with room for r needs k − r of them outside it. The search
branches on the ball that leaves the fewest choices. For any weights on the balls, the k vertices weigh
no more than the weighted room; so if even the k lightest do, there is no solution. The weights are tuned
in floating point, but the test uses integers.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from multipacking.algorithms.distances.balls import Balls
from multipacking.algorithms.distances.sparse import Floats, Indices
from multipacking.algorithms.distances.symmetry import Symmetry
from multipacking.deadline import Deadline

__all__ = ["pack_by_branching"]

_Singles = NDArray[np.float32]

# The integer weights add up to at most _UNIT. Times the size, that is still exact in single precision.
_LARGEST_SIZE = 32
_UNIT = 2**18

# The root's table of balls by vertices then takes 80 MB.
_MOST_ENTRIES = 20_000_000
# For larger sizes HiGHS does better, unless the search is short.
_EXHAUSTIVE_UP_TO = 14
_MOST_NODES = 200
# Each step is two matrix products; further ones prune less than they cost.
_TUNING_STEPS = 16
# The step size of the multiplicative update. Larger steps overshoot within so few.
_PACE = 0.25
# The inverse temperature of the soft minimum that stands for the k lightest vertices.
_SHARPNESS = 30
# Symmetries are looked for after a branch of at least this many nodes.
_WORTH_AN_ORBIT = 8


class _Node(NamedTuple):
    """Which of the vertices that may still be chosen (columns) lie in which ball, and the balls' state."""

    vertices: Indices
    inside: _Singles
    room: _Singles
    weights: _Singles


def pack_by_branching(
    balls: Balls, candidates: Indices, size: int, intensities: Floats, deadline: Deadline
) -> list[int] | None:
    """A multipacking of that size, at least 2. Empty if there is none, and None if the search gave up.

    Every multipacking of that size must lie among the candidates. The `intensities` of a good fractional
    broadcast, indexed by ball, are the first weights.
    """
    if len(candidates) < size:
        return []
    radii = np.arange(1, min(size - 1, balls.largest) + 1)
    if (
        size > _LARGEST_SIZE
        or len(radii) * balls.order * max(len(candidates), balls.order // 4) > _MOST_ENTRIES
    ):
        return None
    inside = (radii[:, None, None] >= balls.distances(candidates).T).reshape(-1, len(candidates))
    room = np.repeat(radii, balls.order)
    rows = np.flatnonzero(inside.sum(axis=1) > room)
    first = (inside[rows], room[rows], intensities[rows + balls.order])
    root = _Node(candidates, *(part.astype(np.float32) for part in first))
    try:
        return _Branching(balls, deadline).extend([], size, root)
    except TimeoutError:
        return None


class _Branching:
    def __init__(self, balls: Balls, deadline: Deadline) -> None:
        self.balls = balls
        self.deadline = deadline
        self.nodes = 0

    @cached_property
    def symmetry(self) -> Symmetry:
        return Symmetry(self.balls)

    def extend(self, chosen: list[int], k: int, node: _Node) -> list[int]:
        """The chosen vertices and k more, or an empty list.

        A vertex is ruled out only if no solution at all has it beside the chosen ones. So the same is
        true of its images under the automorphisms that fix those.
        """
        self.nodes += 1
        if self.deadline.passed or (len(chosen) + k > _EXHAUSTIVE_UP_TO and self.nodes > _MOST_NODES):
            raise TimeoutError
        vertices, inside, room, _ = node
        if not len(room):
            return chosen + list(vertices[:k].tolist())
        if k == 2:
            pairs = np.argwhere(np.triu(inside.T @ inside == 0, 1))
            return chosen + list(vertices[pairs[0]].tolist()) if len(pairs) else []
        allowed, weights, burden = _tune(node, k)
        spare = allowed.sum() - inside @ allowed.astype(np.float32) - (k - room)
        ball = spare.argmin()
        options = np.flatnonzero(allowed & (inside[ball] == 0))
        for column in options[np.argsort(burden[options], kind="stable")]:
            if allowed[options].sum() < k - room[ball]:
                break
            if not allowed[column]:
                continue
            allowed[column] = False
            left = room - inside[:, column]
            columns = allowed & ~inside[left == 0].any(axis=0)
            if columns.sum() < k - 1:
                continue
            rows = np.flatnonzero((left > 0) & (left < k - 1))
            child = _Node(
                vertices[columns], inside[rows].compress(columns, axis=1), left[rows], weights[rows]
            )
            vertex, before = int(vertices[column]), self.nodes
            if packing := self.extend([*chosen, vertex], k - 1, child):
                return packing
            if self.nodes - before >= _WORTH_AN_ORBIT:
                allowed &= ~np.isin(vertices, self.symmetry.orbit(chosen, vertex, self.deadline))
        return []


def _tune(node: _Node, k: int) -> tuple[NDArray[np.bool_], _Singles, _Singles]:
    """Shift weight to the balls that light vertices overfill.

    Returns which vertices are light enough to be among k, the weights of the balls, and of the vertices.
    """
    _, inside, room, weights = node
    allowed = np.ones(inside.shape[1], dtype=np.bool_)
    weights = weights / (weights.sum() + 1e-9) + 0.02 / len(weights)
    for _ in range(_TUNING_STEPS):
        weights *= _UNIT / weights.sum()
        whole = np.floor(weights)
        burden = whole @ inside
        lightest = np.sort(burden[allowed])[:k]
        spare = whole @ room - lightest.sum()
        if spare < 0 or len(lightest) < k:
            allowed[:] = False
            break
        allowed &= burden <= lightest[-1] + spare
        share = np.exp(np.minimum(lightest[0] - burden, 0) * (_SHARPNESS / _UNIT)) * allowed
        weights *= np.exp(_PACE * (inside @ (share * (k / share.sum())) - room))
    return allowed, weights, burden
