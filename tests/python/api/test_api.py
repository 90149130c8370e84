import random
from fractions import Fraction

import networkx as nx
import pytest

import brute_force
import multipacking as mp
from multipacking import variants, verify
from multipacking.algorithms.heuristics.merging import make_efficient
from multipacking.graph import Graph
from multipacking.results import Ball


def random_graphs(count, largest):
    for seed in range(count):
        rng = random.Random(seed)
        order = rng.randint(0, largest)
        G = nx.path_graph(order) if seed % 2 else nx.empty_graph(order)
        G.add_edges_from(nx.gnm_random_graph(order, rng.randint(0, order), seed=seed).edges)
        yield rng, nx.relabel_nodes(G, lambda v: v if v % 2 else f"v{v}")


def test_numbers_and_witnesses_match_the_definitions():
    for _, G in random_graphs(50, 11):
        assert mp.broadcast_domination_number(G) == brute_force.broadcast_number(G)
        assert mp.fractional_broadcast_number(G) == mp.solve(G).fractional.value
        assert mp.domination_number(G) == brute_force.domination_number(G)
        assert mp.two_packing_number(G) == brute_force.multipacking_number(G, 1)
        for k in 1, 2, 3, None:
            assert mp.multipacking_number(G, k) == brute_force.multipacking_number(G, k)
            assert brute_force.is_multipacking(G, mp.maximum_multipacking(G, k), k)


def test_small_balls_allow_more():
    G = nx.balanced_tree(2, 3)
    G.add_edge(1, 2)
    for H in G, nx.grid_2d_graph(4, 5), nx.hypercube_graph(4):
        assert [mp.multipacking_number(H, k) for k in (1, 2, 3)] == [
            brute_force.multipacking_number(H, k) for k in (1, 2, 3)
        ]


def test_efficient_broadcasts_are_optimal():
    for G in [*map(nx.cycle_graph, range(3, 20)), *(G for _, G in random_graphs(40, 25))]:
        f = mp.minimum_dominating_broadcast(G, efficient=True)
        assert set(brute_force.times_heard(G, f).values()) <= {1}
        assert sum(f.values()) == mp.broadcast_domination_number(G)


def test_merging_balls_never_costs_more():
    for rng, named in random_graphs(100, 25):
        G = nx.convert_node_labels_to_integers(named)
        f = {v: rng.randint(1, 2) for v in (nx.dominating_set(G) if G else ())}
        merged = make_efficient(Graph.from_networkx(G).adjacency, f)
        assert set(brute_force.times_heard(G, merged).values()) <= {1}
        assert sum(merged.values()) <= sum(f.values())


@pytest.mark.parametrize(
    "draw",
    [
        lambda rng: Fraction(rng.randint(1, 9), rng.randint(1, 9)),
        lambda rng: 1 + Fraction(rng.randint(0, 9), 10**30),
        lambda rng: 10 ** rng.randint(0, 400),
    ],
    ids=["small", "nearly equal", "far apart"],
)
def test_weighted_domination_is_exact(draw):
    for rng, G in random_graphs(20, 8):
        weight = {v: draw(rng) for v in G}
        chosen = mp.minimum_dominating_set(G, weight)
        assert nx.is_dominating_set(G, chosen)
        assert sum(weight[v] for v in chosen) == brute_force.domination_number(G, weight)


def test_weights_from_an_attribute():
    G = nx.path_graph(3)
    G.nodes[1]["cost"] = 2.1
    assert mp.minimum_dominating_set(G, "cost") == {0, 2}
    with pytest.warns(UserWarning, match="no vertex has the attribute 'cots'"):
        assert mp.minimum_dominating_set(G, "cots") == {1}


@pytest.mark.parametrize("weight", [{0: 0}, {0: -1}, {0: "x"}, {0: float("nan")}, {0: float("inf")}, {9: 1}])
def test_bad_weights(weight):
    with pytest.raises(mp.InputError, match="weight"):
        mp.minimum_dominating_set(nx.path_graph(3), weight)


def test_variants_give_true_ranges_when_out_of_time():
    graph = Graph.from_networkx(nx.grid_2d_graph(4, 6))
    for find in (
        variants.dominating_set,
        variants.two_packing,
        variants.efficient_broadcast,
        lambda graph, **options: variants.k_multipacking(graph, 2, **options),
    ):
        stopped = find(graph, time_limit=0)
        assert stopped.lower <= find(graph).value <= stopped.upper
        assert stopped.method == "open"


def test_a_dominating_set_bounds_a_stopped_k_multipacking():
    graph = Graph.from_networkx(nx.grid_2d_graph(3, 100))
    assert variants.k_multipacking(graph, 2, time_limit=0).upper <= 100


def test_checkers_match_the_definitions():
    for rng, G in random_graphs(300, 14):
        graph, balls = Graph.from_networkx(G), brute_force.balls(G)
        M = rng.sample(list(G), min(len(G), rng.randint(0, 4)))
        k = rng.choice([None, 1, 2])
        assert mp.is_multipacking(G, M, k) == brute_force.is_multipacking(G, M, k)
        if ball := verify.overfull_ball(graph, M):
            assert len(balls[ball].intersection(M)) > ball.radius

        f = {v: rng.randint(0, 3) for v in M}
        heard = brute_force.times_heard(G, f)
        assert mp.is_dominating_broadcast(G, f) == all(heard.values())
        assert verify.unheard_vertices(graph, f) == [v for v in G if not heard[v]]
        assert verify.overdominated_vertices(graph, f) == [v for v in G if heard[v] > 1]

        y = {v: Fraction(rng.randint(0, 2), rng.randint(3, 5)) for v in G}
        heavy = [ball for ball, members in balls.items() if sum(y[v] for v in members) > ball[1]]
        assert verify.overweight_ball(graph, y) in (heavy or [None])

        x = {Ball(*ball): Fraction(rng.randint(0, 1), rng.randint(2, 5)) for ball in balls}
        faint = [v for v in G if sum(x[ball] for ball in x if v in balls[ball]) < 1]
        assert verify.underserved_vertices(graph, x) == faint


def test_a_disconnected_graph_with_the_size_of_a_tree_is_checked():
    G = nx.disjoint_union(nx.cycle_graph(60), nx.empty_graph(1))
    assert mp.is_multipacking(G, range(0, 61, 3))
    assert not mp.is_multipacking(G, range(0, 61, 2))


@pytest.mark.parametrize(
    "check",
    [
        lambda G: mp.is_multipacking(G, [7]),
        lambda G: mp.is_multipacking(G, [0], k=0),
        lambda G: mp.multipacking_number(G, k=1.5),
        lambda G: mp.is_dominating_broadcast(G, {"0": 1}),
        lambda G: mp.is_dominating_broadcast(G, {0: -1}),
        lambda G: mp.is_dominating_broadcast(G, {0: 1.5}),
        lambda G: verify.overweight_ball(Graph.from_networkx(G), {0: Fraction(-1)}),
        lambda G: verify.underserved_vertices(Graph.from_networkx(G), {Ball(0, 0): Fraction(1)}),
    ],
)
def test_nonsense_is_refused(check):
    with pytest.raises(mp.InputError):
        check(nx.path_graph(3))


def test_arguments_of_the_wrong_kind():
    with pytest.raises(mp.InputError, match="expected a graph of networkx"):
        mp.solve(12)
    with pytest.raises(mp.InputError, match="maps vertices to powers"):
        mp.is_dominating_broadcast(nx.path_graph(2), [0])
