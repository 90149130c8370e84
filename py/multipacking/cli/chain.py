"""What `multipacking solve --bounds` prints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from multipacking.cli.listing import LISTED, listing

__all__ = ["bounds_lines"]


def bounds_lines(bounds: dict[str, Any]) -> Iterator[str]:
    """The readable form of what `chain.labelled` gives."""
    yield "\nBounds" if bounds["chain"] else "\nBounds: none for a graph without vertices"
    for bound in bounds["chain"]:
        yield f"\n{bound['name']}: {bound['statement']}"
        witness = bound["witness"] or {}
        if "vertices" in witness:
            yield listing("vertices", witness["vertices"])
        if "balls" in witness:
            yield listing("balls", (f"radius {b['radius']} at {b['center']}" for b in witness["balls"]))
        if "weights" in witness:
            yield from _table(bounds["uniform"])
        yield f"  {bound['sentence']}"


def _table(rows: list[dict[str, Any]]) -> Iterator[str]:
    yield f"  {'r':>5}  {'w(r)':<11} largest ball"
    for row in rows[:LISTED]:
        weight = row["weight"] + (" *" if row["least"] else "")
        yield f"  {row['radius']:>5}  {weight:<11} size {row['size']} at {row['center']}"
    if len(rows) > LISTED:
        yield f"  and {len(rows) - LISTED} more rows (see --json)"
