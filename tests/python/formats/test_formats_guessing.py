"""A format that is only guessed: other programs' output is read rightly or refused, and odd names stay."""

import csv
import io
import json
import re
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from format_programs import READ, READ_OR_REFUSED

from multipacking import InputError
from multipacking.formats import read

TOOLS = Path(__file__).parents[1] / "data" / "other-tools"
GRAPH = nx.from_graph6_bytes(b"FjsOG")
NAMINGS = {
    "numbers": "1234567",
    "letters": "abcdefg",
    "words": ["Ann", "Bob", "Cy", "Dee", "Eve", "Fay", "Gus"],
}

PLAIN_LINES = ["{} {}", "{};{}", "{} {} -1", "{} -> {}", "({}, {})", "| {} | {} |"]
EDGE_LINES = [
    *("edge({},{}).", "E {} {} 1", "edge {} {}", "Edge {} => {}", "edge ({}, {})", "({}, {})\t1.0"),
    *("({})-[:KNOWS]->({})", "({})-[r]->({})", "\\draw ({}) -- ({});", "INSERT INTO e VALUES ({}, {});"),
    *(
        "add_edge(g, {}, {})",
        "adj[{}].push_back({});",
        "A[{}][{}] = 1",
        "(edge {} {})",
        "source={} target={}",
    ),
    *("source: {}\ntarget: {}", "- {{from: {}, to: {}}}", '<edge from="{}" to="{}"/>', "│ {} │ {} │"),
    *("{} -> {}: link", "{} -->|x| {}", "{} -- text --> {}", "{} --o {}", "{} -down-> {}", "{} <|-- {}"),
    *("{} is adjacent to {}", "There is an edge between {} and {}.", "12:00:01 INFO edge {} {}", "{}/{}"),
]
LIST_LINES = ["Vertex {}: {}", "adj[{}] = {}", "N({}): {}", "{}: {} -1", "[[{}]]\n[1] {}", "{} | {}"]
BEFORE = ["$ cat graph.txt", "Petersen graph", "Nodes 7\nEdges 9", "@startuml", "set E :=", "Person Friend"]
AFTER = ["$", "Done", "-1", "0 0", "}", "9 edges", "Diameter 4", "user@host:~$", "Elapsed time is 2 seconds."]

SHAPES = [GRAPH, nx.path_graph(6), nx.cycle_graph(6), nx.balanced_tree(2, 2), nx.petersen_graph()]

# A text, the line to blame, a piece of the cause, and the format that reads it all the same.
DOUBTFUL = [
    ("Ann\nBob", 1, "no edges", "edgelist"),
    ("boss,clerk\nAnn,Bob\nBob,Cy\nCy,Dee", 1, "unlike the other names", "csv"),
    ("Caller,Callee\nAnn,Bob\nBob,Cy\nCy,Dee", 1, "header or a title", "csv"),
    ("Ring network\n\nAnn Bob\nBob Cy\nCy Dee", 1, "unlike the other names", "edgelist"),
    ("1 2\n2 3\n3 4\nGirth 3", 4, "keyword", "edgelist"),
    ("1 2\n2 3\n3 4\nGenus 3", 4, "a word among numbers", "edgelist"),
    ("Nodes 3\nEdges 2\nE 1 2 1\nE 2 3 1", 3, "cannot tell the edges", "edgelist"),
    ("3 2\n1 2\n2 3\n4 3\n1 2\n2 3\n3 4", 4, "a second graph", "edgelist"),
    ("id,x,y\n1,10,20\n2,30,40", 1, "table of vertices", "csv"),
    ("n 4\nm 2\n1 2\n2 3", 1, "keyword", "edgelist"),
    ("Reno\nSan Jose\nYork\nRome", 2, "a name with a blank", "edgelist"),
    ("a b\nb c\nc a]", 3, "syntax", "edgelist"),
    ("a -> b\nb[Stop] -> c", 2, "contains the vertex “b”", "typed"),
    ('from,to\na,"b,c"\nb,a\nc,a', 2, "contains the vertex “b”", "csv"),
    ("Graph with 5 vertices\n1 2\n2 3\n3 4", 1, "counts 5 vertices", "edgelist"),
    ("Vertices: a b c d\na,b\nb,c", 1, "names vertices", "csv"),
    ("4 9\n1 2\n2 3\n3 4", 1, "looks like counts", "edgelist"),
    ("from to\n1 2\n2 3\n# 7 more rows", 4, "left out", "edgelist"),
    ("a 0.25\nb 0.5\nc 0.25", 1, "a value", "edgelist"),
    ("vertex degree\n1 2\n2 4\n3 2", 1, "describes vertices", "edgelist"),
    ("FjsOG,7\nFjsOW,7", 1, "graph6", "csv"),
    ("Hello, world", 1, "some other text", "csv"),
    ("Order: 2\n1: 2\n2: 1", 1, "caption", "adjlist"),
    ("a: 0 1 0\nb: 1 0 1\nc: 0 1 0", 1, "comes twice", "adjlist"),
    ('{"p": [1, 1, 2], "q": [2, 3, 3]}', 1, "columns of a table", "json"),
    ("graph([1 1 2], [2 3 3])", 1, "second ends", "literal"),
]

