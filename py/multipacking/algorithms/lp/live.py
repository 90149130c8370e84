"""A program that lives in HiGHS, and goes on from its last basis. It uses a private module of SciPy."""

from __future__ import annotations

from importlib import import_module
from math import inf, isfinite
from typing import Any

import numpy as np

from multipacking.algorithms.distances.sparse import Floats, Indices, Sparse
from multipacking.algorithms.lp import HIGHS_MODULE
from multipacking.algorithms.lp.program import Limit, Method, Outcome, Program
from multipacking.errors import SolverError

__all__ = ["Live"]


class Live(Program):
    def __init__(self) -> None:
        self._core = import_module(HIGHS_MODULE)
        self._highs = self._core._Highs()
        self._width = 0
        # Strategy 0 takes the primal simplex method after new costs or columns, and the dual after new rows.
        self._set(output_flag=False, mip_rel_gap=0.0, simplex_strategy=0)

    def add_columns(self, costs: Floats, lower: Limit, upper: Limit, entries: Sparse | None = None) -> None:
        count = len(costs)
        entries = entries or Sparse.of(np.zeros((count, 0)))
        self._call("addCols", count, costs, *_limits(count, lower, upper), *_compressed(entries))
        self._width += count

    def add_rows(self, lower: Limit, entries: Sparse, upper: Limit) -> None:
        self._call("addRows", entries.height, *_limits(entries.height, lower, upper), *_compressed(entries))

    def drop_rows(self, rows: Indices) -> None:
        self._call("deleteRows", len(rows), rows.astype(np.int32))

    def set_costs(self, costs: Floats) -> None:
        self._call("changeColsCost", len(costs), np.arange(len(costs), dtype=np.int32), costs)

    def set_limits(self, columns: Indices, lower: Limit, upper: Limit) -> None:
        self._call(
            "changeColsBounds", len(columns), columns.astype(np.int32), *_limits(len(columns), lower, upper)
        )

    def solve(self, method: Method, seconds: float) -> Outcome:
        highs, whole = self._highs, method.endswith("branching")
        if whole:
            columns = np.arange(self._width, dtype=np.int32)
            self._call("changeColsIntegrality", self._width, columns, np.ones(self._width, dtype=np.uint8))
        self._set(
            solver={"simplex": "simplex", "interior point": "ipm"}.get(method, "choose"),
            presolve="on" if method == "presolved branching" else "off",
            time_limit=seconds + (0 if whole else highs.getRunTime()),  # Only branching starts a new clock.
        )
        highs.run()
        status, info = highs.getModelStatus().name, highs.getInfo()
        if status in ("kInfeasible", "kUnboundedOrInfeasible"):
            return Outcome(None, None, inf)
        if status not in ("kOptimal", "kTimeLimit"):
            raise SolverError(f"HiGHS failed on a program, with the status {status}")
        solution = highs.getSolution()
        if whole:
            found = solution.value_valid and isfinite(info.objective_function_value)
            return Outcome(np.array(solution.col_value) if found else None, None, info.mip_dual_bound)
        if status == "kTimeLimit":
            return Outcome(None, None, -inf)
        return Outcome(
            np.array(solution.col_value), np.array(solution.row_dual), info.objective_function_value
        )

    def _set(self, **options: object) -> None:
        for option in options.items():
            self._call("setOptionValue", *option)

    def _call(self, name: str, *arguments: object) -> None:
        if getattr(self._highs, name)(*arguments) == self._core.HighsStatus.kError:
            raise SolverError(f"HiGHS refused the call {name}")


def _limits(count: int, *limits: Limit) -> list[Floats]:
    return [np.full(count, limit, dtype=float) for limit in limits]


def _compressed(matrix: Sparse) -> tuple[Any, ...]:
    return matrix.entries, matrix.starts.astype(np.int32), matrix.columns.astype(np.int32), matrix.values
