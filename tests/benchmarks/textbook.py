"""The textbook model: the whole extended neighbourhood matrix of a connected graph, handed to HiGHS."""

import networkx as nx
import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import csr_array, vstack
from scipy.sparse.csgraph import shortest_path


def all_distances(G):
    return shortest_path(nx.to_scipy_sparse_array(G, weight=None), unweighted=True)


def ball_matrix(G):
    """A row for each centre and each radius up to its eccentricity, and those radii."""
    distances = all_distances(G)
    eccentricities = np.maximum(distances.max(axis=1), 1)
    blocks = [csr_array(distances[eccentricities >= r] <= r) for r in range(1, int(distances.max()) + 1)]
    radii = np.repeat(np.arange(1, len(blocks) + 1), [block.shape[0] for block in blocks])
    return vstack(blocks, format="csr", dtype=float), radii


def with_highs(G):
    """mp, the fractional value and γb, by `milp` twice and `linprog` once."""
    balls, radii = ball_matrix(G)
    ones = np.ones(len(G))
    binary = {"integrality": 1, "bounds": Bounds(0, 1)}
    packing = milp(-ones, constraints=LinearConstraint(balls, ub=radii), **binary)
    broadcast = milp(radii, constraints=LinearConstraint(balls.T, lb=1), **binary)
    return round(-packing.fun), -linprog(-ones, A_ub=balls, b_ub=radii).fun, round(broadcast.fun)
