"""Families of graphs and a gallery of examples, each with a drawing. Needs only the standard library."""

from __future__ import annotations

from typing import Any

from multipacking.errors import InputError
from multipacking.families.figure import MOST_EDGES, Figure, Sheet
from multipacking.families.gallery import examples, sections
from multipacking.families.specs import FAMILIES, key, quoted, split_spec

__all__ = ["Figure", "catalogue", "example", "family"]


def family(
    spec: str, *, most_vertices: int | None = None, most_edges: int = MOST_EDGES, drawn: bool = True
) -> Figure:
    """The graph that a text such as `grid:4,6` or `example:petersen` names.

    Raises InputError for a bad text, and for a graph beyond the limits before building it. By default a
    forest may have 2,000,000 vertices and any other graph 20,000. Unless `drawn`, there are no positions.

    >>> family("path:3").edges
    [(0, 1), (1, 2)]
    """
    sheet = Sheet(most_vertices, most_edges, drawn)
    name, rest = split_spec(spec.strip())
    wanted = key(name)
    if wanted == "example" or (wanted == "petersen" and not rest.strip()):
        found = example(rest if wanted == "example" else name)
        sheet.reserve(len(found.labels), len(found.edges))
        return found if drawn else Figure(found.labels, found.edges, None, found.caption)
    for entry in FAMILIES:
        if wanted in (key(entry.name), *entry.aliases.split()):
            return entry.figure(rest, sheet)
    names = ", ".join(entry.name for entry in FAMILIES)
    raise InputError(f"unknown family {quoted(name)}; choose from {names}, or example:NAME")


def example(name: str) -> Figure:
    """A graph of the gallery. Raises InputError, with the names, for any other.

    >>> example("petersen").graph.size
    15
    """
    gallery = examples()
    for entry in gallery:
        if key(entry.name) == key(name):
            return entry.figure
    names = ", ".join(entry.name for entry in gallery)
    raise InputError(f"unknown example {quoted(name)}; choose from {names}")


def catalogue() -> dict[str, list[dict[str, Any]]]:
    """Every example, and a sample of every family, ready for JSON."""
    return {
        "examples": [
            {"name": name, "title": title, "section": heading, "figure": figure.to_dict()}
            for heading, section in sections().items()
            for name, title, figure in section
        ],
        "families": [
            {
                "name": entry.name,
                "title": entry.title,
                "parameters": entry.parameters,
                "sample": entry.sample,
                "figure": entry.figure(entry.sample, Sheet()).to_dict(),
            }
            for entry in FAMILIES
        ],
    }
