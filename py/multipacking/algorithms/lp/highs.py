"""The two calls to HiGHS. Nothing else imports scipy.optimize."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf, isfinite
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import csr_array

from multipacking.algorithms.distances.balls import Floats, Indices
from multipacking.deadline import Deadline
from multipacking.errors import SolverError

__all__ = ["Choice", "Constraint", "minimize_binary", "solve_packing_lp"]

# Lower limit, matrix, upper limit.
Constraint = tuple[float, "csr_array[np.float64] | Floats", "float | Floats"]

# A smaller program is solved sooner than it is rewritten.
_FEW_ENTRIES = 10_000
# The interior-point method, with crossover, is quicker on a large square program and on a dense one.
_MANY_VARIABLES = 1500
_MANY_ENTRIES = 250_000
# With more entries in an average row, presolving gains nothing and runs far past a time limit.
_SPARSE_ROW = 16
# HiGHS does not look at its clock while it sets a program up, at about this rate.
_ENTRIES_A_SECOND = 100_000
_OPTIMAL, _STOPPED, _INFEASIBLE = 0, 1, 2


class Choice(NamedTuple):
    """The variables set to 1, if a solution was found, and a cost that no solution is below."""

    chosen: Indices | None
    bound: float


def solve_packing_lp(
    gains: Floats, matrix: csr_array[np.float64], limits: Floats, deadline: Deadline
) -> tuple[Floats, Floats] | None:
    """Basic solutions y of max gains·y, matrix·y ≤ limits, y ≥ 0, and x of its dual; None if out of time."""
    count = matrix.shape[1]
    program: dict[str, object] = {"c": -gains, "A_ub": matrix}
    if matrix.nnz > max(_FEW_ENTRIES, matrix.shape[0] * count // 16):
        # A row that is mostly ones has fewer entries as the total, one more variable, less the rest.
        crowded = np.diff(matrix.indptr) > count // 2
        rows = np.column_stack([matrix.astype(np.int8).toarray() - crowded[:, None], crowded])
        total = np.append(np.ones(count), -1)
        program = {"c": -np.append(gains, 0), "A_ub": csr_array(rows), "A_eq": total[None, :], "b_eq": [0]}
    result = linprog(  # type: ignore[call-overload]  # The stubs omit sparse matrices.
        **program,
        b_ub=limits,
        method="highs-ipm"
        if count >= max(_MANY_VARIABLES, len(limits)) or matrix.nnz > _MANY_ENTRIES
        else "highs-ds",
        options={"time_limit": deadline.remaining, "presolve": False},
    )
    if result.status == _STOPPED:
        return None
    if result.status != _OPTIMAL:
        raise SolverError(f"HiGHS failed on a linear program: {result.message}")
    return np.maximum(result["x"][:count], 0), np.maximum(-result["ineqlin"]["marginals"], 0)


def minimize_binary(costs: Floats, constraints: Sequence[Constraint], deadline: Deadline) -> Choice:
    """Minimise costs·x over 0-1 vectors. The bound is infinite if there is no solution."""
    entries = sum(matrix.size for _, matrix, _ in constraints)
    if entries >= _ENTRIES_A_SECOND * deadline.remaining:
        return Choice(None, -inf)
    sparse = entries <= _SPARSE_ROW * sum(matrix.shape[0] for _, matrix, _ in constraints)
    result = milp(
        costs,
        constraints=[LinearConstraint(matrix, lower, upper) for lower, matrix, upper in constraints],
        integrality=np.ones(len(costs), dtype=np.uint8),
        bounds=Bounds(0, 1),
        options={"time_limit": deadline.remaining, "mip_rel_gap": 0, "presolve": sparse},
    )
    if result.status == _INFEASIBLE:
        return Choice(None, inf)
    if result.status not in (_OPTIMAL, _STOPPED):
        raise SolverError(f"HiGHS failed on an integer program: {result.message}")
    chosen = None if result.x is None else np.flatnonzero(result.x > 0.5)
    bound = result.mip_dual_bound
    if bound is None or not isfinite(bound):
        return Choice(chosen, -inf)
    return Choice(chosen, bound - 1e-5 - 1e-9 * abs(bound))  # Less what rounding may have added.
