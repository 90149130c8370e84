"""FindTreeMP, split-sets and the tree checker, against the definitions."""

import random
from itertools import combinations, pairwise
from typing import get_args

import networkx as nx
import pytest

from multipacking.algorithms.trees import (
    FindTreeMP,
    StepKind,
    diametrical_path,
    largest_split_set,
    shadow_tree,
    solve_tree,
    split_broadcast,
)
from multipacking.errors import InputError
from multipacking.graph import Graph
from multipacking.lessons.snapshots import describe, snapshot
from multipacking.verify.trees import overfull_ball_in_tree

LETTERS = "abcdefghijklmnopqrstuvwx"
SURVEY_EDGES = "ab bc cd de ef fg gh hi ij jk kl lm bo bn dp eq gs gr qu qt rv sw sx"
TRAPS = [
    "1-0 1-2 0-8 0-12 2-3 2-6 3-4 4-5 6-7 8-9 9-10 10-11 12-13 13-14",
    "1-0 1-2 1-4 0-5 0-7 0-8 2-3 5-6",
    "1-0 1-2 0-6 0-11 2-3 3-4 4-5 6-7 7-8 7-10 8-9",
    "0-4 1-3 2-3 3-4",
]
NOT_TREES = [[[], []], [[1, 2], [0, 2], [0, 1]], [[1, 2], [0, 2], [0, 1], []], [[1], [0], [3], [2]]]


def from_edges(edges):
    return Graph.from_edges(range(len(edges) + 1), edges).adjacency


def parse(text):
    return from_edges([tuple(map(int, edge.split("-"))) for edge in text.split()])


def all_trees(order):
    return [from_edges(list(tree.edges)) for tree in nx.nonisomorphic_trees(order)]


def with_branches(diameter, lengths):
    """The path 0, ..., diameter with a branch of the given length at each given position."""
    edges = list(pairwise(range(diameter + 1)))
    for position, length in lengths.items():
        edges += pairwise([position, *range(len(edges) + 1, len(edges) + 1 + length)])
    return from_edges(edges)


