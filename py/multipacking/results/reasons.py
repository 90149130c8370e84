"""One plain sentence on why each value is optimal, or on what is known of it."""

from __future__ import annotations

from fractions import Fraction
from math import ceil, floor
from typing import Any

from multipacking.results.ranges import Range, Values, exact_text

__all__ = ["brief", "brief_range", "grounds", "reasons"]

_GROUNDS = {
    "tree": "the tree algorithms, which give a packing as large as a broadcast's cost",
    "farber": "Farber's algorithm, whose primal and dual solutions have the same value",
    "duality": "a packing as large as a broadcast's cost",
    "counting": "counting vertices",
    "lp-bound": "the fractional bound",
    "ball-path": "the polynomial algorithm, which tries every path and cycle of touching balls",
    "search": "an exhaustive computer search",
    "ip": "HiGHS, which solves integer programs in floating point; it is not rechecked exactly",
}


def reasons(solution: Values) -> dict[str, str]:
    """The sentences for "multipacking", "fractional" and "broadcast"."""
    if not solution.order:
        return {
            "multipacking": "There is no vertex to pack.",
            "fractional": "There is no vertex to put weight on.",
            "broadcast": "There is no vertex to reach.",
        }
    return {
        "multipacking": _multipacking(solution),
        "fractional": _fractional(solution),
        "broadcast": _broadcast(solution),
    }


def grounds(result: Range[Any], components: int) -> str:
    """A sentence on what the optimality of an integral result rests on; empty for a range."""
    if not result.proved or not components:
        return ""
    where = " in at least one component" if components > 1 else ""
    return f"That nothing does better rests{where} on {_GROUNDS[result.method]}."


def brief(number: int | Fraction) -> str:
    """The exact number while it is short, else a decimal that says it is one."""
    text = exact_text(number)
    return text if len(text) <= 11 or number.denominator == 1 else f"about {float(number):.4f}"


def brief_range(result: Range[Any]) -> str:
    """Such as 4, or 4 to 5."""
    return brief(result.lower) + f" to {brief(result.upper)}" * (not result.proved)


def _vertices(count: int) -> str:
    return "1 vertex" if count == 1 else f"{count} vertices"


def _multipacking(solution: Values) -> str:
    packing, limit = solution.multipacking, solution.fractional.upper
    size = _vertices(packing.lower)
    if not packing.proved:
        return f"A multipacking of {size} has been found, and none has more than {packing.upper}."
    if packing.lower == solution.broadcast.upper:
        return (
            f"The balls of a broadcast of cost {packing.lower} cover the graph, and each holds at most "
            f"its radius in packed vertices, so no multipacking has more than {size}."
        )
    if packing.lower == floor(limit):
        return (
            f"No multipacking is larger than the cost of a fractional broadcast, here {brief(limit)}, "
            f"so none has more than {size}."
        )
    if packing.method == "lp-bound":
        return (
            "In each component a multipacking is at most the cost of a fractional broadcast, rounded "
            f"down, and those limits add up to {packing.lower}."
        )
    return _searched(solution, packing.method, f"multipacking of more than {size}")


def _fractional(solution: Values) -> str:
    fractional = solution.fractional
    lower, upper = brief(fractional.lower), brief(fractional.upper)
    if not fractional.proved:
        return (
            f"Weights that total {lower} overload no ball, and a fractional broadcast of cost {upper} "
            "reaches every vertex, so the value lies between them."
        )
    if solution.multipacking.lower == solution.broadcast.upper:
        return f"It lies between the other two values, and both are {lower}."
    return (
        f"Weights that total {lower} overload no ball, and a fractional broadcast has exactly that cost; "
        "such weights can never total more than such a cost, so both are optimal."
    )


def _broadcast(solution: Values) -> str:
    broadcast, limit = solution.broadcast, solution.fractional.lower
    cost = broadcast.upper
    if not broadcast.proved:
        return (
            f"A broadcast of cost {cost} reaches every vertex, and none can for less than {broadcast.lower}."
        )
    if cost == solution.multipacking.lower:
        return (
            f"A multipacking of {_vertices(cost)} must be reached, and a ball of radius r reaches at most "
            f"r packed vertices, so no dominating broadcast costs less than {cost}."
        )
    if cost == ceil(limit):
        return (
            f"A dominating broadcast costs a whole number, and at least the weight of a fractional "
            f"multipacking, here {brief(limit)}, so none costs less than {cost}."
        )
    if broadcast.method == "lp-bound":
        return (
            "In each component a dominating broadcast costs at least the weight of a fractional "
            f"multipacking, rounded up, and those limits add up to {cost}."
        )
    return _searched(solution, broadcast.method, f"dominating broadcast cheaper than {cost}")


def _searched(solution: Values, method: str, better: str) -> str:
    if solution.components > 1:
        return f"There is no {better}. In at least one component, that rests on {_GROUNDS[method]}."
    if method == "ball-path":
        return (
            f"Some optimal broadcast is a path or a cycle of touching balls, and among those is no {better}."
        )
    if method == "ip":
        return (
            f"HiGHS solved the integer program and found no {better}. It works in floating point, so that "
            "is not rechecked exactly."
        )
    return f"An exhaustive computer search found no {better}."
