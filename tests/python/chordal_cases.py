"""The survey's worked example, the trees that trap its printed text, and random strongly chordal graphs."""

import random
from itertools import combinations

import networkx as nx


def from_text(edges):
    pairs = [tuple(map(int, edge.split("-"))) for edge in edges.split()]
    G = nx.empty_graph(sorted({v for pair in pairs for v in pair}))
    G.add_edges_from(pairs)
    return G


EXAMPLE = from_text("1-4 4-7 7-9 9-10 10-8 8-6 6-3 2-5 5-7")
ORDER_TRAP = from_text("1-0 1-2 1-4 0-5 0-7 0-8 2-3 5-6")
SCAN_TRAP = from_text("1-0 1-2 0-6 0-11 2-3 3-4 4-5 6-7 7-8 7-10 8-9")
SHIFT_TRAP = from_text("1-0 1-2 0-8 0-12 2-3 2-6 3-4 4-5 6-7 8-9 9-10 10-11 12-13 13-14")
TRAPS = [ORDER_TRAP, SCAN_TRAP, SHIFT_TRAP, from_text("0-4 1-3 2-3 3-4")]


def trampoline(n):
    G = nx.complete_graph(n)
    G.add_edges_from((n + i, (i + step) % n) for i in range(n) for step in (0, 1))
    return G


def shuffled(G, rng):
    H = nx.empty_graph(rng.sample(list(G), len(G)))
    H.add_edges_from(rng.sample(list(G.edges), G.size()))
    return H


def strongly_chordal_graphs(count, seed, largest=30):
    """Interval graphs, powers of trees, block graphs and directed path graphs, with vertices left out."""
    rng = random.Random(seed)
    for i in range(count):
        order = rng.randint(4, largest)
        tree = nx.random_labeled_tree(order, seed=rng)
        if i % 4 == 0:
            starts = [rng.uniform(0, order / 3) for _ in range(order)]
            G = nx.interval_graph([(start, start + rng.uniform(0, 2)) for start in starts])
        elif i % 4 == 1:
            G = nx.power(tree, rng.randint(2, 3))
        elif i % 4 == 2:
            G = nx.line_graph(tree)
        else:
            paths = [set(nx.shortest_path(tree, v, 0)[: rng.randint(2, 4)]) for v in tree]
            G = nx.empty_graph(order)
            G.add_edges_from((u, v) for u, v in combinations(G, 2) if paths[u] & paths[v])
        G.remove_nodes_from(rng.sample(list(G), rng.randint(0, 1)))
        yield shuffled(nx.convert_node_labels_to_integers(G), rng)
