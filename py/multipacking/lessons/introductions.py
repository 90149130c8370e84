"""What a reader needs before the first step: each algorithm's goal and idea, and the meaning of its terms."""

from __future__ import annotations

from typing import NamedTuple

__all__ = ["INTRODUCTIONS", "WEIGHTED_DOMINATION", "Introduction"]


class Introduction(NamedTuple):
    """The goal and the idea in three sentences, and a legend of terms with their meanings."""

    text: str
    legend: tuple[tuple[str, str], ...]


_ORDER = (
    (
        "Γ",
        "Any two rows and two columns, not necessarily adjacent, that read 1 1 above 1 0. The rows and "
        "columns are sorted so that there is no Γ. So if two balls share a vertex, then every vertex "
        "further down that lies in the left ball also lies in the right one.",
    ),
    (
        "Why all are reached",
        "After its turn, a vertex v lies in a full ball, filled by v and vertices above it. If that ball is "
        "skipped, a chosen ball to its right shares one of those vertices. As there is no Γ, the chosen "
        "ball contains v too.",
    ),
)
_BALL = ("N[v]", "The ball of radius 1 around v: the vertex v and its neighbours.")
_CHOSEN = (
    "x",
    "1 if the ball is chosen, and 0 if not. Pictures shade the chosen balls in blue, green or pink, and the "
    "ball that a step is about in violet or orange.",
)
_DIAMONDS = (
    ("h", "The room that the ball has left. A ball with h = 0 is full."),
    ("y", "1 if the vertex has a diamond, and 0 if not."),
    _CHOSEN,
    (
        "T",
        "The vertices that are not used up. A vertex with a diamond leaves T when a chosen ball covers "
        "it, so that no diamond is paid for twice. Vertices without a diamond stay in T.",
    ),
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
        *_ORDER,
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
            (
                "Simple",
                "A vertex is simple if its own N[v] and the sets N[u] of its neighbours u can be lined up, "
                "each inside the next.",
            ),
            (
                "Waiting",
                "If N[u] is strictly inside N[v] now, or was at an earlier step, then v must wait until "
                "u has been removed. This puts smaller balls first, as Farber's algorithm needs.",
            ),
            ("1, 2, …", "The order of removal. Pictures show it under the removed vertices."),
        ),
    ),
    "farber": Introduction(
        "Farber's algorithm finds a smallest dominating set: the fewest balls of radius 1 that cover the "
        "graph. It first puts a diamond on each vertex where one still fits, with at most one in any such "
        "ball. It then chooses one ball for each diamond, and fewer could not even cover the diamonds.",
        (
            ("γ", "The size of a smallest dominating set. Larger balls are not allowed, unlike for γb."),
            ("Diamond", "Only balls of radius 1 limit them here, so more may fit than in a multipacking."),
            _BALL,
            ("w", "The cost of the ball, here 1. It is also the number of diamonds that fit in the ball."),
            *_DIAMONDS,
            *_ORDER,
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
            ("Columns", "Each column is a ball. Balls that we can always do without are left out."),
            ("w", "The cost of the ball, which is its radius. That many diamonds fit in it."),
            *_DIAMONDS,
            *_ORDER,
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
