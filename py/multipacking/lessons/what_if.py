"""The best answer that a student's choice leaves, what that choice cost, and the answers that tie with it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import Any

from multipacking.choices import FREE, SIDES, Best, Choice, Powers, Side
from multipacking.deadline import Deadline
from multipacking.explain import grounds
from multipacking.graph import Graph

__all__ = ["what_if"]

# The page cannot interrupt a search, so it is first shown the range that this much time gives.
_FIRST_TRY_SECONDS = 2
# There may be astronomically many optima. After this long the count stays a lower bound.
_COUNTING_SECONDS = 3
# Shading solves up to one program for each vertex.
_SHADING_SECONDS = 30
# Nobody steps through more optima, and more vertices in all make the reply slow to send.
_MOST_SHOWN, _MOST_ENTRIES = 500, 100_000


def what_if(graph: Graph, parameter: str, choice: Choice, shade: bool = False) -> Iterator[dict[str, Any]]:
    """Ever fuller replies: the value, then the optima as `frames` with their `count`, then the `shades`."""
    for limit in _FIRST_TRY_SECONDS, None:
        side = SIDES[parameter](graph, limit)
        best = side.best(choice, Deadline.after(limit))
        reply: dict[str, Any] = {
            "lower": str(best.lower),
            "upper": str(best.upper),
            "sentence": _price(parameter, best, side.best(FREE, Deadline.after(0)), any(choice)),
            "reason": grounds(best, len(graph.components())),
            "frames": [{"picture": side.picture(best.witness)}],
        }
        yield reply
        if best.proved:
            break
    else:
        return
    shown, count, complete = _listed(side, choice, best.witness)
    frames = [{"picture": side.picture(witness)} for witness in shown]
    reply |= {"frames": frames, "count": count, "complete": complete}
    yield reply
    if shade:
        verdicts = side.agreement(choice, shown, Deadline.after(_SHADING_SECONDS))
        kinds = "all", "some", "none"
        yield reply | {"shades": {kind: sorted(v for v in verdicts if verdicts[v] == kind) for kind in kinds}}


def _listed(side: Side, choice: Choice, first: Powers) -> tuple[list[Powers], int, bool]:
    """The first optima, how many were found, and whether that is all."""
    most = max(1, min(_MOST_SHOWN, _MOST_ENTRIES // (len(first) + 1)))
    deadline = Deadline.after(_COUNTING_SECONDS)
    shown: list[Powers] = []
    for count, witness in enumerate(chain([first], filter(first.__ne__, side.optima(choice))), 1):
        if count <= most:
            shown.append(witness)
        if deadline.passed:
            return shown, count, False
    return shown, count, True


def _price(parameter: str, best: Best, free: Best, chosen: bool) -> str:
    packing = parameter == "multipacking"
    subject = "largest multipacking" if packing else "cheapest broadcast"
    amount = str(best.lower) if best.proved else f"between {best.lower} and {best.upper}"
    claim = f"has {amount} {'vertex' if amount == '1' else 'vertices'}" if packing else f"costs {amount}"
    if not chosen:
        return f"A {subject} {claim}."
    sentence = f"With this choice, a {subject} {claim}"
    if not (best.proved and free.proved):
        return f"{sentence}."
    if best.lower == free.lower:
        return f"{sentence}, which is as good as without it."
    return f"{sentence} instead of {free.lower}."
