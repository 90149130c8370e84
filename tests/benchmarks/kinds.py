"""The graphs of the solver's benchmarks. Each kind takes an order, which it meets about, and a seed."""

import math
import random

import networkx as nx

from multipacking.families import family


def grid(order, _seed):
    rows = math.isqrt(order)
    return nx.grid_2d_graph(rows, order // rows)


def hartnell_mynhardt(order, _seed):
    copies = round(order / 18) if order < 200 else order // 18
    return family(f"hartnell-mynhardt:{copies}", drawn=False).graph.to_networkx()


def geometric(order, seed):
    """The largest component of random points in a square, joined so that the mean degree is about 10."""
    G = nx.random_geometric_graph(order, math.sqrt(10 / (math.pi * order)), seed=seed)
    G.remove_nodes_from(set(G) - max(nx.connected_components(G), key=len))
    return G


def caterpillar(order, seed):
    """A path of half the vertices, with the others as leaves at random places."""
    chance, spine = random.Random(seed), order // 2
    G = nx.path_graph(spine)
    G.add_edges_from((chance.randrange(spine), leaf) for leaf in range(spine, order))
    return G


SUITE = {
    "grid": grid,
    "ladder": lambda order, _seed: nx.ladder_graph(order // 2),
    "cycle": lambda order, _seed: nx.cycle_graph(order),
    "G_k": hartnell_mynhardt,
    "random cubic": lambda order, seed: nx.random_regular_graph(3, order, seed=seed),
    "geometric": geometric,
    "small-world": lambda order, seed: nx.connected_watts_strogatz_graph(order, 4, 0.1, seed=seed),
    "preferential attachment": lambda order, seed: nx.barabasi_albert_graph(order, 2, seed=seed),
    "random tree": lambda order, seed: nx.random_labeled_tree(order, seed=seed),
}
TREES = {
    "random tree": SUITE["random tree"],
    "path": lambda order, _seed: nx.path_graph(order),
    "caterpillar": caterpillar,
}
HARD = {
    "hypercube": lambda order, _seed: nx.hypercube_graph(order.bit_length() - 1),
    "torus": lambda order, _seed: nx.grid_2d_graph(math.isqrt(order), math.isqrt(order), periodic=True),
}


def make(kind, order):
    """The order is the seed, too."""
    return (SUITE | TREES | HARD)[kind](order, order)
