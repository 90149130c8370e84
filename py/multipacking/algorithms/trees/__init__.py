"""Trees in linear time: FindTreeMP for the multipacking and a split-set for the broadcast."""

from multipacking.algorithms.trees.find_tree_mp import FindTreeMP, Step, StepKind
from multipacking.algorithms.trees.optima import solve_tree
from multipacking.algorithms.trees.shadow import ShadowTree, diametrical_path, shadow_tree
from multipacking.algorithms.trees.split_set import largest_split_set, split_broadcast

__all__ = [
    "FindTreeMP",
    "ShadowTree",
    "Step",
    "StepKind",
    "diametrical_path",
    "largest_split_set",
    "shadow_tree",
    "solve_tree",
    "split_broadcast",
]
