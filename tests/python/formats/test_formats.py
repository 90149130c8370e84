"""Reading: sample files, each notation, notes, positions, and files of several graphs."""

import csv
import gzip
import json
from pathlib import Path

import networkx as nx
import pytest
from format_cases import TYPED
from format_exports import GEPHI, STRUCTURED, YED
from format_refusals import REFUSED

from multipacking import InputError, read_graph, solve
from multipacking.formats import FORMATS, read

READABLE = [*TYPED, *STRUCTURED]
DATA = Path(__file__).parents[1] / "data"
INPUTS = DATA / "inputs"
SAMPLES = [
    (folder, row)
    for folder in (INPUTS, DATA / "other-tools", DATA / "misread")
    for row in csv.DictReader((folder / "expected.tsv").read_text("utf-8").splitlines(), delimiter="\t")
]
OPTIONS = {"": {}, "--no-counts": {"counts": False}, "--format edgelist": {"format": "edgelist"}}
# A piece of the notes or of the refusal. Only the files that are listed here may be refused.
SAID = {
    "semicolons-cp1252.csv": "weights were ignored",
    "weights.txt": "weights were ignored",
    "count-header.txt": "read as the counts",
    "both-directions-and-loop.txt": "1 loop was dropped. 5 repeated edges were dropped",
    "no-labels.gml": "1 repeated edge",
    "truncated.g6": "too short for 10 vertices",
    "out-of-range.col": "line 3: there is no vertex 9 of 3",
    "huge-count.col": "over the vertex limit",
    "empty.txt": "no graph in the input",
    "one-column.csv": "there are no edges",
    "gephi-rows.csv": "--format adjlist",
    "diagram.drawio": "XML of an unknown kind",
    "yed-group.graphml": "read as a box",
    "steiner.stp": "SteinLib",
    **dict.fromkeys(["showg-c.txt", "showg-d.txt", "showg-at.txt", "genreg.asc", "magma.txt"], "line "),
    **dict.fromkeys(["mermaid.txt", "no-size-line.mtx", "tsplib.hcp"], "line "),
}


def parts(graph):
    return set(graph.labels), {frozenset((graph.labels[u], graph.labels[v])) for u, v in graph.edges()}


def meant(description):
    marks = str.maketrans("_~\\", " -_")
    items = [[end.translate(marks) for end in item.split("-")] for item in description.split()]
    return {end for item in items for end in item}, {frozenset(item) for item in items if len(item) == 2}


@pytest.mark.parametrize(("folder", "row"), SAMPLES, ids=[row["file"] for _, row in SAMPLES])
def test_sample_files(folder, row):
    try:
        G = read_graph(folder / row["file"], **OPTIONS[row.get("options given", "")])
    except InputError as error:
        assert "refused" in row["outcome"] and SAID[row["file"]] in str(error)
        return
    assert "read" in row["outcome"]
    solution = solve(G)
    found = len(G), G.size(), solution.multipacking.value, solution.broadcast.value
    assert found == tuple(int(row[key]) for key in ("order", "size", "multipacking", "broadcast"))
    assert SAID.get(row["file"], "") in " ".join(G.graph["notes"])


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("excel-unicode.txt", ["Zoë", "São Tomé", "Köln", "Łódź", "東京"]),
        ("semicolons-cp1252.csv", ["Zoë", "São Tomé", "Köln", "Nîmes", "Åre"]),
        ("markup-labels.csv", ["<b>x</b>", "=1+1", "a_b&c%", "\\relax", "</svg>"]),
        ("isolated-last.s6", list(range(6))),
    ],
)
def test_labels_are_intact(name, labels):
    assert list(read_graph(INPUTS / name)) == labels


@pytest.mark.parametrize(("text", "format", "graph", "note"), READABLE, ids=lambda value: str(value)[:30])
def test_notations(text, format, graph, note):
    reading = read(text.encode())
    assert (reading.format, parts(reading.graph)) == (format, meant(graph))
    assert reading.notes == [] if note is None else note in " ".join(reading.notes)
    assert read(text.encode(), format) == reading
    # Each field of the dialect, given back as an option, leaves the graph as it is.
    for field, value in reading.dialect.to_dict().items():
        assert parts(read(text.encode(), **{"format": format, field: value}).graph) == meant(graph), field


def test_every_format_has_a_case():
    assert {case[1] for case in READABLE} == set(FORMATS)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode("utf-16-be"),
        lambda text: text.encode("utf-32"),
        lambda text: ("\n\n" + text.replace("\n", " \n") + "\n\n \n").encode(),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_the_way_of_saving_does_not_matter(save):
    for text, _, graph, _ in READABLE:
        assert parts(read(save(text)).graph) == meant(graph), text


@pytest.mark.parametrize(
    ("data", "labels"),
    [
        ("Zoë Köln\nKöln Zo".encode() + b"\xeb", ["Zoë", "Köln"]),
        (
            '<?xml version="1.0" encoding="ISO-8859-2"?><graphml>'
            '<graph><node id="Łódź"/></graph></graphml>'.encode("iso-8859-2"),
            ["Łódź"],
        ),
    ],
)
def test_other_encodings(data, labels):
    assert read(data).graph.labels == labels


