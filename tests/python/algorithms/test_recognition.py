"""Algorithm 1, the obstacles and the matrices, against the definitions."""

import random
from itertools import combinations, permutations, product

import networkx as nx
import pytest

import brute_force
import multipacking as mp
from chordal_cases import EXAMPLE, shuffled, strongly_chordal_graphs, trampoline
from multipacking.algorithms.chordal import recognition
from multipacking.algorithms.chordal.elimination import Elimination
from multipacking.graph import Graph

ATLAS = nx.graph_atlas_g()


def closed(G, vertices):
    return {v: {v, *G[v]}.intersection(vertices) for v in vertices}


def is_strong(G, ordering):
    N = closed(G, G)
    pairs = list(combinations(ordering, 2))
    return not any(
        k in N[i] and m in N[i] and k in N[j] and m not in N[j] for i, j in pairs for k, m in pairs
    )


def has_strong_ordering(G):
    """Try every ordering, dropping one as soon as its beginning breaks the definition."""
    return any(is_strong(G, start) for start in beginnings(G, ()))


def beginnings(G, start):
    if len(start) == len(G):
        yield start
    rest = [v for v in G if v not in start]
    for v in rest:
        simplicial = all(G.has_edge(a, b) for a, b in combinations(set(G[v]).intersection(rest), 2))
        if simplicial and is_strong(G, (*start, v)):
            yield from beginnings(G, (*start, v))


def assert_obstacle(G, kind, vertices):
    assert len(set(vertices)) == len(vertices) >= (6 if kind == "trampoline" else 4)
    expected = nx.cycle_graph(vertices)
    if kind == "trampoline":
        assert len(vertices) % 2 == 0
        expected.add_edges_from(combinations(vertices[::2], 2))
    else:
        assert kind == "chordless-cycle"
    assert nx.utils.edges_equal(G.subgraph(vertices).edges, expected.edges)


@pytest.mark.slow
def test_recognition_agrees_with_the_definition_up_to_seven_vertices():
    rng = random.Random(1)
    for G in (shuffled(G, rng) for G in ATLAS):
        expected = has_strong_ordering(G)
        assert mp.is_strongly_chordal(G) == expected
        assert mp.is_totally_balanced(mp.neighbourhood_matrix(G)) == expected
        assert mp.is_totally_balanced(mp.extended_neighbourhood_matrix(G)) == expected
        if expected:
            ordering = mp.strong_elimination_ordering(G)
            assert sorted(ordering) == sorted(G)
            assert is_strong(G, ordering)
            assert mp.strong_chordality_obstacle(G) is None
        else:
            assert_obstacle(G, *mp.strong_chordality_obstacle(G))


def printed_algorithm_1(G):
    left, smaller, ordering = list(G), set(), []
    while True:
        N = closed(G, left)
        smaller |= {(v, u) for v, u in permutations(left, 2) if N[v] < N[u]}
        simple = [v for v in left if all(N[a] <= N[b] or N[b] <= N[a] for a, b in combinations(N[v], 2))]
        if not simple:
            return ordering, set(left)
        ordering.append(next(v for v in simple if not any((u, v) in smaller for u in left)))
        left.remove(ordering[-1])


def test_algorithm_1_takes_the_printed_steps():
    for G in map(nx.convert_node_labels_to_integers, [*ATLAS[::3], *strongly_chordal_graphs(60, seed=2)]):
        run = Elimination(Graph.from_networkx(G).adjacency)
        assert (list(run.steps()), run.left) == printed_algorithm_1(G)


def random_chordal_graph(rng):
    G, cliques = nx.complete_graph(4), [[0, 1, 2, 3]]
    for v in range(4, rng.randint(8, 40)):
        clique = rng.choice(cliques)
        cliques.append([*rng.sample(clique, rng.randint(min(2, len(clique)), len(clique))), v])
        G.add_edges_from((u, v) for u in cliques[-1][:-1])
    return G


