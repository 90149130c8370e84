"""The options that describe a file, in Python, in the shell and for the page."""

import base64
import csv
import io
import json
import random
import re
from itertools import product

import networkx as nx
import pytest

from multipacking import InputError, read_graph
from multipacking.bridge import respond
from multipacking.cli import main
from multipacking.formats import NATIVE, read
from multipacking.formats.by_hand import read_edges

NAMES = [
    *("source", "target", "from", "to", "weight", "n", "m", "0", "1", "2", "3", "01", "2.0", "-1", "1e3"),
    *(
        "a b",
        "a-b",
        "a -> b",
        "a: b",
        "a,b",
        "a;b",
        "a|b",
        "#x",
        "%y",
        "//z",
        "NA",
        "null",
        "-",
        "END",
        "Total",
    ),
    *("[1]", "{}", "(0, 1)", 'say "hi"', "O'Neil", "Ch", "p", "e", "graph", "São", "東京", "a # b"),
]


def edges(reading):
    labels = reading.graph.labels
    return sorted("-".join(sorted((labels[u], labels[v]))) for u, v in reading.graph.edges())


def table_text(rows, separator):
    if separator == "space":
        spelled = (
            [json.dumps(cell, ensure_ascii=False) if re.search(r'[ "]|^$', cell) else cell for cell in row]
            for row in rows
        )
        return "\n".join(map(" ".join, spelled))
    text = io.StringIO()
    csv.writer(text, delimiter=separator.replace("tab", "\t")).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("separator", ["space", "tab", ",", ";", "|", ":"])
def test_every_small_graph_comes_back_from_every_dialect(separator):
    chance = random.Random(separator)
    graphs = nx.graph_atlas_g()[1:53]  # All graphs with one to five vertices.
    for shape, header, counts, ends, skip in product(graphs, *[(False, True)] * 2, [(1, 2), (3, 1)], (0, 2)):
        G = nx.relabel_nodes(shape, dict(enumerate(chance.sample(NAMES, len(shape)))))
        pairs = [chance.sample(edge, 2) for edge in G.edges] + [[v] for v in nx.isolates(G)]
        chance.shuffle(pairs)
        rows = [pair if ends == (1, 2) else [[*pair, ""][1], chance.choice("017"), pair[0]] for pair in pairs]
        if counts:
            rows.insert(0, [str(len(G)), str(G.size())])
        if header:
            rows.insert(0, ["source", "target"] if ends == (1, 2) else ["target", "x", "source"])
        text = 'A "title\n9 9\n'[: 13 * bool(skip)] + table_text(rows, separator)
        format = chance.choice([None, "edgelist", "csv"])
        given = {"header": header, "counts": counts, "separator": separator, "ends": ends, "skip": skip}
        H = read_graph(io.StringIO(text), format, **given)
        assert (set(H), set(map(frozenset, H.edges))) == (set(G), set(map(frozenset, G.edges))), text


@pytest.mark.parametrize(
    ("text", "flag", "options", "graph"),
    [
        ("3 2\n3 1\n2 1", "--no-counts", {"counts": False}, "1-2 1-3 2-3"),
        ("a b\n1 2\n2 3", "--no-header", {"header": False}, "1-2 2-3 a-b"),
        ("Caller,Callee\nAnn,Bob\nBob,Cy\nCy,Ann", "--header", {"header": True}, "Ann-Bob Ann-Cy Bob-Cy"),
        (
            "Eve,Fay\nAnn,Bob\nBob,Cy\nCy,Ann",
            "--no-header",
            {"header": False},
            "Ann-Bob Ann-Cy Bob-Cy Eve-Fay",
        ),
        ("0,1\n1,2\n2,3", "--header", {"header": True}, "1-2 2-3"),
        ("3 2 9 9\n1 2\n2 3", "--skip 1", {"skip": 1}, "1-2 2-3"),
        ("a,b,1\na,c,0\nb,c,1", "--ends 1,2", {"ends": (1, 2)}, "a-b a-c b-c"),
        ("from,to,via\na,b,c\nb,c,d", "--ends", {"ends": ("from", "via")}, "a-c b-d"),
        ("a;b\nb;c;d;e", "--format adjlist", {"format": "adjlist"}, "a-b b-c b-d b-e"),
        ("hub-a,hub-b", "--format typed", {"format": "typed"}, "a-hub b-hub"),
    ],
)
def test_the_note_or_the_refusal_names_the_option_for_the_other_reading(text, flag, options, graph):
    try:
        said = " ".join(read(text.encode()).notes)
    except InputError as error:
        said = str(error)
    assert flag in said
    assert edges(read(text.encode(), **options)) == graph.split()