@pytest.mark.parametrize(("text", "message"), REFUSED, ids=lambda value: value[:30])
def test_refusals(text, message):
    with pytest.raises(InputError) as caught:
        read(text.encode())
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("text", "format", "graph"),
    [
        ("1 2 3 4\n2 3\n3 4", "adjlist", "1-2 1-3 1-4 2-3 3-4"),
        ("1 2 3 4\n2 3\n3 4", "edgelist", "1-2 2-3 3-4"),
        ("0 1 2\n1 0 0\n2 0 0", "edgelist", "0-1 0-2"),
        ("Ch\nBg", "edgelist", "Ch Bg"),
        ("a,b\nb,c", "edgelist", "a-b b-c"),
        ("a,b c,d", "edgelist", "a,b-c,d"),
        ("a-b,c-d", "csv", "a~b-c~d"),
    ],
)
def test_a_named_format_overrides_detection(text, format, graph):
    assert parts(read(text.encode(), format).graph) == meant(graph)


@pytest.mark.parametrize(
    ("text", "positions"),
    [
        (YED, [(15, 25), (125, 55)]),
        (GEPHI, [(1, -2), (3, 4)]),
        ('graph { a [pos="1,2!"] b [pos="3,4"] }', [(1, -2), (3, -4)]),
        (
            "graph [ node [ graphics [ x 1 y 2 ] id 0 ] node [ id 1 graphics [ x 3.5 y 4 ] ] ]",
            [(1, 2), (3.5, 4)],
        ),
        ('*Vertices 2\n1 "a b" 0.1 0.2 0.5\n2 c 0.3 0.4', [(0.1, 0.2), (0.3, 0.4)]),
        ('{"format":"multipacking","version":1,"labels":["a"],"edges":[],"positions":[[1,2]]}', [(1, 2)]),
        ('graph { a [pos="1,2"] b }', None),
        ('graph { a [pos="1,2"] b [pos="1,2"] }', None),
        ('graph { a [pos="1,2"] b [pos="nan,inf"] }', None),
    ],
)
def test_positions(text, positions):
    assert read(text.encode()).positions == positions


@pytest.mark.parametrize(
    "text",
    [
        "A_\nBg\n",
        "['A_', 'Bg']",
        "Graph 1, order 2.\n2 1\n0 1\n\nGraph 2, order 3.\n3 2\n0 1  1 2",
        "0 1\n1 0\n\n0 1 0\n1 0 1\n0 1 0\n",
        "1: 2\n2: 1\n\n1: 2\n2: 1 3\n3: 2\n",
        "p edge 2 1\ne 1 2\np edge 3 2\ne 1 2\ne 2 3",
        "graph { a -- b }\ngraph { a -- b -- c }",
        "*Vertices 2\n*Edges\n1 2\n*Vertices 3\n*Edges\n1 2\n2 3",
        "graph [ node [ id 1 ] node [ id 2 ] ]\ngraph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] ]",
        '<graphml><graph><node id="a"/><node id="b"/></graph>\n'
        '<graph><node id="a"/><node id="b"/><node id="c"/></graph></graphml>',
    ],
)
def test_several_graphs(text):
    readings = [read(text.encode(), index=index) for index in (0, 1)]
    assert [(reading.count, reading.graph.order) for reading in readings] == [(2, 2), (2, 3)]
    with pytest.raises(InputError, match=r"line \d: expected one graph"):
        read(text.encode())
    with pytest.raises(InputError, match="no graph 3"):
        read(text.encode(), index=2)


def test_a_matrix_with_more_rows_than_detection_samples():
    rows = ("0" * (v + 1) + "1" + "0" * 1100 for v in range(1100))
    graph = read("\n".join(row[:1100] for row in rows).encode()).graph
    assert list(graph.edges()) == [(v, v + 1) for v in range(1099)]


def lines(generate):
    return lambda G: "\n".join(generate(G))


EXPORTS = {
    "gml": lines(nx.generate_gml),
    "graphml": lines(nx.generate_graphml),
    "gexf": lines(nx.generate_gexf),
    "pajek": lines(nx.generate_pajek),
    "adjlist": lines(nx.generate_adjlist),
    "graph6": lambda G: nx.to_graph6_bytes(G, header=False).decode(),
    "sparse6": lambda G: nx.to_sparse6_bytes(G, header=False).decode(),
    "node-link": lambda G: json.dumps(nx.node_link_data(G, edges="links")),
    "adjacency": lambda G: json.dumps(nx.adjacency_data(G)),
    "cytoscape": lambda G: json.dumps(nx.cytoscape_data(G)),
    "lists": lambda G: str(nx.to_dict_of_lists(G)),
    "dictionaries": lambda G: str(nx.to_dict_of_dicts(G)),
    "matrix": lambda G: "\n".join(" ".join(str(int(v in G[u])) for v in G) for u in G),
    "array": lambda G: repr(nx.to_numpy_array(G)),
}


@pytest.mark.parametrize("export", EXPORTS)
def test_what_networkx_writes(export):
    for seed in range(60):
        G = nx.gnp_random_graph(4 + seed % 20, (0.1, 0.3, 0.8)[seed % 3], seed)
        text = EXPORTS[export](G)
        expected = set(map(str, G)), {frozenset(map(str, edge)) for edge in G.edges}
        assert parts(read(text.encode()).graph) == expected, text
