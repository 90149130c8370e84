"""The page and Python read typed edges alike."""

import json
import random
import subprocess
from contextlib import suppress

import pytest
from playwright.sync_api import expect

from driving import edge_box, shared, unpack, write
from multipacking import InputError
from multipacking.formats import NATIVE, read
from multipacking.formats.by_hand import read_edge_link, read_edges
from multipacking.site.node import node
from multipacking.site.package import CHECKOUT

MODULE = (CHECKOUT / "web/src/document/edge-text.js").as_uri()
IN_NODE = f"""import {{ readFileSync }} from "node:fs";
import {{ formatEdgeText, parseEdgeText }} from "{MODULE}";
const texts = JSON.parse(readFileSync(0)).map((given) => (given.labels ? formatEdgeText(given) : given));
console.log(JSON.stringify(texts.map((text) => [text, parseEdgeText(text).drawing ?? null])));"""
LINKS_IN_NODE = f"""import {{ readFileSync }} from "node:fs";
import {{ parseEdgeLink }} from "{MODULE}";
const texts = JSON.parse(readFileSync(0));
console.log(JSON.stringify(texts.map((text) => parseEdgeLink(text)?.drawing ?? null)));"""
WORDS = [*"abceEV012", "10", "007", "v_1", "1e3", "Rome", "São", "東京", "source", "to", "edges", "NA", "e1"]
ODD = [
    "a b",
    "x-1",
    "2.0",
    "2",
    "#",
    "%",
    "//",
    "a:",
    "(",
    "→",
    "e\u0301",
    "é",
    "a\xa0b",
    "\u200b",
    "\n",
    "\\",
    '"',
]
ODD += ["a # b", "1e+03", "New York", "\u2028", "\x85", "Ｂ", "a.", " a", "𝔸\u0301", ","]
GLUES = ["-", " - ", " ", "\t", "--", "->", " -", "–", ",", ": "]
PARTINGS = ["\n", "\n\n", "\r\n", ",", ", ", ";", " ", ",\n"]


def typed_text(chance):
    """Mostly in one style, as people type, with now and then a slip into another."""
    glue, parting, slips = chance.choice(GLUES[:3]), chance.choice(PARTINGS), chance.choice([0, 0, 0.15])

    words = chance.choice(
        [WORDS, WORDS, "abcuvnm", "01234", ["v1", "v2", "v10"], ["01", "10", "2", "Ch", "hub"]]
    )

    def name():
        if words is WORDS and chance.random() < 0.1:
            return json.dumps(chance.choice(ODD), ensure_ascii=chance.random() < 0.3)
        return chance.choice(ODD if chance.random() < slips else words)

    def item():
        between = chance.choice(GLUES) if chance.random() < slips else glue
        return between.join(name() for _ in range(chance.choice([1, 2, 2, 2, 3])))

    items = [item() for _ in range(chance.randint(1, 4))]
    return parting.join(items) + chance.choice(["", "", "\n", " ", ","])


def in_page(inputs, script=IN_NODE):
    command = [node(), "--input-type=module", "--eval", script]
    return json.loads(subprocess.run(command, input=json.dumps(inputs).encode(), capture_output=True).stdout)


def named(labels, edges):
    return set(labels), {frozenset((labels[u], labels[v])) for u, v in edges}


def in_python(text):
    """The graph of the edge list, which is that of a file too unless the file is refused."""
    graph = read_edges(text, NATIVE).graph
    with suppress(InputError):
        assert read(text.encode()).graph.adjacency == graph.adjacency, text
    return named(graph.labels, graph.edges())


def test_what_the_page_reads_at_once_python_reads_alike():
    chance = random.Random(9)
    taken = [
        pair for pair in in_page([typed_text(chance) for _ in range(12_000)]) if pair[1] and pair[0].strip()
    ]
    assert 2500 < len(taken) < 9000
    for text, drawing in taken:
        assert named(drawing["labels"], drawing["edges"]) == in_python(text), text


def test_the_page_leaves_counts_headers_and_codes_to_python():
    texts = ["3 1\n1 2", "a b\n1 2\n2 3", "a,b", "Ch", "01\n10", "n-1,n-2\nn-2,n-3"]
    assert [drawing for _, drawing in in_page(texts)] == [None] * len(texts)


def test_what_the_page_writes_both_read_back():
    chance = random.Random(1)
    graphs = [
        {"labels": chance.sample(sorted({*WORDS, *ODD}), 4), "edges": [[0, 1], [1, 2]][: chance.randrange(3)]}
        for _ in range(2000)
    ]
    for graph, (text, drawing) in zip(graphs, in_page(graphs), strict=True):
        assert drawing, text
        assert named(drawing["labels"], drawing["edges"]) == named(**graph) == in_python(text), text