@pytest.mark.parametrize(
    ("text", "options", "graph"),
    [
        ("a/b\nb/c", {"separator": "/"}, "a-b b-c"),
        ("a,b c\nc d,e", {"separator": "space"}, "a,b-c c-d,e"),
        ("Title\nx,p,q\n1,a,b", {"ends": "q,p"}, "a-b"),
        ("0,1,2\na,b,c", {"ends": ("0", "2")}, "a-c"),
        ("junk <\np edge 2 1\ne 1 2", {"skip": 1}, "1-2"),
        ('junk\n[["a", "b"]]', {"skip": 1}, "a-b"),
        ("5 7\n0 1\n1 0", {"format": "matrix", "header": True}, "5-7"),
        ("3 2 9\n1 2 5\n2 3 5", {"counts": True}, "1-2 2-3"),
        ('from,to\na,"NA"\nb,NA', {}, "NA-a NA-b"),
        ('1 2\n2 3\n3 4\n"Girth" 3', {}, "1-2 2-3 3-4 3-Girth"),
    ],
)
def test_an_option_is_obeyed(text, options, graph):
    assert edges(read(text.encode(), **options)) == graph.split()


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("graph { a -- b }", {"header": False}, "--no-header does not apply .* DOT"),
        ("[[1, 2]]", {"separator": ","}, "--separator does not apply .* JSON"),
        ("0 1\n1 0", {"format": "matrix", "ends": (1, 2)}, "--ends does not apply"),
        ("a b\nb c", {"counts": True}, "line 1: --counts expects"),
        ("3 5\n1 2", {"counts": True}, "line 1: these counts do not fit"),
        ("a,b\n1,2", {"ends": ("a", "z")}, "“z”, but the header has “a”, “b”"),
        ("a b", {"ends": (1, 3)}, "column 3, but the rows have 2"),
        ("a b", {"ends": (1, 1)}, "two different columns"),
        ("a b", {"ends": (0, 1)}, "numbers from 1"),
        ("a b", {"separator": "ab"}, "one mark"),
        ("a b", {"header": 0}, "True, False or None"),
        ("a b", {"skip": -1}, "0 or more"),
        ("a b", {"skip": 10**30}, "below the lines that --skip drops"),
        ('x\ny\na b\n"c', {"skip": 2}, "line 4: a quotation mark"),
    ],
)
def test_an_option_that_cannot_be_obeyed_is_an_error(text, options, message):
    with pytest.raises(InputError, match=message):
        read(text.encode(), **options)


def test_open_files(tmp_path):
    path = tmp_path / "g.adjlist"
    path.write_text("1 2 3 4\n2 3\n3 São", "utf-8")
    with path.open(encoding="utf-8") as text, path.open("rb") as binary:
        assert read_graph(text).size() == read_graph(binary).size() == 5
        assert not text.closed
    with path.open(encoding="ascii") as wrong:
        for file, message in (text, "closed file"), (wrong, "mode 'rb'"), (3, "a path or an open file"):
            with pytest.raises(InputError, match=message):
                read_graph(file)


def test_the_flags_of_the_shell(tmp_path, capsys):
    path = tmp_path / "g.txt"
    path.write_text("junk\nw:p:q\n1:a:b\n2:b:c")
    flags = ["--skip", "1", "--header", "--no-counts", "--separator", ":", "--ends", "p,q"]
    assert main(["convert", str(path), *flags, "--to", "graph6"]) == 0
    assert capsys.readouterr().out == "Bg\n"


def test_the_page_gets_the_dialect_and_no_flags():
    def reply(text, **options):
        limits = {"bytes": 1000, "vertices": 9, "edges": 9, "label": 9}
        data = base64.b64encode(text.encode()).decode()
        request = {
            "task": "read",
            "data": data,
            "format": "",
            "index": 0,
            "limits": limits,
            "options": options,
        }
        return json.loads(next(respond(json.dumps(request))))

    found = reply("My list\nweight\tfrom\tto\n1\ta\tb")
    assert found["dialect"] == {
        "format": "csv",
        "header": True,
        "counts": False,
        "separator": "tab",
        "ends": [2, 3],
        "skip": 1,
    }
    assert "“Header line: No”" in found["notes"][1] and "--" not in "".join(found["notes"])
    assert list(reply("Ch")["dialect"].values()) == ["graph6", None, None, None, None, 0]
    assert reply("Ch", counts=True)["error"]["message"].startswith("“Counts line: Yes” does not apply")


@pytest.mark.parametrize(
    ("text", "order", "size"),
    [("hub-a,hub-b", 3, 2), ("a,b,c", 3, 0), ("Ann\nBob", 2, 0), ("Eve Fay\nAnn Bob\nBob Cy\nCy Ann", 5, 4)],
)
def test_plain_typing_is_read_even_where_a_file_is_refused(text, order, size):
    graph = read_edges(text, NATIVE).graph
    assert (graph.order, graph.size) == (order, size)
