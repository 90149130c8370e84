"""Another graph like a given one, for a fresh exercise."""

from __future__ import annotations

from random import Random

from multipacking.algorithms.distances.metric import ball
from multipacking.graph import Graph

__all__ = ["similar"]

# A few moves change the answer, and leave the graph recognisable.
_MOVES = 3
# Only graphs that are nearly complete, or tiny, resist so many.
_ATTEMPTS = 30


def similar(graph: Graph, seed: int) -> Graph:
    """The same vertices and number of edges, with the ends of a few edges moved to vertices nearby.

    No component falls apart, so a tree gives a tree. A graph that no such move changes gains a leaf.

    >>> similar(Graph.from_edges("abcd", [(0, 1), (1, 2), (2, 3)]), 1).size
    3
    """
    random, edges, before = Random(seed), list(graph.edges()), _profile(graph)
    for _ in range(_ATTEMPTS if edges else 0):
        moved = edges.copy()
        for _ in range(_MOVES):
            u, v = random.sample(moved.pop(random.randrange(len(moved))), 2)
            rest = Graph.from_edges(graph.labels, moved).adjacency
            moved.append((u, random.choice([w for w in ball(rest, v, 2) if w != u and w not in rest[u]])))
        if _profile(other := Graph.from_edges(graph.labels, moved)) != before:
            return other
    label = next(str(n) for n in range(graph.order, 2 * graph.order + 1) if str(n) not in graph.labels)
    return Graph.from_edges([*graph.labels, label], [*edges, (0, graph.order)])


def _profile(graph: Graph) -> list[list[int]]:
    """The degrees around each vertex. Isomorphic graphs have the same."""
    return sorted(sorted(len(graph.adjacency[v]) for v in row) for row in graph.adjacency)
