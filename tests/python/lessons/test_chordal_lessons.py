"""The lessons on Algorithms 1 to 3, the matrix views, and `multipacking solve --steps`."""

import json
from fractions import Fraction

import networkx as nx
import pytest

import multipacking as mp
from chordal_cases import EXAMPLE, strongly_chordal_graphs, trampoline
from multipacking.cli import main
from multipacking.cli.steps import steps_report
from multipacking.graph import Graph
from multipacking.lessons import lesson, matrix_view

GRAPHS = [nx.Graph(), nx.empty_graph(1), nx.empty_graph(3), nx.disjoint_union(EXAMPLE, nx.bull_graph())]
GRAPHS += map(nx.convert_node_labels_to_integers, strongly_chordal_graphs(24, seed=1, largest=20))


def play(G, algorithm, weights=None):
    return json.loads(json.dumps(lesson(Graph.from_networkx(G), algorithm, weights)))


def test_example_1_plays_as_printed():
    played = play(EXAMPLE, "farber")
    assert played["matrix"]["rows"] == list(range(10))
    tables = ["".join(dict(frame["margins"]["below"])["h"]) for frame in played["frames"]]
    assert list(dict.fromkeys(tables)) == [
        "1111111111",
        "0110111111",
        "0010011111",
        "0000001111",
        "0000000100",
    ]
    assert dict(played["frames"][-1]["facts"])["Chosen balls"] == "N[10], N[6], N[5], N[4]"


def test_elimination_ends_on_a_strong_ordering():
    for G in GRAPHS:
        frames = play(G, "elimination")["frames"]
        assert len(frames) == len(G) + 2
        ordering = [v for v, _ in frames[-1]["picture"]["notes"]]
        assert mp.is_strong_elimination_ordering(G, ordering)
        for i, frame in enumerate(frames[1:-1]):
            assert frame["picture"]["faded"] == ordering[:i]
            assert frame["picture"]["marks"][0]["vertices"] == [ordering[i]]


@pytest.mark.parametrize(
    ("core", "name"), [(nx.cycle_graph(5), "chordless cycle"), (trampoline(4), "trampoline")]
)
def test_elimination_ends_on_the_obstacle(core, name):
    G = nx.Graph(core)
    G.add_edge(0, len(core))
    _, removal, stuck, last = play(G, "elimination")["frames"]
    assert removal["sentence"].startswith(f"Remove {len(core)} ")
    assert stuck["sentence"].startswith(f"None of the {len(core)} vertices left is simple")
    assert name in last["sentence"]
    (mark,) = last["picture"]["marks"]
    assert (sorted(mark["vertices"]), mark["tone"]) == (sorted(core), "bad")
    assert nx.utils.edges_equal(map(tuple, mark["edges"]), core.edges)
    for algorithm in "farber", "farber-broadcast":
        with pytest.raises(mp.NotApplicable, match=name):
            play(G, algorithm)


def assert_margins_add_up(played):
    entries = played["matrix"]["entries"]
    scanned = []
    for frame in played["frames"]:
        margins = frame["margins"]
        y = list(map(Fraction, dict(margins["beside"])["y"]))
        w, h, _ = (list(map(Fraction, texts)) for _, texts in margins["below"])
        used = [sum(a for a, row in zip(y, entries, strict=True) if row[c] == "1") for c in range(len(w))]
        assert h == [cost - load for cost, load in zip(w, used, strict=True)]
        scanned.append(margins["columns"])
    assert [c for columns in scanned[len(entries) + 2 : -1] for c in columns] == list(reversed(range(len(w))))


def test_farber_lessons_end_on_the_optima():
    for G in GRAPHS:
        played = play(G, "farber-broadcast")
        assert_margins_add_up(played)
        picture = played["frames"][-1]["picture"]
        powers = {ball["center"]: ball["radius"] for ball in picture["balls"]}
        assert mp.is_dominating_broadcast(G, powers)
        assert mp.is_multipacking(G, picture["packed"])
        assert sum(powers.values()) == len(picture["packed"])

        weights = [Fraction(1 + v % 4, 1 + v % 3) for v in G]
        played = play(G, "farber", weights)
        assert_margins_add_up(played)
        least = sum(weights[v] for v in mp.minimum_dominating_set(G, dict(enumerate(weights))))
        assert dict(played["frames"][-1]["facts"])["Cost"] == str(least)


