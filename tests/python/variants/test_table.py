"""One row declares a parameter for the library, the page, the shell and scan."""

import json
from dataclasses import replace

import networkx as nx
import pytest

from multipacking import InputError, SolverError
from multipacking.bridge import respond
from multipacking.graph import Graph
from multipacking.results import Broadcast, DominatingSet, Packing
from multipacking.variants.table import VARIANTS, page_table, parameter

CYCLE = Graph.from_networkx(nx.cycle_graph(10))
VALUES = {"domination": 4, "two-packing": 3, "k-multipacking": 3, "k-limited": 4, "efficient": 4}
FALSE = {
    "packing": Packing(2, 2, "ip", (0, 1)),
    "dominating set": DominatingSet(1, 1, "ip", (0,)),
    "broadcast": Broadcast(1, 1, "ip", {0: 1}),
}


def ask(kind):
    request = {"task": "variant", "kind": kind, "k": 2, "labels": [*"abcdefghij"], "edges": [*CYCLE.edges()]}
    return json.loads([*respond(json.dumps(request))][-1])


@pytest.mark.parametrize("key", VARIANTS)
def test_each_row_is_solved_for_the_page(key):
    reply = ask(key)
    assert reply["lower"] == reply["upper"] == str(VALUES[key])
    assert key in [row["key"] for row in json.loads(page_table())]


@pytest.mark.parametrize("row", VARIANTS.values(), ids=VARIANTS)
def test_each_rows_checker_stops_a_false_witness(row):
    with pytest.raises(SolverError, match="recheck"):
        replace(row, solver=lambda *_, **__: FALSE[row.witness]).solve(CYCLE, k=2)


def test_an_unknown_key_or_a_missing_k_is_an_error():
    assert "Unknown parameter 'roman'" in ask("roman")["error"]["message"]
    with pytest.raises(InputError, match="needs k"):
        parameter("k-multipacking").solve(CYCLE)