@pytest.mark.parametrize("most_ordered", [0, 3000])
def test_obstacles_in_larger_graphs(most_ordered, monkeypatch):
    monkeypatch.setattr(recognition, "_MOST_ORDERED", most_ordered)
    rng = random.Random(3)
    graphs = [trampoline(n) for n in range(3, 12)]
    graphs += [nx.full_join(trampoline(7), nx.complete_graph(["a", "b"]))]
    graphs += [nx.disjoint_union(trampoline(5), trampoline(6)), nx.cycle_graph(3000)]
    graphs += [random_chordal_graph(rng) for _ in range(150)]
    graphs += [nx.gnp_random_graph(25, rng.random(), seed=rng) for _ in range(60)]
    for G in (shuffled(G, rng) for G in graphs):
        try:
            ordering = mp.strong_elimination_ordering(G)
        except mp.NotApplicable as error:
            assert_obstacle(G, error.kind, error.vertices)
            assert (error.kind == "trampoline") == (len(G) < 100 and nx.is_chordal(G))
        else:
            assert mp.find_gamma(mp.neighbourhood_matrix(G, ordering)) is None


def test_a_given_ordering_is_judged_by_the_definition():
    for G in ATLAS[:53]:
        for ordering in permutations(G):
            assert mp.is_strong_elimination_ordering(G, ordering) == is_strong(G, ordering)


@pytest.mark.parametrize(
    ("ordering", "cause"),
    [
        ([0, 1], "leaves out 2"),
        ([0, 1, 1, 2], "repeats 1"),
        ([0, 1, "x"], "names 'x'"),
        ([[0]], r"names \[0\]"),
    ],
)
def test_an_ordering_has_every_vertex_once(ordering, cause):
    with pytest.raises(mp.InputError, match=cause):
        mp.is_strong_elimination_ordering(nx.path_graph(3), ordering)


def has_cycle_submatrix(entries):
    """A square submatrix with two ones in each line, and no two rows alike, consists of such cycles."""
    for size in range(3, len(entries) + 1):
        for rows, columns in product(combinations(entries, size), combinations(range(len(entries[0])), size)):
            square = {tuple(row[c] for c in columns) for row in rows}
            if len(square) == size and all(sum(line) == 2 for line in (*square, *zip(*square, strict=True))):
                return True
    return False


def test_random_matrices():
    rng = random.Random(4)
    for _ in range(400):
        height, width = rng.randint(1, 6), rng.randint(0, 6)
        A = [[rng.randint(0, 1) for _ in range(width)] for _ in range(height)]
        gammas = [
            ((i, j), (k, m))
            for (i, j), (k, m) in product(combinations(range(height), 2), combinations(range(width), 2))
            if A[i][k] and A[i][m] and A[j][k] and not A[j][m]
        ]
        assert mp.find_gamma(A) in (gammas or [None])
        rows, columns = mp.doubly_lexical_ordering(A)
        assert (sorted(rows), sorted(columns)) == (list(range(height)), list(range(width)))
        across = [[A[i][c] for c in reversed(columns)] for i in rows]
        down = [[A[i][c] for i in reversed(rows)] for c in columns]
        assert (across, down) == (sorted(across), sorted(down))
        assert mp.is_totally_balanced(A) != has_cycle_submatrix(A)


@pytest.mark.parametrize(
    ("matrix", "cause"), [([[1, 2]], "entry 2"), ([[1], [1, 0]], "row 1 .* length 2"), ([1, 0], "row 0")]
)
def test_bad_matrices(matrix, cause):
    with pytest.raises(mp.InputError, match=cause):
        mp.find_gamma(matrix)


def members(matrix):
    return {
        ball: {v for v, row in zip(matrix.rows, matrix.entries, strict=True) if row[c]}
        for c, ball in enumerate(matrix.columns)
    }


def test_the_matrices_hold_the_balls():
    for G in ATLAS[::7]:
        assert members(mp.extended_neighbourhood_matrix(G)) == brute_force.balls(G)
        assert members(mp.neighbourhood_matrix(G)) == brute_force.balls(G, 1)


def test_the_construction_of_m():
    M = mp.tree_ball_matrix(EXAMPLE)
    assert M.rows == [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    heights = {4: 1, 5: 1, 6: 1, 7: 2, 8: 2, 9: 3, 10: 4}
    assert sorted(M.columns) == [(v, r) for v, height in heights.items() for r in range(1, height + 1)]
    for T in (T for order in range(2, 10) for T in nx.nonisomorphic_trees(order)):
        M = mp.tree_ball_matrix(T)
        assert M.rows[-1] in nx.center(T)
        assert members(M).items() <= brute_force.balls(T).items()
        assert mp.find_gamma(M) is None
    with pytest.raises(mp.NotApplicable, match="Construction of M needs a forest"):
        mp.tree_ball_matrix(nx.cycle_graph(3))
