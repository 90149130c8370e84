"""How long reading takes: `PYTHONPATH=py python tests/benchmarks/reading.py [ORDER]`."""

import random
import sys
import time

from multipacking.formats import read, write
from multipacking.graph import Graph


def main(order: int) -> None:
    chance = random.Random(0)
    labels = list(map(str, range(order)))
    path = Graph.from_edges(labels, ((v - 1, v) for v in range(1, order)))
    tree = Graph.from_edges(labels, ((chance.randrange(v), v) for v in range(1, order)))
    for name, graph in ("path", path), ("random tree", tree):
        data = write(graph, "edgelist").partition("\n")[2].encode()
        started = time.process_time()
        assert read(data).graph.size == order - 1
        print(f"{name:12}{order:>10,} vertices {time.process_time() - started:6.1f} s")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2_000_000)
