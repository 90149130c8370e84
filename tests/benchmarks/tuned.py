"""The peer: OR-Tools CP-SAT with 8 workers, on the models that suit it. It is spared the fractional value."""

from itertools import pairwise

import numpy as np
from ortools.sat.python import cp_model
from textbook import all_distances

FIRST_RADII = 7


def optimum(model, variables):
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 8
    if solver.solve(model) != cp_model.OPTIMAL:
        raise RuntimeError("CP-SAT ended without an optimum")
    return np.array([solver.value(variable) for variable in variables], dtype=bool)


def multipacking(distances, k=None):
    """Small balls first. Then each centre's most overfull ball is added, and the last optimum is a bound."""
    model, radius = cp_model.CpModel(), int(distances.max(axis=1).min())
    chosen = np.array([model.new_bool_var("") for _ in distances])
    total = cp_model.LinearExpr.sum(list(chosen))
    model.maximize(total)
    largest = min(k or radius, radius)
    if largest == radius:
        model.add(total <= radius)
    balls = [(v, r) for r in range(1, min(FIRST_RADII, largest) + 1) for v in range(len(distances))]
    while balls:
        for v, r in balls:
            inside = list(chosen[distances[v] <= r])
            if r == 1:
                model.add_at_most_one(inside)
            else:
                model.add(cp_model.LinearExpr.sum(inside) <= r)
        packed = optimum(model, chosen)
        model.add(total <= int(packed.sum()))
        nearest = np.maximum(np.sort(distances[:, packed], axis=1), 1)
        excess = (np.arange(1, packed.sum() + 1) - nearest) * (nearest <= largest)
        balls = [(v, int(nearest[v, row.argmax()])) for v, row in enumerate(excess) if row.max() > 0]
    return int(packed.sum())


def broadcast(distances, least):
    """A variable says that a power is at least r, so that hearing a broadcast is a clause of n literals."""
    radius = int(distances.max(axis=1).min())
    if least == radius:
        return radius
    model = cp_model.CpModel()
    reaches = [[model.new_bool_var("") for _ in range(radius - 1)] for _ in distances]
    central = model.new_bool_var("")
    for row in reaches:
        for smaller, larger in pairwise(row):
            model.add_implication(larger, smaller)
    for row in np.maximum(distances, 1).astype(int):
        model.add_bool_or([central, *(reaches[v][row[v] - 1] for v in np.flatnonzero(row < radius))])
    variables = [variable for row in reaches for variable in row]
    cost = cp_model.LinearExpr.sum(variables) + radius * central
    model.add_linear_constraint(cost, least, radius)
    model.minimize(cost)
    return int(optimum(model, variables).sum()) or radius


def packing_with_cp_sat(G, k=None):
    return (multipacking(all_distances(G), k),)


def with_cp_sat(G):
    distances = all_distances(G)
    size = multipacking(distances)
    return size, None, broadcast(distances, size)
