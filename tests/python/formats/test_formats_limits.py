"""Limits, and input that is damaged."""

import gzip
import random
import re
import tracemalloc

import pytest
from format_cases import TYPED
from format_exports import STRUCTURED
from format_refusals import REFUSED

from multipacking import InputError
from multipacking.formats import FORMATS, NATIVE, Limits, read

SMALL = Limits(bytes=100_000, vertices=10, forest_vertices=20, edges=30, label=8, nesting=5)
PIECES = [
    *"\"'[](){}<>,;:#%*-\\/&=|\t\n 0129ep~?\x00²٣é",
    "--",
    "->",
    "\n\n",
    "9" * 5000,
    "1e999",
    "null",
    '""',
    "[]",
]


def path(order):
    return "".join(f"v{v} v{v + 1}\n" for v in range(order - 1))


def test_a_forest_may_be_larger():
    assert read((path(20) + "v1 v0\nv3 v3").encode(), limits=SMALL).graph.order == 20
    assert read((path(10) + "v0 v9").encode(), limits=SMALL).graph.size == 10


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (path(21), "line 20: 21 vertices are over the vertex limit of 20"),
        (path(11) + "v0 v10", "not a forest"),
        (path(11) + "a b\nb c\nc a", "not a forest"),
        ("I~~~~~~~w", "edge limit"),
        ("a b\n" * 61, "line 61: the graph is over the edge limit"),
        ("a b\nb abcdefghi", "line 2: the name “abcdefghi” is over the label limit"),
        ("a b\n" * 25_001, "size limit"),
    ],
)
def test_small_limits(text, message):
    with pytest.raises(InputError, match=message):
        read(text.encode(), limits=SMALL)


@pytest.mark.parametrize(
    ("header", "row"), [("", "{} {}"), ("from,to,weight\n", "{},{},2.5"), ("", "{}\t{}\t1\t7")]
)
def test_long_tables(header, row):
    rows = [row.format(f"v{v}", f"v{v + 1}") for v in range(17_000)]
    rows[12_000] += "\n\n# a remark"
    data = (header + "\n".join([*rows, row.format("last", "NA")])).encode()
    graph = read(data).graph
    assert graph.labels == [*(f"v{v}" for v in range(17_001)), "last"]
    assert list(graph.edges()) == [(v, v + 1) for v in range(17_000)]
    with pytest.raises(InputError, match=f"line {3000 + bool(header)}: 3,001 vertices"):
        read(data, limits=Limits(vertices=3000, forest_vertices=3000))


def test_compressed_input_is_limited():
    with pytest.raises(InputError, match="size limit"):
        read(gzip.compress(b" " * 5_000_000), limits=SMALL)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 900000000 1\ne 1 2",
        "p edge 5 900000000\ne 1 2",
        "900000000 1\n1 2",
        "*Vertices 900000000",
        ":~~~~~~~~",
        "%%MatrixMarket matrix array real general\n900000000 900000000\n1",
        '{"n": 900000000, "edges": [[0, 1]]}',
        "graph { {" + " ".join(map(str, range(5000))) + "} -- {" + " ".join(map(str, range(5000))) + "} }",
        "[" * 50_000,
        "(" * 50_000,
        "graph " + "{" * 50_000,
        "graph [ " + "a [ " * 20_000,
        "<graphml>" + "<a>" * 20_000,
    ],
    ids=lambda text: text[:20],
)
def test_refused_before_the_memory_is_taken(text):
    read(b"a b")  # Imports the readers.
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match="limit"):
            read(text.encode(), limits=NATIVE)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


def mangled(chance):
    texts = [case[0] for case in (*TYPED, *STRUCTURED, *REFUSED)]
    text = chance.choice(texts)
    for _ in range(chance.randint(1, 3)):
        at = chance.randint(0, len(text))
        piece = chance.choice(["", chance.choice(PIECES), text[chance.randint(0, len(text)) :][:12]])
        text = text[:at] + piece + text[at + chance.choice([0, 1, 1, 4, 1000]) :]
    return text


def check_mangled(text, format):
    try:
        reading = read(text.encode(), format, index=0, limits=Limits(vertices=500, forest_vertices=500))
    except InputError as error:
        assert error.line is None or 1 <= error.line <= len(re.split("[\r\n]", text))
        return False
    graph = reading.graph
    assert all(isinstance(label, str) and label for label in graph.labels)
    assert len(set(graph.labels)) == graph.order == len(graph.adjacency)
    assert all(
        u != v and graph.adjacency[v].count(u) == 1 for u, row in enumerate(graph.adjacency) for v in row
    )
    return True


@pytest.mark.slow
def test_mangled_input_is_a_simple_graph_or_our_error():
    chance = random.Random(5)
    formats = [*FORMATS, *[None] * 30]
    outcomes = {check_mangled(mangled(chance), chance.choice(formats)) for _ in range(10_000)}
    assert outcomes == {True, False}
