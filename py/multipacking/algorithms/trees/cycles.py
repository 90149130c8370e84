"""The obstacle to being a tree."""

from __future__ import annotations

from multipacking.errors import NotApplicable, listing, require_sound
from multipacking.graph import Adjacency, Graph
from multipacking.verify.chordal import is_obstacle

__all__ = ["find_cycle", "require_forest"]


def require_forest(graph: Graph, user: str = "the tree method") -> None:
    """Raise NotApplicable, with a checked cycle, unless the graph has none. `user` is what needs that."""
    for component in graph.components():
        if component.size >= component.order:
            found = find_cycle(component.adjacency)
            require_sound("cycle", not is_obstacle(component.adjacency, "cycle", found))
            cycle = [component.labels[v] for v in found]
            message = f"{user} needs a forest, but this graph has the cycle {listing(cycle)}"
            raise NotApplicable(message, "cycle", cycle)


def find_cycle(adjacency: Adjacency) -> list[int]:
    """The vertices, in order, of some cycle of a connected graph; none for a tree. Linear time."""
    parent = {0: 0}
    reached = [0]
    for u in reached:
        for v in adjacency[u]:
            if v not in parent:
                parent[v] = u
                reached.append(v)
            elif v != parent[u]:
                # Breadth first, v is as deep as u or one deeper, so climbing in turns makes them meet.
                climbing, waiting = [v], [u]
                while climbing[-1] != waiting[-1]:
                    climbing.append(parent[climbing[-1]])
                    climbing, waiting = waiting, climbing
                return climbing + waiting[-2::-1]
    return []
