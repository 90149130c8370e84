"""The tiling search proves lower bounds, so "there is none" is compared with a plain enumeration."""

import random

import networkx as nx
import numpy as np
import pytest

import brute_force
from multipacking import solve
from multipacking.algorithms.distances.balls import Balls
from multipacking.algorithms.exact import tiling
from multipacking.deadline import NEVER, Deadline
from multipacking.graph import Graph


def connected_graph(rng):
    order = rng.randint(4, 14)
    G = rng.choice([nx.cycle_graph(order), nx.random_labeled_tree(order, seed=rng)])
    G.add_edges_from(rng.sample(range(order), 2) for _ in range(rng.randint(0, 3)))
    return G


def members(G, ball):
    radius, center = divmod(ball, len(G))
    return set(nx.single_source_shortest_path_length(G, center, radius))


def least_slack(G, slack):
    """Over all partitions of the vertices into the balls that have a slack."""
    sets = {ball: members(G, ball) for ball in slack}

    def least(left):
        fitting = (ball for ball in slack if min(left) in sets[ball] <= left)
        return (
            min((slack[ball] + least(left - sets[ball]) for ball in fitting), default=np.inf) if left else 0
        )

    return least(set(G))


def tile(G, order, slack, spare, deadline=NEVER):
    balls = Balls(Graph.from_networkx(G).adjacency, len(G))
    candidates, amounts = np.array(list(slack), dtype=np.intp), np.array(list(slack.values()), dtype=float)
    return tiling.tile(balls, order, candidates, amounts, spare, deadline)


def test_a_tiling_is_found_just_if_its_slack_fits():
    rng, tiled = random.Random(1), 0
    for _ in range(300):
        G = connected_graph(rng)
        slack = {ball: rng.randint(0, 12) / 4 for ball in range(len(G), 4 * len(G)) if rng.random() < 0.7}
        order, least = rng.sample(range(len(G)), len(G)), least_slack(G, slack)
        if least:
            assert tile(G, order, slack, min(least - 0.01, 100)) == []
        if least < np.inf:
            chosen = tile(G, order, slack, least)
            assert sorted(v for ball in chosen for v in members(G, ball)) == sorted(G)
            assert sum(slack[ball] for ball in chosen) == least
            tiled += 1
    assert 100 < tiled < 300


def test_a_covered_set_is_entered_again_with_more_to_spare():
    """On a path, 0 to 4 are first covered by two balls with slack 2 in all, and then by one with slack 1."""
    slack = {8 + 0: 0, 8 + 3: 2, 16 + 2: 1, 8 + 6: 1}
    assert tile(nx.path_graph(8), list(range(8)), slack, 2) == [18, 14]


@pytest.mark.parametrize("seed", range(30))
def test_against_a_fractional_multipacking_the_least_budget_is_the_broadcast_number(seed):
    G = connected_graph(random.Random(seed))
    weights, best = solve(G).fractional.weights, brute_force.broadcast_number(G)
    slack = {
        ball: float(ball // len(G) - sum(weights.get(v, 0) for v in members(G, ball)))
        for ball in range(len(G), (best + 2) * len(G))
    }
    spare = float(best - sum(weights.values())) + 1e-6
    assert sum(ball // len(G) for ball in tile(G, list(G), slack, spare)) == best
    assert tile(G, list(G), slack, spare - 1) == []


@pytest.mark.parametrize("limit", ["_MOST_WORK", "_MOST_ENTRIES", None])
def test_giving_up_is_not_taken_for_a_proof(limit, monkeypatch):
    if limit:
        monkeypatch.setattr(tiling, limit, 0)
    deadline = NEVER if limit else Deadline.after(0)
    assert tile(nx.path_graph(3), [0, 1, 2], {4: 0}, 1, deadline) is None


def test_no_candidates_give_no_tiling():
    assert tile(nx.path_graph(3), [0, 1, 2], {}, 1) == []
