"""Chordless cycles, by maximum cardinality search."""

from __future__ import annotations

from collections.abc import Iterator

from multipacking.graph import Adjacency

__all__ = ["chordless_cycle"]


def chordless_cycle(adjacency: Adjacency) -> list[int]:
    """An induced cycle of at least four vertices, in cyclic order; none for a chordal graph.

    In the order of the search, the earlier neighbours of every vertex form a clique just if the graph is
    chordal. So the first vertex that fails lies on such a cycle with earlier vertices.

    >>> chordless_cycle([[1, 3], [0, 2], [1, 3], [0, 2]])
    [0, 1, 2, 3]
    """
    neighbours = [set(row) for row in adjacency]
    time: dict[int, int] = {}
    for v in _search(adjacency):
        if earlier := {u for u in adjacency[v] if u in time}:
            latest = max(earlier, key=time.__getitem__)
            if earlier - neighbours[latest] != {latest}:
                cycle = _cycle_through(v, neighbours, set(time))
                start = cycle.index(min(cycle))
                first, *rest = cycle[start:] + cycle[:start]
                return [first, *min(rest, rest[::-1])]
        time[v] = len(time)
    return []


def _search(adjacency: Adjacency) -> Iterator[int]:
    """Each next vertex has the most neighbours among those before it."""
    count: list[int | None] = [0] * len(adjacency)
    buckets = [list(reversed(range(len(adjacency))))]
    while buckets:
        if not buckets[-1]:
            buckets.pop()
        elif count[v := buckets[-1].pop()] is not None:
            count[v] = None
            yield v
            buckets.append([])
            for u in adjacency[v]:
                if (seen := count[u]) is not None:
                    count[u] = seen + 1
                    buckets[seen + 1].append(u)


def _cycle_through(v: int, neighbours: list[set[int]], allowed: set[int]) -> list[int]:
    """Some component of what is not next to v touches two neighbours of v that are not adjacent."""
    near = neighbours[v] & allowed
    far = allowed - near
    while True:
        component = _reach(far.pop(), neighbours, far)
        far.difference_update(component)
        touched = {u for w in component for u in neighbours[w] & near}
        for a in sorted(touched):
            if apart := touched - neighbours[a] - {a}:
                parent = _reach(a, neighbours, apart.union(component))
                cycle = [v, next(u for u in parent if u in apart)]
                while cycle[-1] != a:
                    cycle.append(parent[cycle[-1]])
                return cycle


def _reach(root: int, neighbours: list[set[int]], allowed: set[int]) -> dict[int, int]:
    """The parents in a breadth-first search, nearest vertex first."""
    parent = {root: root}
    reached = [root]
    for u in reached:
        for w in sorted(neighbours[u] & allowed):
            if w not in parent:
                parent[w] = u
                reached.append(w)
    return parent