def random_shadow_tree(rng):
    d, tallest = rng.randint(2, 40), rng.randint(1, 9)
    positions = rng.sample(range(1, d), rng.randint(0, d // 2))
    return with_branches(d, {i: rng.randint(1, min(i, d - i, tallest)) for i in positions})


def random_stringy_tree(rng):
    """Long paths hanging from each other, so that packings reach far from any one path."""
    stretch = rng.choice([0, 0.6, 0.8, 0.9])
    order = rng.randint(2, 70)
    name = rng.sample(range(order), order)
    parents = {v: v - 1 if rng.random() < stretch else rng.randrange(v) for v in range(1, order)}
    return from_edges([(name[u], name[v]) for u, v in parents.items()])


def distances(tree):
    return dict(nx.all_pairs_shortest_path_length(Graph(range(len(tree)), tree).to_networkx()))


def is_multipacking(distance, packing):
    """No ball of radius r ≥ 1 holds r + 1: the (r + 1)-th nearest packed vertex is farther than r."""
    rows = (sorted(row[v] for v in packing) for row in distance.values())
    return all(row[r] > r for row in rows for r in range(1, len(row)))


def assert_optimal(distance, packing, powers):
    assert is_multipacking(distance, packing)
    assert all(any(row[v] <= power for v, power in powers.items()) for row in distance.values())
    assert len(set(packing)) == len(packing) == sum(powers.values())


def assert_solved_along(tree, paths):
    distance = distances(tree)
    assert_optimal(distance, *solve_tree(tree))
    for path in paths:
        shadow = shadow_tree(tree, path)
        run = FindTreeMP(shadow)
        assert list(run.steps())[-1] == ("done", ())
        assert_optimal(distance, run.packing, split_broadcast(shadow))
        assert overfull_ball_in_tree(tree, run.packing) is None


def both_ways(tree):
    path = diametrical_path(tree)
    return path, path[::-1]


def assert_checker_agrees(tree, distance, packing):
    ball = overfull_ball_in_tree(tree, packing)
    if ball is None:
        assert is_multipacking(distance, packing)
    else:
        centre, radius = ball
        assert sum(distance[centre][v] <= radius for v in packing) > radius >= 1
    return ball is None


def spell(vertices):
    return "".join(LETTERS[v] for v in vertices)


@pytest.fixture
def survey_run():
    tree = from_edges([[LETTERS.index(end) for end in edge] for edge in SURVEY_EDGES.split()])
    run = FindTreeMP(shadow_tree(tree, range(13)))
    return [(step, snapshot(run)) for step in run.steps()]


def test_survey_run_has_the_printed_packing_and_shifts(survey_run):
    before_undoing = next(state for (kind, _), state in survey_run if kind == "pack-last")
    assert spell(before_undoing.packing) == "mjvten"
    _, end = survey_run[-1]
    assert spell(end.packing) == "mjvtdn"
    assert [spell(shift) for shift in end.shifts] == ["gf", "ed", "dc", "ba"]


@pytest.mark.parametrize("order", range(2, 13))
def test_every_small_tree_from_both_ends(order):
    for tree in all_trees(order):
        assert_solved_along(tree, both_ways(tree))


def test_survey_run_passes_through_the_printed_paths(survey_run):
    assert [(kind, spell(state.path)) for (kind, _), state in survey_run if "swap" in kind] == [
        ("swap-end", "abcdefrv"),
        ("swap-end", "abcdqt"),
        ("swap-end", "abce"),
        ("swap-start", "nabce"),
    ]


def test_first_snapshot_shows_triangles_and_free_edges(survey_run):
    _, state = survey_run[0]
    assert [(t.position, spell(t.branch), t.first, t.last, t.nested) for t in state.triangles] == [
        (1, "n", 0, 2, False),
        (3, "p", 2, 4, True),
        (4, "qt", 2, 6, False),
        (6, "rv", 4, 8, False),
    ]
    assert state.free_edges == (8, 9, 10, 11)


def test_sentences_use_the_given_names(survey_run):
    sentences = [describe(step, LETTERS) for step, _ in survey_run]
    assert "last vertex, m, and cut off the three vertices k, l and m" in sentences[2]
    assert "from g to f" in sentences[3]
    assert any(sentence.endswith("the diamond on e moves away from it, to d.") for sentence in sentences)
    assert "{0}<b>" in describe(("nested", (0,)), ["{0}<b>"])


def test_every_step_changes_the_picture_and_has_a_sentence():
    rng = random.Random(1)
    kinds = set()
    for _ in range(100):
        tree = random_shadow_tree(rng)
        run = FindTreeMP(shadow_tree(tree))
        previous = None
        for step in run.steps():
            kinds.add(step[0])
            state = snapshot(run)
            assert describe(step, range(len(tree))).endswith(".")
            assert (state == previous) == (step[0] in ("keep", "done"))
            shown = [*state.path, *(v for t in state.triangles for v in t.branch)]
            assert len(shown) == len(set(shown))
            spans = [set(range(t.first, t.last)) for t in state.triangles]
            assert set(state.free_edges) == set(range(len(state.path) - 1)).difference(*spans)
            for triangle, span in zip(state.triangles, spans, strict=True):
                assert triangle.nested == any(span < other for other in spans)
            previous = state
    assert kinds == set(get_args(StepKind))


@pytest.mark.parametrize("edges", TRAPS)
def test_trap_trees_along_every_diametrical_path(edges):
    tree = parse(edges)
    G = Graph(range(len(tree)), tree).to_networkx()
    paths = [path for _, row in nx.all_pairs_shortest_path(G) for path in row.values()]
    assert_solved_along(tree, [path for path in paths if len(path) == nx.diameter(G) + 1])


@pytest.mark.parametrize("make", [random_shadow_tree, random_stringy_tree])
def test_random_trees_from_both_ends(make):
    rng = random.Random(2)
    for _ in range(200):
        tree = make(rng)
        assert_solved_along(tree, both_ways(tree))


def test_single_vertex_packs_one_and_costs_one():
    assert solve_tree([[]]) == ([0], {0: 1})
    assert_solved_along([[]], [None, [0]])


def test_long_branches_need_no_recursion_and_few_steps():
    tree = with_branches(30_000, {10_000: 9_000, 20_000: 10_000})
    shadow = shadow_tree(tree)
    run = FindTreeMP(shadow)
    assert sum(1 for _ in run.steps()) < 2 * len(tree)
    assert len(run.packing) == sum(split_broadcast(shadow).values())
    assert overfull_ball_in_tree(tree, run.packing) is None


def is_split_set(G, path, cuts):
    pieces = nx.restricted_view(G, [], [(path[i], path[i + 1]) for i in cuts])
    for piece in nx.connected_components(pieces):
        diameter = nx.diameter(G.subgraph(piece))
        if diameter == 0 or diameter % 2 or len(piece.intersection(path)) != diameter + 1:
            return False
    return True


def test_split_set_is_a_largest_one_by_the_definition():
    rng = random.Random(3)
    sizes = set()
    for _ in range(25):
        d = rng.randint(4, 9)
        tree = with_branches(d, {i: rng.randint(1, min(i, d - i, 2)) for i in rng.sample(range(1, d), 1)})
        G, path = Graph(range(len(tree)), tree).to_networkx(), range(d + 1)
        subsets = (cuts for size in range(4) for cuts in combinations(range(d), size))
        valid = [list(cuts) for cuts in subsets if is_split_set(G, path, cuts)] or [[]]
        found = largest_split_set(shadow_tree(tree, path))
        assert found in valid
        assert len(found) == len(valid[-1])
        sizes.add(len(found))
    assert sizes == {0, 1, 2}


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ([], "is empty"),
        ([0, 1, 9], "names 9"),
        ([0, 1, -1], "names -1"),
        ([0, 1, 0, 1], "visits a twice"),
        ([0, 2, 1, 3], "from a to c, which are not adjacent"),
        ([0, 1, 4], "length is 2 and the diameter is 3"),
    ],
)
def test_bad_path_is_refused(path, cause):
    with pytest.raises(InputError, match=cause):
        shadow_tree(with_branches(3, {1: 1}), path, LETTERS)


