"""All connected graphs of order 8 through `multipacking scan`, against the textbook model for each."""

import csv
import subprocess
import sys
import time
from fractions import Fraction

import networkx as nx
import numpy as np
from measuring import Run, require_agreement
from report import table, verdict
from textbook import with_highs

from multipacking.results import Range

COUNT = 11_117


def connected_graphs():
    """Join a vertex to each connected graph of order 7 in every way, and keep one graph for each invariant.

    The invariant is a hash of refined pair colours. Reaching the known count shows that it loses none.
    """
    smaller = [nx.to_numpy_array(G) for G in nx.graph_atlas_g() if len(G) == 7 and nx.is_connected(G)]
    matrices = np.zeros((len(smaller), 127, 8, 8), dtype=np.uint64)
    matrices[:, :, :7, :7] = np.array(smaller)[:, None]
    matrices[:, :, 7, :7] = matrices[:, :, :7, 7] = np.arange(1, 128)[:, None] >> np.arange(7) & 1
    matrices = matrices.reshape(-1, 8, 8)
    colours = 1 + matrices + 2 * np.eye(8, dtype=np.uint64)
    for _ in range(4):
        colours = (colours + colours @ (colours * colours + 1)) * 0x9E3779B97F4A7C15
        colours ^= colours >> 29
    _, kept = np.unique(colours.sum(axis=(1, 2)), return_index=True)
    assert len(kept) == COUNT
    return [nx.from_numpy_array(matrix) for matrix in matrices[kept]]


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
