"""The page's requests, without a browser."""

import base64
import json

import networkx as nx
import pytest

from multipacking import multipacking_number
from multipacking.bridge import respond
from multipacking.families import example
from multipacking.graph import Graph

LIMITS = {"bytes": 10_000, "vertices": 50, "edges": 500, "label": 20}


def ask(task, G=None, **fields):
    if G is not None:
        fields |= {"labels": [str(v) for v in G], "edges": list(Graph.from_networkx(G).edges())}
    return [json.loads(reply) for reply in respond(json.dumps({"task": task, "limits": LIMITS, **fields}))][
        -1
    ]


def test_an_obstacle_comes_with_its_picture():
    error = ask("solve", nx.lollipop_graph(3, 2), method="tree")["error"]
    assert error["message"].startswith("The tree method needs a forest")
    assert sorted(error["picture"]["marks"][0]["vertices"]) == [0, 1, 2]


def test_the_surveys_run_of_the_tree_algorithm():
    frames = ask("steps", example("findtreemp-example").graph.to_networkx(), algorithm="tree")["frames"]
    assert dict(frames[-1]["facts"])["Multipacking M"] == "{m, j, v, t, d, n}"


@pytest.mark.parametrize("seed", range(30))
def test_every_frame_of_a_forest_can_be_drawn(seed):
    G = nx.disjoint_union(nx.random_labeled_tree(1 + 2 * seed, seed=seed), nx.path_graph(seed % 4))
    frames = ask("steps", G, algorithm="tree")["frames"]
    for picture in (frame["picture"] for frame in frames if "redrawing" in frame["picture"]):
        redrawing = picture["redrawing"]
        placed = {v: tuple(point) for v, point in enumerate(redrawing["positions"]) if point}
        assert len(set(placed.values())) == len(placed)
        edges = [*redrawing["edges"], *(edge for mark in picture["marks"] for edge in mark.get("edges", []))]
        marked = [v for mark in picture["marks"] for v in mark.get("vertices", [])]
        assert {*picture["packed"], *marked, *(v for edge in edges for v in edge)} <= placed.keys()
    last = frames[-1]["picture"]
    assert len(last["packed"]) == sum(ball["radius"] for ball in last["balls"]) == multipacking_number(G)


@pytest.mark.parametrize(
    ("fields", "value"),
    [
        ({"kind": "domination", "weights": ["1/4", "0.5", *"1" * 28]}, "37/4"),
        ({"kind": "two-packing"}, "10"),
        ({"kind": "k-multipacking", "k": 3}, "10"),
        ({"kind": "efficient"}, "10"),
    ],
)
def test_variants(fields, value):
    reply = ask("variant", nx.cycle_graph(30), **fields)
    assert reply["lower"] == reply["upper"] == value


def test_attempts_are_judged():
    path = nx.path_graph(6)
    assert ask("check", path, powers=[1, 0, 1, 0, 0, 0]) == {"unheard": [4, 5], "overdominated": [1]}
    assert ask("check", path, packed=[0, 3, 5]) == {"overfull": {"center": 4, "radius": 1, "packed": [3, 5]}}
    assert ask("check", path, packed=[0, 3]) == {"overfull": None}


def test_bounds_and_matrix():
    assert ask("bounds", nx.cycle_graph(7))["bounds"][1]["value"] == "7/3"
    assert ask("matrix", nx.cycle_graph(4), kind="ordered")["gamma"] is not None


def test_reading_and_writing_keep_to_the_pages_limits():
    def read(text):
        return ask("read", data=base64.b64encode(text.encode()).decode(), format="", index=0)

    reading = read(ask("write", nx.path_graph(2), format="graphml", positions=[[0, 0], [80, 0]])["text"])
    assert (reading["labels"], reading["edges"], reading["format"]) == (["0", "1"], [[0, 1]], "graphml")
    assert "limit of 50" in read("p edge 51 0")["error"]["message"]
    assert len(ask("family", spec="path:50")["labels"]) == 50
    assert "50" in ask("family", spec="path:51")["error"]["message"]