ORDINARY_NAMES = [
    "New York|York|São Tomé|St. Louis|L'Aquila|Frankfurt (Oder)|'s-Hertogenbosch",
    "ann@x.org|b.b@x.org|cy+1@x.org|https://x.org/|https://x.org/a?b=1&c=2|https://x.org/A_(b)|www.x.org",
    "TP53|HLA-A|NKX2-1|C1orf112|7SK|p53|IL-1β",
    "H2O|Ca(OH)2|Na+|glc__D[c]|5'-AMP|[Fe(CN)6]|(R)-lactate",
    "C|C++|C#|.NET|Node.js|main()|List<T>",
    "東京|大阪|京|서울|Москва|दिल्ली|🐱",
    "Star Wars: A New Hope|Up|Mamma Mia!|2001|Love & Mercy|Gone with the Wind|M*A*S*H",
    "time|data|list|order|edge|graph|end",
    "s|1|2|3|4|5|t",
    "start|1|2|3|4|5|end",
    "root|1|2|3|4|5|leaf",
    "1|1.1|1.2|2|2.1|2.2|3",
]


def named(graph):
    G = nx.relabel_nodes(nx.empty_graph(graph.order), dict(enumerate(graph.labels)))
    G.add_edges_from((graph.labels[u], graph.labels[v]) for u, v in graph.edges())
    return G


def edges(line, names):
    return "\n".join(line.format(names[u], names[v]) for u, v in GRAPH.edges)


def is_read(text, G=GRAPH):
    """False for a refusal. Neither a reading nor the advice of a refusal may give another graph."""
    try:
        graph = read(text.encode()).graph
    except InputError as error:
        assert error.line, text
        advised = re.findall(r"--format (\w+)", error.cause)
        assert not advised or any(
            nx.is_isomorphic(named(read(text.encode(), f).graph), G) for f in advised
        ), text
        return False
    assert nx.is_isomorphic(named(graph), G), text
    return True


@pytest.mark.parametrize("program", [*READ, *READ_OR_REFUSED])
def test_what_other_programs_print(program):
    for G in SHAPES:
        assert is_read((READ | READ_OR_REFUSED)[program](G), G) or program not in READ


@pytest.mark.parametrize("naming", NAMINGS)
def test_foreign_syntax_never_gives_a_wrong_graph(naming):
    names = NAMINGS[naming]
    assert {line for line in PLAIN_LINES + EDGE_LINES if is_read(edges(line, names))} >= {*PLAIN_LINES}
    for line in ["{}: {}", "{} -> {}", *LIST_LINES]:
        lists = (line.format(names[v], " ".join(names[u] for u in GRAPH[v])) for v in GRAPH)
        assert is_read("\n".join(lists)) or line in LIST_LINES


@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize("line", ["{} {}", "{},{}", "{} -- {}"])
def test_text_around_the_edges_never_joins_the_graph(naming, line):
    body = edges(line, NAMINGS[naming])
    assert is_read(body) and is_read(f"The edges of my graph:\n{body}\n# Done")
    for before in BEFORE:
        is_read(f"{before}\n{body}")
        graph = read(f"{before}\n{body}".encode(), skip=before.count("\n") + 1).graph
        assert nx.is_isomorphic(named(graph), GRAPH)
    for after in AFTER:
        is_read(f"{body}\n{after}")


@pytest.mark.parametrize(("text", "line", "cause", "format"), DOUBTFUL, ids=lambda value: str(value)[:30])
def test_a_chosen_format_overrules_a_doubt(text, line, cause, format):
    with pytest.raises(InputError, match=rf"^line {line}: .*({cause}).*; ") as caught:
        read(text.encode())
    assert f"--format {format}" not in caught.value.cause
    assert read(text.encode(), format).graph.order


