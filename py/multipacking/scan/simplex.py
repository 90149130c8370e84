"""The fractional domination numbers of many small graphs, by one simplex method on a stack of tableaus."""

from __future__ import annotations

import numpy as np

from multipacking.scan.masks import Counts, Masks

__all__ = ["LARGEST_ORDER", "fractional_domination"]

# Up to here every entry, being a minor, is below 2**23, so that doubles multiply them exactly.
LARGEST_ORDER = 16
# Pivots for each vertex. Few graphs need one; the others cycle, and are given up.
_PIVOTS = 2


def fractional_domination(masks: Masks) -> tuple[Counts, Counts]:
    """Numerators and denominators. They are 0 and 1 unless both witnesses pass their check in integers."""
    n, count = masks.shape
    matrices = (masks.T[:, :, None] >> np.arange(n, dtype=masks.dtype) & 1).astype(np.int64)
    tableaus = np.ones((count, n + 1, n + 1))
    tableaus[:, :n, :n], tableaus[:, n, :n], tableaus[:, n, n] = matrices, -1, 0
    # Variable v is the weight of a vertex, and n + v the slack of its neighbourhood.
    columns, rows = np.tile(np.arange(n), (count, 1)), np.tile(np.arange(n, 2 * n), (count, 1))
    units, active = np.ones(count), np.arange(count)
    for _ in range(_PIVOTS * n):
        active = active[tableaus[active, n, :n].min(axis=1) < 0]
        if not len(active):
            break
        old, each = tableaus[active], np.arange(len(active))
        column = (old[:, n, :n] / (np.abs(old[:, :n, :n]).sum(axis=1) + 1)).argmin(axis=1)
        entering = old[each, :, column]
        ratios = np.where(entering > 0, old[:, :, n] / np.maximum(entering, 1), np.inf)
        row = ratios.argmin(axis=1)
        leaving, pivot = old[each, row], entering[each, row]
        old *= pivot[:, None, None]
        old -= entering[:, :, None] * leaving[:, None, :]
        old /= units[active, None, None]
        old[each, row], old[each, :, column], old[each, row, column] = leaving, -entering, units[active]
        tableaus[active], units[active] = old, pivot
        rows[active, row], columns[active, column] = columns[active, column], rows[active, row]
    primal, dual = np.zeros((2, count, 2 * n), dtype=np.int64)
    np.put_along_axis(primal, rows, tableaus[:, :n, n], axis=1)
    np.put_along_axis(dual, columns, tableaus[:, n, :n], axis=1)
    weights, intensities, unit = primal[:, :n], dual[:, n:], units.astype(np.int64)[:, None]
    packs = (weights >= 0) & (np.einsum("iuv,iv->iu", matrices, weights) <= unit)
    covers = (intensities >= 0) & (np.einsum("iuv,iv->iu", matrices, intensities) >= unit)
    total = weights.sum(axis=1) * (packs & covers).all(axis=1)
    total *= total == intensities.sum(axis=1)
    common = np.gcd(total, unit[:, 0])
    return total // common, unit[:, 0] // common
