"""The exact solution of a 0-1 linear system, by iterative refinement in floating point.

Each step solves for the integer residual and keeps a few more bits; continued fractions then recover
the common denominator. See Wan, J. Symbolic Computation 41 (2006).
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

import numpy as np
from scipy.sparse import block_array, csr_array, eye_array
from scipy.sparse.linalg import splu

from multipacking.algorithms.distances.balls import Floats
from multipacking.deadline import Deadline

__all__ = ["solve_exactly"]

# Bits gained in a step. It leaves 33 of a double's for the condition of the matrix.
_BITS = 20
# Beyond this a residual times 2**_BITS is no longer exact in a double.
_LARGEST_RESIDUAL = 2**30
# Up to this many unknowns a dense factorisation is the quicker one.
_DENSE_UP_TO = 150
# A cautious rate of floating-point operations a second, as a factorisation cannot be interrupted.
_SPEED = 10**9


def solve_exactly(matrix: csr_array[np.float64], right: Floats, deadline: Deadline) -> list[Fraction] | None:
    """The one x with matrix·x = right, for an integer `right`; None if it cannot be found in time.

    There may be more equations than unknowns.
    """
    if (approximate := _least_squares(matrix, deadline)) is None:
        return None
    # By Hadamard's inequality no denominator has more bits than this.
    denominator_bits = np.log2(matrix.sum(axis=0)).sum() / 2
    rows = [row.tolist() for row in np.split(matrix.indices, matrix.indptr[1:-1])]
    scaled = [0] * matrix.shape[1]
    residual, bits, attempt_at = right, 0, 3 * _BITS
    while not deadline.passed:
        digits = np.rint(approximate(residual) * 2**_BITS)
        residual = residual * 2**_BITS - matrix @ digits
        if not np.abs(residual).max() < _LARGEST_RESIDUAL:
            break
        scaled = [(old << _BITS) + int(new) for old, new in zip(scaled, digits.tolist(), strict=True)]
        bits += _BITS
        if bits < attempt_at:
            continue
        numerators, denominator = _reconstruct(scaled, bits)
        equations = zip(rows, right.tolist(), strict=True)
        if all(sum(map(numerators.__getitem__, row)) == int(total) * denominator for row, total in equations):
            return [Fraction(numerator, denominator) for numerator in numerators]
        if bits > 2 * denominator_bits + 3 * _BITS:
            break
        attempt_at *= 2
    return None


def _least_squares(matrix: csr_array[np.float64], deadline: Deadline) -> Callable[[Floats], Floats] | None:
    """A solver in floating point; None if the columns are dependent, or it would take too long."""
    equations, unknowns = matrix.shape
    try:
        if unknowns > _DENSE_UP_TO and matrix.nnz < equations * unknowns // 10:
            factors = splu(
                block_array([[eye_array(equations) / 1024, matrix], [matrix.T, None]], format="csc")
            )
            return lambda right: factors.solve(np.append(right, np.zeros(unknowns)))[equations:]
        if equations * unknowns**2 > _SPEED * deadline.remaining:
            return None
        q, r = np.linalg.qr(matrix.toarray())
        inverse = np.linalg.solve(r, q.T)
    except (np.linalg.LinAlgError, RuntimeError):
        return None
    return lambda right: inverse @ right


def _reconstruct(scaled: list[int], bits: int) -> tuple[list[int], int]:
    """Numerators and a common denominator, of under half the bits, close to scaled / 2**bits."""
    limit = 1 << (bits - _BITS) // 2
    denominator = 1
    for value in scaled:
        if denominator * 2 > limit:
            break
        # Once the denominator is complete, each value is within the error of a whole multiple.
        if (value * denominator + limit) % (1 << bits) > 2 * limit:
            scaled_up = Fraction(value * denominator, 1 << bits)
            denominator *= scaled_up.limit_denominator(limit // denominator).denominator
    return [(value * denominator + (1 << bits - 1)) >> bits for value in scaled], denominator
