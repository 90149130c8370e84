"""How much of a matrix or a trace the page is sent."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import TypeVar

from multipacking.algorithms.chordal.limits import TooLarge

__all__ = ["SHOWN_CELLS", "collect"]

# A table of more cells makes each step slow to draw.
SHOWN_CELLS = 12_000

_Step = TypeVar("_Step")


def collect(steps: Iterable[_Step], megabytes: int = 3) -> list[_Step]:
    """All the steps, or an InputError as soon as their JSON passes the limit."""
    collected = []
    room = megabytes * 10**6
    for step in steps:
        collected.append(step)
        room -= len(json.dumps(step))
        if room < 0:
            raise TooLarge(
                f"this graph is too large to show step by step: its trace passes the limit of "
                f"{megabytes} MB at step {len(collected):,}"
            )
    return collected
