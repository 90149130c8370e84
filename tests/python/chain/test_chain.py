"""The chain of bounds, against networkx and the definitions."""

import random
from fractions import Fraction

import networkx as nx
import pytest

import brute_force
from multipacking import SolverError, chain, solve
from multipacking.algorithms.distances.extent import extent
from multipacking.chain import bounds_chain, known_bounds
from multipacking.families import family
from multipacking.graph import Graph
from processes import python

SMALL = [G for G in nx.graph_atlas_g() if 0 < len(G) <= 6]


def by_name(report):
    return {bound["name"]: bound for bound in report["bounds"]}


def final(spec, **options):
    *_, report = bounds_chain(family(spec).graph, **options)
    return report


def assert_true_of(G, reports):
    """Every report encloses the true values, and every witness attains its bound."""
    solution = solve(G)
    parts = [G.subgraph(part) for part in nx.connected_components(G)]
    mp = solution.multipacking.value
    for report in reports:
        bounds = by_name(report)
        exact = {
            "Diametrical path": sum(nx.diameter(part) // 3 + 1 for part in parts),
            "Radius": sum(max(1, nx.radius(part)) for part in parts),
            "Domination number": brute_force.domination_number(G),
            "Islam (preprint)": 2 * mp,
            "Beaudou, Brewster and Foucaud": 2 * mp + 3 * len(parts),
        }
        for name, value in exact.items():
            assert int(bounds[name]["lower"]) <= value <= int(bounds[name]["upper"])
        for bound in bounds.values():
            value = getattr(solution, bound["parameter"]).value
            assert (
                value >= Fraction(bound["lower"])
                if bound["side"] == "lower"
                else value <= int(bound["upper"])
            )
        packed = bounds["Diametrical path"]["picture"]["packed"]
        assert len(packed) == int(bounds["Diametrical path"]["lower"])
        assert brute_force.is_multipacking(G, packed)
        for name in "Radius", "Domination number":
            powers = {ball["center"]: ball["radius"] for ball in bounds[name]["picture"]["balls"]}
            assert sum(powers.values()) == int(bounds[name]["upper"])
            assert brute_force.is_dominating_broadcast(G, powers)
        least = min(Fraction(radius, len(ball)) for (_, radius), ball in brute_force.balls(G).items())
        assert Fraction(bounds["Uniform weight"]["value"]) == len(G) * least
        for row in report["uniform"]:
            assert row["size"] == len(nx.ego_graph(G, row["center"], row["radius"]))
            assert row["least"] == (Fraction(row["radius"], row["size"]) == least)
    assert all(bound["value"] is not None for bound in bounds.values())
    assert int(bounds["Hartnell and Mynhardt"]["value"]) == (3 * mp - 2 if mp >= 2 else 2)


def test_all_small_graphs():
    for G in SMALL:
        assert_true_of(G, bounds_chain(Graph.from_networkx(G)))


@pytest.mark.slow
def test_larger_graphs():
    unions = [nx.disjoint_union_all([nx.cycle_graph(4)] * 3), nx.disjoint_union(nx.path_graph(8), SMALL[0])]
    for G in *unions, *(nx.gnm_random_graph(12, 13, seed) for seed in range(15)):
        assert_true_of(G, bounds_chain(Graph.from_networkx(G)))


def test_the_null_graph_has_no_bounds():
    assert known_bounds(nx.Graph()) == {"chain": [], "uniform": []}


def test_radius_and_diameter_are_exact_or_enclosed():
    rng = random.Random(0)
    for seed in range(400):
        G = nx.random_labeled_tree(rng.randint(1, 25), seed=seed)
        G.add_edges_from(rng.choices(list(G), k=2) for _ in range(rng.choice([0, 0, 1, 3, 9])))
        adjacency, radius, diameter = Graph.from_networkx(G).adjacency, nx.radius(G), nx.diameter(G)
        for most in 1, 2, 3, len(G):
            found = extent(adjacency, most.__le__)
            assert found.radius_at_least <= radius <= found.radius == nx.eccentricity(G, found.center)
            assert len(found.path) - 1 <= diameter <= found.diameter_at_most
        assert (found.radius_at_least, found.radius) == (radius, radius)
        assert (len(found.path) - 1, found.diameter_at_most) == (diameter, diameter)


@pytest.mark.parametrize(
    "spec", ["petersen", "cycle:11", "torus:5,8", "cube:5", "circulant:28,1,4", "K1", "K5"]
)
def test_the_uniform_weight_is_exact_on_vertex_transitive_graphs(spec):
    bound = by_name(final(spec))["Uniform weight"]
    assert Fraction(bound["value"]) == solve(family(spec).graph.to_networkx()).fractional.value
    assert "Equal weights are optimal here" in bound["sentence"]


def test_the_surveys_table_for_the_petersen_graph():
    rows = [(row["radius"], row["size"], row["weight"], row["least"]) for row in final("petersen")["uniform"]]
    assert rows == [(1, 4, "1/4", False), (2, 10, "1/5", True)]


def test_without_time_the_statements_are_ranges():
    bounds = by_name(final("cycle:1000", time_limit=0))
    assert "Uniform weight" not in bounds
    assert bounds["Radius"]["value"] is None
    assert bounds["Radius"]["statement"].endswith(f"between {bounds['Radius']['lower']} and 500")


def test_a_false_witness_is_caught(monkeypatch):
    monkeypatch.setattr(chain, "largest_balls", lambda *_: [(0, 2)])
    with pytest.raises(SolverError, match="uniform weight"):
        final("cycle:7")


def test_networkx_vertices_come_back():
    G = nx.grid_2d_graph(3, 5)
    path, uniform, radius, *_ = known_bounds(G)["chain"]
    assert all(G.has_edge(*edge) for edge in path["witness"]["edges"])
    assert uniform["witness"]["weights"].keys() == set(G)
    assert radius["witness"] == {"balls": [{"center": (1, 2), "radius": 3}]}


def test_the_first_report_needs_only_the_standard_library():
    code = """
import json, sys
sys.modules.update(networkx=None, numpy=None, scipy=None)
from multipacking.chain import bounds_chain
from multipacking.families import family
print(len(json.loads(json.dumps(next(bounds_chain(family("torus:5,8").graph))))["bounds"]))
"""
    assert int(python("-c", code).stdout) == 7
