"""Both optima of a tree from one shadow tree."""

from __future__ import annotations

from collections import deque

from multipacking.algorithms.trees.find_tree_mp import FindTreeMP
from multipacking.algorithms.trees.shadow import shadow_tree
from multipacking.algorithms.trees.split_set import split_broadcast
from multipacking.graph import Adjacency

__all__ = ["solve_tree"]


def solve_tree(adjacency: Adjacency) -> tuple[list[int], dict[int, int]]:
    """A maximum multipacking and an optimal broadcast (centre -> power) of a tree, in linear time.

    The size of the one is the cost of the other. Raises InputError if the graph is not a tree.

    >>> solve_tree([[1], [0, 2], [1, 3], [2, 4], [3, 5], [4]])
    ([5, 0], {1: 1, 4: 1})
    """
    shadow = shadow_tree(adjacency)
    run = FindTreeMP(shadow)
    deque(run.steps(), maxlen=0)
    return run.packing, split_broadcast(shadow)