@pytest.mark.parametrize("graph", NOT_TREES)
def test_other_graphs_are_refused(graph):
    with pytest.raises(InputError, match="not a tree"):
        solve_tree(graph)
    with pytest.raises(InputError, match="not a tree"):
        overfull_ball_in_tree(graph, [0, 1])


@pytest.mark.parametrize("vertex", [-1, 2])
def test_checker_refuses_unknown_vertices(vertex):
    with pytest.raises(InputError, match=f"names {vertex}"):
        overfull_ball_in_tree([[1], [0]], [0, vertex])


@pytest.mark.parametrize("order", range(2, 9))
def test_checker_on_every_subset_of_small_trees(order):
    for tree in all_trees(order):
        distance = distances(tree)
        for size in range(order + 1):
            for packing in combinations(range(order), size):
                assert_checker_agrees(tree, distance, packing)


@pytest.mark.parametrize("make", [random_shadow_tree, random_stringy_tree])
def test_checker_on_random_sets_at_the_edge_of_validity(make):
    rng = random.Random(4)
    verdicts = []
    for _ in range(200):
        tree = make(rng)
        distance = distances(tree)
        packing = []
        for v in rng.sample(range(len(tree)), len(tree)):
            verdicts.append(assert_checker_agrees(tree, distance, [*packing, v]))
            if verdicts[-1]:
                packing.append(v)
    assert min(verdicts.count(True), verdicts.count(False)) > 500
