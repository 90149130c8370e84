"""Exact checkers, written from the definitions. They share no code with the algorithms."""

from multipacking.verify.witnesses import (
    overdominated_vertices,
    overfull_ball,
    overweight_ball,
    require_radius_limit,
    underserved_vertices,
    unheard_vertices,
)

__all__ = [
    "overdominated_vertices",
    "overfull_ball",
    "overweight_ball",
    "require_radius_limit",
    "underserved_vertices",
    "unheard_vertices",
]
