"""Both ways to HiGHS agree, and a SciPy that has changed its private module takes the public one."""

import sys
from math import inf

import networkx as nx
import numpy as np
import pytest

import brute_force
from multipacking import minimum_dominating_set, solve
from multipacking.algorithms.distances.sparse import Sparse
from multipacking.algorithms.lp import fractional, growing, highs, live, rational
from multipacking.algorithms.lp.afresh import Afresh
from multipacking.deadline import Deadline

native = pytest.mark.skipif(sys.platform == "emscripten", reason="the page has no linprog")


@pytest.fixture(params=[live.Live, pytest.param(Afresh, marks=native)])
def kind(request, monkeypatch):
    monkeypatch.setattr(highs, "_kind", lambda: request.param)


def test_this_scipy_keeps_programs_alive():
    assert isinstance(highs.new_program(), live.Live)


@native
@pytest.mark.parametrize("module", ["scipy.optimize._moved", "scipy.optimize"])
def test_another_scipy_gets_the_public_functions(module, monkeypatch):
    monkeypatch.setattr(live, "HIGHS_MODULE", module)
    assert highs._kind.__wrapped__() is Afresh


def test_a_program_is_changed_and_solved_again(kind):
    program = highs.new_program()
    program.add_columns(-np.ones(2), 0, inf)
    program.add_rows(-inf, Sparse.of(np.array([[2, 0], [0, 2]])), np.array([3.0, 5.0]))
    assert program.solve("simplex", inf).x.tolist() == [1.5, 2.5]
    program.add_columns(-3 * np.ones(1), 0, 1, Sparse.of(np.array([[2, 0]])))
    program.add_rows(1, Sparse.of(np.array([[0, -1, 2]])), inf)
    program.drop_rows(np.array([1]))
    x, duals, bound = program.solve("simplex", inf)
    assert (x.tolist(), duals.tolist(), bound) == ([0.5, 1, 1], [-0.5, 1], -4.5)
    assert program.solve("branching", inf).bound == -4
    program.set_limits(np.array([2]), 0, 0)
    assert program.solve("branching", inf) == (None, None, inf)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.slow
def test_the_values_do_not_depend_on_the_way(kind, seed, monkeypatch):
    for module, name in (
        (fractional, "_SMALL_PROGRAM"),
        (fractional, "_ALL_VERTICES_UP_TO"),
        (growing, "_FEW_ENTRIES"),
        (rational, "_DENSE_UP_TO"),
    ):
        monkeypatch.setattr(module, name, 0)
    G = nx.connected_watts_strogatz_graph(11 + seed, 2 + seed % 2 * 2, 0.3, seed=seed)
    solution = solve(G, method="ip")
    brute_force.assert_certified(G, solution)
    assert solution.proved and solution.multipacking.value == brute_force.multipacking_number(G)
    assert solution.broadcast.value == brute_force.broadcast_number(G)
    assert len(minimum_dominating_set(G, dict.fromkeys(G, 2))) == brute_force.domination_number(G)


def test_a_large_sparse_system_is_solved_exactly(kind):
    ring = sum(np.roll(np.eye(200), step, axis=1) for step in (0, 1, 2))
    x = rational.solve_exactly(Sparse.of(np.vstack([ring, ring[:5]])), np.ones(205), Deadline())
    assert list(map(str, set(x))) == ["1/3"]


def test_time_that_runs_out_gives_a_true_range(kind):
    solution = solve(nx.hypercube_graph(7), method="ip", time_limit=0.3)
    assert solution.multipacking.lower <= 4 <= solution.multipacking.upper
    assert solution.broadcast.lower <= 6 <= solution.broadcast.upper
