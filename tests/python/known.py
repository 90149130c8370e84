"""The graphs whose three values are known."""

import json
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import networkx as nx


class Known(NamedTuple):
    name: str
    graph: nx.Graph
    values: tuple  # multipacking, fractional, broadcast


def _read(line):
    case = json.loads(line)
    graph = nx.Graph()
    graph.add_nodes_from(case["vertices"])
    graph.add_edges_from(case["edges"])
    return Known(case["name"], graph, (case["multipacking"], Fraction(case["fractional"]), case["broadcast"]))


KNOWN = [_read(line) for line in (Path(__file__).parent / "data/known.jsonl").read_text("utf-8").splitlines()]
