"""The parameters straight from their definitions, for small networkx graphs. Nothing here is clever."""

from itertools import combinations, count

import networkx as nx


def balls(G, k=None):
    """(centre, radius) -> members, for radii from 1 to the centre's eccentricity, or to k."""
    return {
        (v, radius): {u for u, d in distance.items() if d <= radius}
        for v, distance in nx.all_pairs_shortest_path_length(G)
        for radius in range(1, max(1, *distance.values()) + 1)
        if k is None or radius <= k
    }


def is_multipacking(G, M, k=None):
    return _fits(balls(G, k), M)


def _fits(all_balls, M):
    return all(len(members.intersection(M)) <= radius for (_, radius), members in all_balls.items())


def times_heard(G, f):
    """For each vertex, how many broadcasts it hears."""
    reached = [nx.single_source_shortest_path_length(G, v, power) for v, power in f.items() if power]
    return {u: sum(u in members for members in reached) for u in G}


def is_dominating_broadcast(G, f):
    return all(times_heard(G, f).values())


def multipacking_number(G, k=None):
    return most_packed(balls(G, k), G)


def most_packed(all_balls, S):
    return next(size for size in count() if not any(_fits(all_balls, M) for M in combinations(S, size + 1)))


def broadcast_number(G, k=None):
    all_balls = balls(G, k)

    def can_cover(unheard, budget):
        if not unheard:
            return True
        vertex = next(iter(unheard))
        return any(
            can_cover(unheard - members, budget - radius)
            for (_, radius), members in all_balls.items()
            if radius <= budget and vertex in members
        )

    return next(cost for cost in count() if can_cover(set(G), cost))


def domination_number(G, weight=None):
    subsets = (S for size in range(len(G) + 1) for S in combinations(G, size))
    return min(sum(weight[v] if weight else 1 for v in S) for S in subsets if nx.is_dominating_set(G, S))


def assert_certified(G, solution):
    """Every witness is feasible and has the value claimed. By weak duality that proves a fractional value."""
    packing, fractional, broadcast = solution.multipacking, solution.fractional, solution.broadcast
    assert set(packing.vertices) | set(fractional.weights) <= set(G)
    assert len(set(packing.vertices)) == packing.lower
    assert sum(broadcast.powers.values()) == broadcast.upper
    assert is_dominating_broadcast(G, broadcast.powers)
    assert sum(fractional.weights.values()) == fractional.lower
    assert sum(radius * x for (_, radius), x in fractional.intensities.items()) == fractional.upper
    assert all(amount > 0 for amount in [*fractional.weights.values(), *fractional.intensities.values()])
    all_balls = balls(G)
    assert _fits(all_balls, packing.vertices)
    for (_, radius), members in all_balls.items():
        if radius < fractional.lower:
            assert sum(fractional.weights[v] for v in members & fractional.weights.keys()) <= radius
    heard = dict.fromkeys(G, 0)
    for (center, radius), x in fractional.intensities.items():
        for v in nx.single_source_shortest_path_length(G, center, radius):
            heard[v] += x
    assert all(total >= 1 for total in heard.values())
