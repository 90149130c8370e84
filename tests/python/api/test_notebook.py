"""What a notebook shows: a line, a table, a picture and a link."""

import base64
import json
import sys
import zlib
from xml.etree import ElementTree

import networkx as nx
import pytest

from multipacking import InputError, Solution, draw, link, solve
from multipacking.api.snippet import run_snippet
from multipacking.formats import Limits

HOSTILE = nx.path_graph(["<b>x</b>", "$\\frac{$", "a&b", "é😀"])
native = pytest.mark.skipif(
    sys.platform == "emscripten", reason="needs matplotlib, or an interpreter to spoil"
)


def axes():
    from matplotlib.figure import Figure

    return Figure().subplots()


def unpacked(address):
    code = address.partition("#v1=")[2].partition("&")[0]
    return json.loads(zlib.decompress(base64.urlsafe_b64decode(code + "==")))


def test_a_solution_is_short_to_print_and_stays_frozen():
    solution = solve(nx.cycle_graph(5))
    assert repr(solution) == "<Solution of order 5: multipacking 1, fractional 5/3, broadcast 2>"
    assert " to " in repr(solve(nx.hypercube_graph(6), time_limit=0))
    assert isinstance(solution, Solution) and solution == solve(nx.cycle_graph(5))
    with pytest.raises(AttributeError):
        solution.size = 0


def test_the_table_has_the_reasons_and_keeps_labels_as_text():
    table = ElementTree.fromstring(solve(HOSTILE)._repr_html_())
    assert "<b>x</b>" in [code.text for code in table.iter("code")] and not list(table.iter("b"))
    assert "no multipacking has more than 2" in "".join(table.itertext())
    assert len(solve(nx.path_graph(3000))._repr_html_()) < 3000


@native
def test_the_picture_has_the_witnesses_where_pos_puts_them():
    G = nx.path_graph(7)
    nx.set_node_attributes(G, {v: (v, v % 2) for v in G}, "pos")
    solution, ax = solve(G), axes()
    assert draw(G, solution, ax=ax) is ax
    amber = [
        dots
        for dots in ax.collections
        if [round(255 * c) for c in dots.get_facecolor().ravel()[:3]] == [255, 197, 61]
    ]
    assert amber[0].get_offsets().tolist() == [[v, v % 2] for v in sorted(solution.multipacking.vertices)]
    badges = {text.xy: text.get_text() for text in ax.texts if text.get_bbox_patch()}
    assert badges == {(v, v % 2): str(power) for v, power in solution.broadcast.powers.items()}
    assert draw(G, pos={v: (0, v) for v in G}, ax=axes()).texts[-1].get_position() == (0, 6)


@native
def test_subscripts_are_drawn_as_on_the_page_and_other_labels_stay_literal():
    ax = draw(nx.path_graph(["a_1", "u_{c,1}", "my_name", "$x_1$"]), ax=axes())
    labels = [text for text in ax.texts if not text.get_bbox_patch()]
    assert [text.get_text() for text in labels] == ["a", "1", "u", "c,1", "my_name", "$x_1$"]
    assert labels[1].get_size() < labels[0].get_size()
    assert not any(text.get_parse_math() for text in labels)


@native
@pytest.mark.filterwarnings("ignore:Glyph")
@pytest.mark.parametrize(
    "G", [HOSTILE, nx.Graph(), nx.empty_graph(1), nx.empty_graph(3), nx.MultiGraph([(0, 0), (0, 1), (0, 1)])]
)
def test_any_graph_can_be_rendered_with_its_labels_as_text(G, tmp_path):
    ax = draw(G, ax=axes())
    ax.figure.savefig(tmp_path / "picture.svg")
    assert set(map(str, G)) <= {text.get_text() for text in ax.texts}


@native
def test_what_cannot_be_drawn_says_why(monkeypatch):
    with pytest.raises(InputError, match="another graph"):
        draw(nx.path_graph(4), solve(nx.star_graph(3)), ax=axes())
    with pytest.raises(InputError, match="vertex 1"):
        draw(nx.path_graph(2), pos={0: (0, 0)}, ax=axes())
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ImportError, match=r"\.\[plot\]"):
        draw(nx.path_graph(2))


def test_a_link_holds_the_graph_its_answer_and_its_settings():
    G = nx.cycle_graph(5)
    nx.set_node_attributes(G, nx.circular_layout(G), "pos")
    address = link(G, "site/#old", view="what-if", include=[1], exclude=[2], embed=True, step=3, caption="Hi")
    document = unpacked(address)
    assert address.startswith("site/#v1=") and address.endswith("&embed=1")
    assert (document["settings"], document["caption"]) == ({"view": "what-if", "step": 3}, "Hi")
    assert document["forced"] == [0, 1, -1, 0, 0] and len(document["positions"]) == 5
    assert [part["value"] for part in document["answer"].values()] == ["1", "5/3", "2"]
    assert "upper" in unpacked(link(nx.hypercube_graph(6), "", time_limit=0))["answer"]["broadcast"]


@pytest.mark.parametrize(
    ("G", "settings", "cause"),
    [
        (HOSTILE, {"veiw": "proof"}, "unknown setting"),
        (HOSTILE, {"view": "proofs"}, "must be one of"),
        (HOSTILE, {"k": 0}, "whole number"),
        (HOSTILE, {"include": ["nobody"]}, "not a vertex"),
        (nx.path_graph(5001), {}, "5,000 vertices"),
        (nx.path_graph(["", "a"]), {}, "name of a vertex"),
    ],
)
def test_a_link_that_the_page_would_refuse_is_not_made(G, settings, cause):
    with pytest.raises(InputError, match=cause):
        link(G, "", **settings)


@native
def test_code_gives_a_simple_graph_with_notes():
    found = run_snippet(
        "G = nx.MultiDiGraph([(1, '1'), ('1', 1), (1, 1)])\nG.add_node(2)", Limits(99, 9, 9, 9, 9)
    )
    assert (found.graph.labels, found.graph.size, len(found.notes)) == (["1 (int)", "1", "2"], 1, 3)


@native
@pytest.mark.parametrize(
    ("code", "line", "cause"),
    [
        ("x = 1\nG = (", 2, "SyntaxError"),
        ("def f():\n    return nx.path_graph(-1)\nG = f()", 2, "NetworkXError"),
        ("\n\nraise SystemExit", 3, "SystemExit"),
        ("import no_such_library", 1, "needs no_such_library"),
        ("H = nx.Graph()", None, "not been set"),
        ("G = nx.path_graph(10)", None, "10 vertices"),
        ("G = nx.complete_graph(5)", None, "10 edges"),
    ],
)
def test_faulty_code_is_told_its_line(code, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        run_snippet(code, Limits(99, 9, 9, 9, 9))
    assert caught.value.line == line
