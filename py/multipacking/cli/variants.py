"""`multipacking solve --variant KEY`: a row of the table of parameters, as text and as JSON."""

from __future__ import annotations

from typing import Any

from multipacking.cli.listing import listing, value_text
from multipacking.explain import grounds
from multipacking.graph import Graph
from multipacking.results import exact_text, vertex_names
from multipacking.variants.table import Parameter

__all__ = ["variant_report"]


def variant_report(
    graph: Graph, row: Parameter, k: int | None, time_limit: float
) -> tuple[list[str], dict[str, Any]]:
    """The lines of the report, and the same for JSON."""
    found = row.solve(graph, time_limit, k=k)
    name = vertex_names(graph.labels)
    lower, upper = exact_text(found.lower), exact_text(found.upper)
    fields: dict[str, Any] = {"value": lower if found.proved else None, "lower": lower, "upper": upper}
    if row.witness == "packing":
        fields["vertices"] = [name[v] for v in row.packed(found)]
        witness = listing("vertices", fields["vertices"])
    else:
        balls = row.balls(found).items()
        fields["balls"] = [{"center": name[v], "radius": radius} for v, radius in balls]
        witness = listing("balls", (f"radius {radius} at {name[v]}" for v, radius in balls))
    lines = ["", f"{row.name}{f', k = {k}' if row.option == 'k' else ''}: {value_text(found)}", witness]
    if why := grounds(found, len(graph.components())):
        lines.append(f"  {why}")
    return lines, {**fields, "method": found.method}