@pytest.mark.parametrize(
    ("order", "algorithm", "weights", "cause"),
    [
        (200, "farber", None, "12,000 entries"),
        (100, "farber-broadcast", None, "12,000 entries"),
        (900, "elimination", None, "3 MB"),
        (3, "farber", [1], "1 weights for 3 vertices"),
        (2, "farber", [1, 0], "weight of 1"),
        (3, "simplex", None, "unknown algorithm"),
    ],
)
def test_lessons_that_are_declined(order, algorithm, weights, cause):
    with pytest.raises(mp.InputError, match=cause):
        play(nx.path_graph(order), algorithm, weights)


@pytest.mark.parametrize("kind", ["ordered", "neighbourhood"])
def test_an_ordered_matrix_has_a_gamma_just_if_the_graph_is_not_strongly_chordal(kind):
    for G in GRAPHS:
        assert matrix_view(Graph.from_networkx(G), kind)["gamma"] is None
    for G in nx.cycle_graph(4), trampoline(3), nx.petersen_graph():
        view = matrix_view(Graph.from_networkx(G), kind)
        entries, gamma = view["matrix"]["entries"], view["gamma"]
        assert [entries[i][c] for i in gamma["rows"] for c in gamma["columns"]] == list("1110")
        assert "not strongly chordal" in view["sentence"]


def test_the_other_matrix_views():
    path = Graph.from_networkx(nx.path_graph(3))
    assert matrix_view(path, "extended")["matrix"]["entries"] == ["11101", "11111", "01111"]
    unordered = matrix_view(Graph.from_networkx(nx.path_graph(4)), "extended")
    assert unordered["sentence"].endswith("Another order may avoid that.")
    assert matrix_view(path, "tree")["matrix"]["columns"] == [{"center": 1, "radius": 1}]
    with pytest.raises(mp.InputError, match="unknown matrix"):
        matrix_view(path, "adjacency")
    with pytest.raises(mp.InputError, match="12,000 entries"):
        matrix_view(Graph.from_networkx(nx.cycle_graph(40)), "extended")


@pytest.mark.parametrize(
    ("G", "method", "algorithms"),
    [
        (EXAMPLE, "auto", ["tree"]),
        (nx.Graph(), "tree", ["tree"]),
        (nx.path_graph(5000), "tree", ["tree"]),
        (nx.path_graph(100), "farber", ["elimination", "farber-broadcast"]),
        (nx.bull_graph(), "auto", ["elimination", "farber-broadcast"]),
        (nx.cycle_graph(4), "auto", ["elimination"]),
    ],
)
def test_which_steps_the_shell_shows(G, method, algorithms):
    lines, runs = steps_report(Graph.from_networkx(G), method)
    assert [run["algorithm"] for run in runs] == algorithms
    assert any(line.endswith(runs[-1]["steps"][-1]["sentence"]) for line in lines)


def test_steps_from_the_shell(tmp_path, capfd):
    file = tmp_path / "example.txt"
    nx.write_edgelist(EXAMPLE, file, data=False)
    command = ["solve", str(file), "--steps", "--method"]
    assert main([*command, "farber"]) == 0
    printed = capfd.readouterr().out
    assert all(text in printed for text in ("Algorithm 1", "Algorithm 3", "diamond", " h: ", " y: ", " x: "))
    assert main([*command, "tree", "--json"]) == 0
    answer = json.loads(capfd.readouterr().out)
    assert len(answer["steps"][0]["steps"][-1]["M"]) == answer["multipacking"]["value"] == 3
    assert main([*command, "ip"]) == 2
    assert "no steps" in capfd.readouterr().err
