"""What `multipacking solve --bounds` prints."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from multipacking.chain import Report
from multipacking.cli.listing import LISTED, listing
from multipacking.lessons.frames import Picture

__all__ = ["bounds_json", "bounds_lines"]


def bounds_json(report: Report, names: Sequence[str]) -> dict[str, Any]:
    """The report with names for its vertices, and with a witness in place of each picture."""
    return {
        "chain": [
            {
                **{field: value for field, value in bound.items() if field != "picture"},
                "witness": _witness(bound["picture"], names) if bound["picture"] else None,
            }
            for bound in report["bounds"]
        ],
        "uniform": [{**row, "center": names[row["center"]]} for row in report["uniform"]],
    }


def bounds_lines(bounds: dict[str, Any]) -> Iterator[str]:
    """The readable form of `bounds_json`."""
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


def _witness(picture: Picture, names: Sequence[str]) -> dict[str, Any]:
    if "weights" in picture:
        return {"weights": {names[v]: weight for v, weight in picture["weights"]}}
    if "packed" in picture:
        edges = [[names[u], names[v]] for mark in picture["marks"] for u, v in mark["edges"]]
        return {"vertices": [names[v] for v in picture["packed"]], "edges": edges}
    return {"balls": [{"center": names[b["center"]], "radius": b["radius"]} for b in picture["balls"]]}


def _table(rows: list[dict[str, Any]]) -> Iterator[str]:
    yield f"  {'r':>5}  {'w(r)':<11} largest ball"
    for row in rows[:LISTED]:
        weight = row["weight"] + (" *" if row["least"] else "")
        yield f"  {row['radius']:>5}  {weight:<11} size {row['size']} at {row['center']}"
    if len(rows) > LISTED:
        yield f"  and {len(rows) - LISTED} more rows (see --json)"
