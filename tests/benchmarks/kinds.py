"""The graphs of the solver's benchmarks. Each kind takes an order, which it meets about, and a seed."""

import math
import random

import networkx as nx
import numpy as np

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


RINGS = {
    "torus 3×n": lambda order, _seed: nx.grid_2d_graph(3, order // 3, periodic=True),
    "circulant (1, 3)": lambda order, _seed: nx.circulant_graph(order, [1, 3]),
    "circulant (1, 4)": lambda order, _seed: nx.circulant_graph(order, [1, 4]),
    "hexagonal strip": lambda order, _seed: nx.hexagonal_lattice_graph(2, order // 6),
    "Cn □ P3": lambda order, _seed: nx.cartesian_product(nx.cycle_graph(order // 3), nx.path_graph(3)),
    "GP(n, 2)": lambda order, _seed: family(f"gp:{order // 2},2", drawn=False).graph.to_networkx(),
}
KINDS = SUITE | TREES | HARD | RINGS | {"3×n grid": lambda order, _seed: nx.grid_2d_graph(3, order // 3)}


def make(kind, order, seed=None):
    """With a seed the vertices are shuffled. Without one, the order is the seed of a random kind."""
    return KINDS[kind](order, order) if seed is None else shuffled(KINDS[kind](order, seed), seed)


def shuffled(G, seed):
    """With its vertices in a random order, and numbered in that."""
    numbers = {v: i for i, v in enumerate(random.Random(seed).sample(list(G), len(G)))}
    H = nx.empty_graph(len(G))
    H.add_edges_from(sorted((numbers[u], numbers[v]) for u, v in G.edges))
    return H


def connected_graphs():
    """Of order 8: join a vertex to each one of order 7 in every way, and keep a graph for each invariant.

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
    assert len(kept) == 11_117
    return [nx.from_numpy_array(matrix) for matrix in matrices[kept]]
