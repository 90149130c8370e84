"""All connected graphs of order 8 through `multipacking scan`, against the textbook model for each."""

import csv
import subprocess
import sys
import time
from fractions import Fraction

import networkx as nx
from kinds import connected_graphs
from measuring import Run, require_agreement
from report import table, verdict
from textbook import with_highs

from multipacking.results import Range

COUNT = 11_117


def main():
    lines = [nx.to_graph6_bytes(G, header=False) for G in connected_graphs()]
    started = time.perf_counter()
    command = [sys.executable, "-P", "-m", "multipacking", "scan", "-", "--jobs", "1", "--csv"]
    output = subprocess.run(command, input=b"".join(lines), capture_output=True, check=True).stdout
    own = Run(time.perf_counter() - started, list(csv.DictReader(output.decode().splitlines())))
    started = time.perf_counter()
    values = [with_highs(nx.from_graph6_bytes(line.strip())) for line in lines]
    textbook = Run(time.perf_counter() - started, values)
    for row, expected in zip(own.result, textbook.result, strict=True):
        require_agreement(
            [Range(Fraction(row[n]), Fraction(row[n]), "") for n in ("mp", "gf", "gb")], expected
        )
    met = verdict(textbook.seconds >= 10 * own.seconds)
    table(
        ["Graphs", "`scan`, with start-up", "Textbook", "Ratio", "≥ 10"],
        [[f"{COUNT:,} connected, of order 8", own, textbook, textbook.over(own), met]],
    )
