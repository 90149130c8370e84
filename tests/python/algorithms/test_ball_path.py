"""γb by the path or cycle of balls, against the integer program."""

import random

import networkx as nx
import pytest

import brute_force
from multipacking import InputError, solve
from multipacking.algorithms.distances.metric import Metric
from multipacking.algorithms.exact.ball_path import ever_cheaper_broadcasts
from multipacking.deadline import NEVER
from multipacking.explain import reasons
from multipacking.graph import Graph
from multipacking.solver import solve_graph


def agrees(G):
    graph = Graph.from_networkx(G)
    *_, powers = ever_cheaper_broadcasts(Metric(graph.adjacency), NEVER)
    assert set(brute_force.times_heard(G, {graph.labels[v]: r for v, r in powers.items()}).values()) == {1}
    return sum(powers.values()) == solve_graph(graph, method="ip", wanted=["broadcast"]).broadcast.value


@pytest.mark.slow
def test_all_connected_graphs_up_to_order_seven():
    assert all(agrees(G) for G in nx.graph_atlas_g()[1:] if nx.is_connected(G))


def test_larger_graphs_with_and_without_a_long_cycle():
    for seed in range(40):
        rng = random.Random(seed)
        order = rng.randint(9, 40)
        G = nx.cycle_graph(order) if seed % 2 else nx.random_labeled_tree(order, seed=seed)
        G.add_edges_from((v, (v + rng.randint(2, 4)) % order) for v in rng.sample(range(order), seed % 5))
        G.add_edges_from((v, order + v) for v in rng.sample(range(order), seed % 7))
        assert agrees(G), seed


def test_the_method_gives_all_three_values_and_says_who_found_the_broadcast():
    G = nx.disjoint_union_all([nx.circulant_graph(28, [1, 4]), nx.path_graph(7), nx.empty_graph(1)])
    found = solve(G, method="ball-path")
    assert (found.multipacking.value, found.fractional.value, found.broadcast.value) == (7, 8, 9)
    assert found.broadcast.method == "ball-path" != found.multipacking.method
    assert "touching balls" in reasons(found)["broadcast"]
    brute_force.assert_certified(G, found)


def test_a_time_limit_gives_a_true_range_and_a_huge_graph_is_refused_without_one():
    found = solve(nx.grid_2d_graph(12, 12, periodic=True), method="ball-path", time_limit=0).broadcast
    assert found.lower < 11 <= found.upper and found.method == "open"
    with pytest.raises(InputError, match="1,000 vertices"):
        solve(nx.cycle_graph(1001), method="ball-path")
