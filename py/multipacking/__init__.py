"""Broadcast domination and multipacking of graphs, exact and with certificates."""

from .api import (
    broadcast_domination_number,
    domination_number,
    fractional_broadcast_number,
    fractional_multipacking_number,
    is_dominating_broadcast,
    is_multipacking,
    maximum_multipacking,
    maximum_two_packing,
    minimum_dominating_broadcast,
    minimum_dominating_set,
    multipacking_number,
    solve,
    two_packing_number,
)
from .errors import InputError, MultipackingError, NotApplicable, SolverError
from .formats import read_graph
from .results import Solution

__all__ = [
    "InputError",
    "MultipackingError",
    "NotApplicable",
    "Solution",
    "SolverError",
    "broadcast_domination_number",
    "domination_number",
    "fractional_broadcast_number",
    "fractional_multipacking_number",
    "is_dominating_broadcast",
    "is_multipacking",
    "maximum_multipacking",
    "maximum_two_packing",
    "minimum_dominating_broadcast",
    "minimum_dominating_set",
    "multipacking_number",
    "read_graph",
    "solve",
    "two_packing_number",
]
