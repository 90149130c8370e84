import json
import os

import pytest

from multipacking import read_graph
from multipacking.cli import main
from processes import python

PENTAGON = b"a b\nb c\nc d\nd e\ne a\n"


@pytest.fixture
def run(tmp_path, capfd):
    def run(content, *options):
        (tmp_path / "graph").write_bytes(content)
        return main(["solve", str(tmp_path / "graph"), *options]), *capfd.readouterr()

    return run


def test_readable_report(run):
    status, out, err = run(PENTAGON)
    assert (status, err) == (0, "")
    for line in "Multipacking number: 1", "Fractional value: 5/3", "Broadcast domination number: 2":
        assert line in out.splitlines()


def test_graph6_on_standard_input():
    output = python("-m", "multipacking", "solve", "-", "--json", content=b">>graph6<<IheA@GUAo\r\n").stdout
    result = json.loads(output)
    assert [result[name]["value"] for name in ("multipacking", "fractional", "broadcast")] == [1, "2", 2]


def test_what_is_dropped_is_noted(run):
    _, out, _ = run(b"# title\n" + PENTAGON + b"b a 2.5\nc c\nf#1 # alone\n", "--json")
    result = json.loads(out)
    assert result["graph"] == {"order": 6, "size": 5, "components": 2}
    assert result["notes"] == [
        "Edge weights were ignored.",
        "1 loop was dropped.",
        "1 repeated edge was dropped.",
    ]


def test_a_range_has_status_three(run):
    status, out, _ = run(PENTAGON, "--time-limit", "0")
    assert status == 3
    assert "between 1 and 2 (not proved)" in out


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (b"\n", [], "no graph"),
        (b"a b\n\nb c d\n", [], "line 3: expected two vertices"),
        (b"1 2\n2 3\n3,1\n", [], "line 3: “3,1” looks like an edge"),
        (b"a b\n\x01 c\n", [], "line 2: this is not text"),
        (b"IheA@", [], "line 1: this graph6 is too short"),
        (b"~", [], "line 1: this graph6 is too short"),
        (b"~~~~~~~~", [], "line 1: this graph6 is too short"),
        (b"Dhc\nDhc\n", [], "line 2: expected one"),
        (PENTAGON, ["--format", "graph6"], "line 1: graph6 uses only"),
        (PENTAGON, ["--method", "tree"], "has the cycle"),
        (PENTAGON, ["--time-limit", "-1"], "time limit"),
    ],
)
def test_bad_input(run, content, options, message):
    status, out, err = run(content, *options)
    assert (status, out) == (2, "")
    assert message in err


def test_missing_file(tmp_path, capfd):
    assert main(["solve", str(tmp_path / "absent")]) == 2
    assert "cannot read" in capfd.readouterr().err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_read_graph(tmp_path, encoding):
    (tmp_path / "graph").write_bytes("α β\rβ γ\r\n".encode(encoding))
    assert list(read_graph(tmp_path / "graph").edges) == [("α", "β"), ("β", "γ")]


@pytest.mark.skipif(os.name == "nt", reason="calls the C library by its POSIX name")
def test_native_printing_stays_out_of_the_results():
    code = """
import ctypes
from multipacking.cli.quiet import native_output_discarded
with native_output_discarded():
    ctypes.CDLL(None).puts(b"noise")
print("result")
"""
    assert python("-c", code).stdout == b"result\n"
