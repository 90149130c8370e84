"""Efficient broadcasts by exhaustive search: tilings of the graph by balls.

Some optimal broadcast is efficient. Against any vertex weights, an efficient broadcast costs exactly
the total weight plus the slack of its balls. So with a good fractional multipacking there is little
slack to spend, and few tilings to try.
"""

from __future__ import annotations

import numpy as np

from multipacking.algorithms.distances.balls import Balls
from multipacking.algorithms.distances.sparse import Floats, Indices
from multipacking.deadline import Deadline

__all__ = ["tile"]

# Past either limit the search gives up, and leaves the question to HiGHS.
_MOST_ENTRIES = 800_000_000
_MOST_WORK = 4_000_000
# Entering a state takes as long as trying this many balls.
_WORK_PER_STATE = 20


def tile(
    balls: Balls, order: list[int], candidates: Indices, slack: Floats, spare: float, deadline: Deadline
) -> list[int] | None:
    """Candidates that partition the vertices with at most `spare` slack in all.

    Empty if there are none, and None if the search gave up. Depth first: the first uncovered vertex
    in `order` chooses its ball, and no covered set is entered again with less to spare.
    """
    if not len(candidates):
        return []
    if len(candidates) * balls.order > _MOST_ENTRIES:
        return None
    tightest_first = np.argsort(slack, kind="stable")
    candidates, slack = candidates[tightest_first], slack[tightest_first]
    # The vertices before the first uncovered one are taken, so its ball must begin with it.
    beginning_at: list[list[tuple[float, int, int]]] = [[] for _ in order]
    for cost, mask, ball in zip(
        slack.tolist(), balls.masks(candidates, order), candidates.tolist(), strict=True
    ):
        beginning_at[(mask & -mask).bit_length() - 1].append((cost, mask, ball))

    everything = (1 << balls.order) - 1
    most_spare: dict[int, float] = {}
    stack: list[tuple[int, float, list[int]]] = [(0, spare, [])]
    work = 0
    while stack:
        covered, left, chosen = stack.pop()
        if covered == everything:
            return chosen
        if most_spare.get(covered, -1) >= left - 1e-9:
            continue
        most_spare[covered] = left
        options = beginning_at[(~covered & covered + 1).bit_length() - 1]
        work += _WORK_PER_STATE + len(options)
        if work > _MOST_WORK or deadline.passed:
            return None
        stack += [
            (covered | mask, left - cost, [*chosen, ball])
            for cost, mask, ball in reversed(options)
            if cost <= left and not covered & mask
        ]
    return []
