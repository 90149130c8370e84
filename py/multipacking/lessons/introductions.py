"""What a reader needs before the first step: each algorithm's goal and idea, and the meaning of its terms."""

from __future__ import annotations

from typing import NamedTuple

__all__ = ["INTRODUCTIONS", "WEIGHTED_DOMINATION", "Introduction"]


class Introduction(NamedTuple):
    """The goal and the idea in three sentences, and a legend of terms with their meanings."""

    text: str
    legend: tuple[tuple[str, str], ...]


_GAMMA = (
    "Γ",
    "Two rows and two columns that read 1 1 above 1 0. The matrix is ordered so that it has no Γ: when two "
    "balls share a vertex, the right one contains all later vertices of the left one. This is why the "
    "chosen balls reach every vertex.",
)
_BALL = ("N[v]", "The ball of radius 1 around v: the vertex v and its neighbours.")
_CHOSEN = ("x", "1 if the ball is chosen, and 0 if not. Pictures shade the chosen balls.")
_DIAMONDS = (
    ("h", "The room that the ball has left. A ball with h = 0 is full."),
    ("y", "1 if the vertex has a diamond, and 0 if not."),
    _CHOSEN,
    ("T", "The unused vertices, at first all of them. A diamond leaves T when a chosen ball covers it."),
)

WEIGHTED_DOMINATION = Introduction(
    "Farber's algorithm finds a dominating set of least weight. It first gives each vertex as large a load "
    "as the balls around it have room for, and then chooses full balls that cover the graph and contain "
    "each load exactly once. Their centres then weigh as much as all the loads, which proves them optimal.",
    (
        _BALL,
        ("w", "The weight of the ball's centre. It is the cost of the ball, and also its room for loads."),
        ("h", "The room that the ball has left. A ball with h = 0 is full."),
        ("y", "The load of the vertex. Pictures show it under the vertex."),
        _CHOSEN,
        ("T", "The unused vertices, at first all. A loaded vertex leaves T when a chosen ball covers it."),
        _GAMMA,
    ),
)
"""Algorithm 2 when some weight is not 1, so that y is no longer a set of diamonds."""

INTRODUCTIONS = {
    "elimination": Introduction(
        "This algorithm looks for the order of the vertices that Farber's algorithm needs, called a strong "
        "elimination ordering. It removes one simple vertex after another, as one would pluck the leaves "
        "of a tree. If no vertex is left, we have the order, and the graph is called strongly chordal.",
        (
            ("N[v]", "The vertex v and its neighbours, among the vertices that are left."),
            ("Simple", "The sets N[u] of the vertex's neighbours u can be lined up, each inside the next."),
            (
                "Waiting",
                "If N[u] is ever strictly inside N[v], then v must wait until u has been removed.",
            ),
            ("1, 2, …", "The order of removal. Pictures show it under the removed vertices."),
        ),
    ),
    "farber": Introduction(
        "Farber's algorithm finds a smallest dominating set. It first puts a diamond on each vertex where "
        "one still fits, with at most one in any ball of radius 1. It then covers the graph with one such "
        "ball for each diamond, and fewer balls could not even cover the diamonds.",
        (
            _BALL,
            ("w", "The cost of the ball, here 1. It is also the number of diamonds that fit in the ball."),
            *_DIAMONDS,
            _GAMMA,
        ),
    ),
    "farber-broadcast": Introduction(
        "Farber's algorithm finds a largest multipacking and a cheapest broadcast together. It first puts a "
        "diamond on each vertex where one still fits, and then chooses full balls that cover the graph and "
        "contain each diamond exactly once. The cost then equals the number of diamonds, which proves both "
        "optimal.",
        (
            ("Diamond", "A vertex of the multipacking. A ball of radius r may hold at most r diamonds."),
            ("N₂[v]", "The ball of radius 2 around v: all vertices within 2 edges. N[v] has radius 1."),
            ("w", "The cost of the ball, which is its radius. That many diamonds fit in it."),
            *_DIAMONDS,
            _GAMMA,
        ),
    ),
    "tree": Introduction(
        "FindTreeMP finds a largest multipacking M of a tree. It lays the tree along a longest path and "
        "works back from the end, putting a diamond on every third vertex, and shortening or shifting any "
        "branch that is in the way. Finally, a broadcast whose cost equals the size of M proves M optimal.",
        (
            ("M", "The multipacking so far. Its vertices are the diamonds."),
            ("P", "A longest path of the tree. The branches hang from it."),
            ("Shadow tree", "The path, with one longest branch at each vertex. It has the same optimum."),
            ("Triangle", "A branch of length k, with the k edges of the path on either side of it."),
            ("Nested", "A triangle is nested if it lies inside another."),
            ("Free edge", "An edge of the path that is under no triangle. Pictures draw it thick."),
            ("S", "The shifts so far. The shift (u, v) moved a branch one place back, from u to v."),
            ("Split-set", "Free edges whose removal cuts the path into pieces of positive even length."),
        ),
    ),
}
