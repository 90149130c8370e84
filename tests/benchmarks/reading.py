"""Reading long edge lists, against networkx's reader, which checks and guesses nothing."""

import random
import time

import networkx as nx
from report import table

from multipacking.formats import read


def row(name, order, parent):
    text = "\n".join(f"{parent(v)} {v}" for v in range(1, order))
    seconds = []
    for size_of in lambda: read(text.encode()).graph.size, lambda: nx.parse_edgelist(text.split("\n")).size():
        started = time.process_time()
        assert size_of() == order - 1
        seconds.append(time.process_time() - started)
    return name, f"{order:,}", *(f"{spent:.2f} s" for spent in seconds), f"{seconds[0] / seconds[1]:.2f}"


def main():
    kinds = {"path": lambda v: v - 1, "random tree": random.Random(0).randrange}
    table(
        ["Edge list", "Order", "`read`", "`parse_edgelist`", "Ratio"],
        (row(name, order, parent) for name, parent in kinds.items() for order in (200_000, 2_000_000)),
    )
