"""python cayley.py N: graph6 for connected Cayley graphs of Z_m ⋊ Z_k, of degree 3 to 6 and order up to N.

Each has two or three generators. Many are isomorphic, so pipe them through nauty's shortg.
"""

import sys
from collections.abc import Iterator
from itertools import combinations, product

from multipacking.formats.graph6 import write_graph6
from multipacking.graph import Graph


def cayley_graphs(m: int, k: int, twist: int) -> Iterator[Graph]:
    """The group is (a, i)·(b, j) = (a + twist^i·b, i + j), with the element (a, i) as the number a·k + i."""
    elements = list(product(range(m), range(k)))
    times = [[(a + twist**i * b) % m * k + (i + j) % k for b, j in elements] for a, i in elements]
    pairs = sorted({tuple(sorted({g, times[g].index(0)})) for g in range(1, m * k)})
    for chosen in *combinations(pairs, 2), *combinations(pairs, 3):
        generators = sum(chosen, ())
        graph = Graph(range(m * k), [sorted(row[g] for g in generators) for row in times])
        if len(generators) > 2 and len(graph.components()) == 1:
            yield graph


if __name__ == "__main__":
    for m, k in product(range(2, int(sys.argv[1]) + 1), range(1, int(sys.argv[1]))):
        for twist in range(1, m):
            if m * k <= int(sys.argv[1]) and twist**k % m == 1:
                sys.stdout.writelines(map(write_graph6, cayley_graphs(m, k, twist)))