def test_a_foreign_line_is_found_deep_in_a_list_of_numbers():
    rows = [f"{v} {v + 1}" for v in range(9000)]
    rows[3000] += "\nTotal 3000"
    with pytest.raises(InputError, match="line 3002: “Total”"):
        read("\n".join(rows).encode())


@pytest.mark.parametrize("G", SHAPES)
def test_distances_are_no_complete_graph_but_other_weights_are(G):
    def as_texts(value):
        rows = [[value(u, v) * (u != v) for v in G] for u in G]
        yield "\n".join(" ".join(map(str, row)) for row in rows)
        yield json.dumps(rows)
        yield "\n".join(f"v{u},v{v},{value(u, v)}" for u, v in combinations(G, 2))

    far = dict(nx.all_pairs_shortest_path_length(G))
    for text in as_texts(lambda u, v: far[u][v]):
        with pytest.raises(InputError, match="look like the distances"):
            read(text.encode())
    for text in as_texts(lambda u, v: 2 * far[u][v] - 1):
        assert is_read(text, nx.complete_graph(G))


@pytest.mark.parametrize("G", SHAPES)
def test_a_matrix_as_records_and_lists_of_hyphenated_names(G):
    assert is_read(json.dumps([{u: int(G.has_edge(u, v)) for u in G} for v in G]), G)
    assert is_read("\n".join(nx.generate_adjlist(nx.relabel_nodes(G, "n-{}".format))), G)


@pytest.mark.parametrize("comment", ["% sym unweighted\n% {size} 9 9", "# Graph\n# Nodes: 9 Edges: {size}"])
def test_a_comment_adds_lone_vertices_only_if_all_its_edges_are_there(comment):
    body = edges("{} {}", NAMINGS["numbers"])
    whole, cut = (f"{comment.format(size=size)}\n{body}".encode() for size in (GRAPH.size(), 20))
    assert (read(whole).graph.order, read(whole, skip=2).graph.order, read(cut).graph.order) == (9, 7, 7)
    assert "--skip 2" in read(whole).notes[0] and "counts 9 vertices" in read(cut).notes[0]


@pytest.mark.parametrize("names", ORDINARY_NAMES, ids=lambda names: names[:12])
@pytest.mark.parametrize("header", [[], [("source", "target")]])
@pytest.mark.parametrize("separator", ",\t")
def test_ordinary_names_are_no_cause_for_doubt(names, header, separator):
    for shape in GRAPH, nx.path_graph(7):
        G = nx.relabel_nodes(shape, dict(enumerate(names.split("|"))))
        text = io.StringIO()
        csv.writer(text, delimiter=separator).writerows([*header, *G.edges])
        assert nx.utils.graphs_equal(named(read(text.getvalue().encode()).graph), G)


def test_a_python_variable_called_graph_is_not_dot():
    assert is_read(f"# My graph\ngraph = {nx.to_dict_of_lists(GRAPH)}")


def test_the_suffix_decides_only_between_formats_that_fit():
    cycle = (TOOLS / "cycle.metis").read_bytes()
    with pytest.raises(InputError, match=r"line 1: .*--format metis or --format edgelist"):
        read(cycle, name="cycle.txt")
    assert [read(cycle, name=name).format for name in ("C.METIS.gz", "c.edges")] == ["metis", "edgelist"]
    assert read(b"1 2 3 4\n2 3\n3 4", name="g.adjlist").graph.size == 5
    assert read(b"a-b,b-c\nc-d,d-e", name="g.csv").graph.order == 4
    assert read(b"1 2\n2 3", name="g.metis").format == "edgelist"
    assert read(b"Ch", name="g.csv").format == "graph6"


@pytest.mark.parametrize("format", [None, "csv"])
def test_a_column_of_weights_is_no_end(format):
    assert read(b"weight,v,w\n7,1,2\n8,2,3", format).graph.labels == ["1", "2", "3"]
    with pytest.raises(InputError, match="line 1: a column of weights"):
        read(b"name,weight\na,1\nb,2", format)


@pytest.mark.parametrize(
    "text", ["IGRAPH U--- 3 2 --\n+ edges:\n0--1", "IGRAPH 1a UN-- 3 1 --\n+ edges\n[1] a--b"]
)
def test_a_print_of_igraph_must_show_the_whole_graph(text):
    with pytest.raises(InputError, match=re.escape("line 1: igraph counts 3 vertices")):
        read(text.encode())