# Links that have been released, each with its vertices in order and its edges. Never change a row.
LINKS_WITHOUT_PYTHON = {
    "a,b": ("a b", ""),
    "1, 2, 3": ("1 2 3", ""),
    "Ch": ("Ch", ""),
    "01\n10": ("01 10", ""),
    "n-1,n-2\nn-2,n-3": ("n 1 2 3", "n|1 n|2 n|3"),
    "hub-a,hub-b": ("hub a b", "hub|a hub|b"),
    "a-b,b-c,7": ("a b c 7", "a|b b|c"),
    "a-b,c": ("a b c", "a|b"),
    "1e-3": ("1e 3", "1e|3"),
    "Ann Bob\nBob Cy\nTotal": ("Ann Bob Cy Total", "Ann|Bob Bob|Cy"),
    "parent child\nchild toy": ("parent child toy", "parent|child child|toy"),
}
LINKS_WITH_PYTHON = {
    "0 0\n0 0": ("0", ""),
    "n-1 n-2\nn-2 n-3": ("n 1 2 3", "n|1 n|2 n|3"),
    "a-b,b-c\nb-c,c-d,e": ("a b c d e", "a|b b|c c|d"),
    "Rome\n1 2\n2 3": ("Rome 1 2 3", "1|2 2|3"),
    "Eve Fay\nAnn Bob\nBob Cy": ("Eve Fay Ann Bob Cy", "Eve|Fay Ann|Bob Bob|Cy"),
    "from to\na b": ("a b", "a|b"),
    "a,b\nb,c": ("a b c", "a|b b|c"),
    # A first line of counts and a header are read as in a file.
    "3 1\n1 2": ("1 2 3", "1|2"),
    "a b\n1 2\n2 3": ("1 2 3", "1|2 2|3"),
}


def frozen(names, edges):
    return names.split(), {frozenset(edge.split("|")) for edge in edges.split()}


def test_released_links_give_the_same_graphs():
    links = LINKS_WITHOUT_PYTHON | LINKS_WITH_PYTHON
    for (text, expected), drawing in zip(links.items(), in_page(list(links), LINKS_IN_NODE), strict=True):
        assert bool(drawing) == (text in LINKS_WITHOUT_PYTHON), text
        if drawing:
            labels, edges = drawing["labels"], drawing["edges"]
        else:
            graph = read_edge_link(text, NATIVE).graph
            labels, edges = graph.labels, graph.edges()
        assert (labels, named(labels, edges)[1]) == frozen(*expected), text


def test_a_link_is_read_as_typing_and_the_edge_list_as_a_file(page, site):
    page.goto(site + "#edges=a,b")
    expect(page.locator("#status")).to_contain_text("2 vertices, 0 edges")
    expect(page.get_by_text("commas part lone vertices")).to_be_visible()
    page.goto(site + "#edges=n-1 n-2%0An-2 n-3")
    expect(page.locator("#status")).to_contain_text("4 vertices, 3 edges")
    write(edge_box(page), "n-1 n-2\nn-2 n-3")
    expect(page.locator("#status")).to_contain_text("3 vertices, 2 edges")


READINGS = {
    "1-2 1-3 1-4": "1|2 1|3 1|4",
    "a-b 3": "a|b",
    "New York - San Jose, San Jose - Rome": "New_York|San_Jose San_Jose|Rome",
    "Winston-Salem - Boston": "Winston-Salem|Boston",
    "a -> b -> c": "a|b b|c",
    "source,target\na,b\nb,c": "a|b b|c",
    "(1,2),(2,3)": "1|2 2|3",
}


@pytest.mark.parametrize("way", ["link", "pane"])
def test_python_reads_the_rest_for_the_page(page, site, way):
    page.goto(site)
    for text, expected in READINGS.items():
        if way == "link":
            page.goto(site + "#edges=" + text.replace("\n", "%0A"))
        else:
            write(edge_box(page), "alone")
            expect(page.locator("#status")).to_contain_text("1 vertex")
            write(edge_box(page), text)
        edges = {frozenset(edge.replace("_", " ").split("|")) for edge in expected.split()}
        expect(page.locator("#status")).to_contain_text(f"{len(edges)} edge")
        document = unpack(shared(page))
        assert named(document["labels"], document["edges"]) == (set().union(*edges), edges), text
    write(edge_box(page), "a-b\nb: c")
    expect(page.locator("#edge-message")).to_contain_text("Line 2: “b: c” is unlike")
