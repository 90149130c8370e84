"""The graph that a visitor's few lines of networkx build."""

from __future__ import annotations

import random
import sys
from traceback import walk_tb
from typing import Any

from multipacking.errors import InputError
from multipacking.formats import Limits, Reading
from multipacking.formats.writer import positions_of
from multipacking.graph import Graph
from multipacking.results import vertex_names

__all__ = ["run_snippet"]

_FILE = "<your code>"


def run_snippet(code: str, limits: Limits) -> Reading:
    """Run it with `nx` imported, and take its `G`. Only for an interpreter that does nothing else."""
    import networkx as nx

    if sys.platform == "emscripten":
        sys.modules["scipy"] = None  # The page has too little of it, and networkx can often do without.
        random.seed()  # Every start from the snapshot would draw the same numbers.
    names: dict[str, Any] = {"nx": nx, "__name__": "__main__"}
    try:
        exec(compile(code, _FILE, "exec"), names)
    except BaseException as error:
        if isinstance(error, ModuleNotFoundError) and error.name == "numpy":
            raise  # The worker fetches it, and tries again.
        raise _refusal(error) from None
    if not isinstance(G := names.get("G"), nx.Graph):
        found = f"is of the type {type(G).__name__}" if "G" in names else "has not been set"
        raise InputError(f"the code must leave a networkx graph in G, which {found}")
    simple = nx.Graph(G.edges()) if len(G) <= limits.vertices else G
    loops = nx.number_of_selfloops(simple)
    for count, most, noun in (
        (len(G), limits.vertices, "vertices"),
        (simple.size() - loops, limits.edges, "edges"),
    ):
        if count > most:
            raise InputError(f"the graph has {count:,} {noun}; the page takes up to {most:,}")
    labels, index = list(vertex_names(list(G)).values()), {v: at for at, v in enumerate(G)}
    if not all(0 < len(label) <= limits.label for label in labels):
        raise InputError(f"the name of a vertex must have 1 to {limits.label:,} characters")
    dropped = {
        "Directions": G.is_directed(),
        "Loops": loops,
        "Repeated edges": G.is_multigraph() and G.size() > simple.size(),
        "Edge weights": any(weight != 1 for *_, weight in G.edges(data="weight", default=1)),
    }
    graph = Graph.from_edges(labels, [(index[u], index[v]) for u, v in simple.edges if u != v])
    notes = [f"{what} were dropped." for what, met in dropped.items() if met]
    return Reading(graph, positions_of(G), notes, "networkx", 1)


def _refusal(error: BaseException) -> InputError:
    if isinstance(error, SyntaxError) and error.filename == _FILE:
        return InputError(f"{type(error).__name__}: {error.msg}", error.lineno)
    lines = [line for frame, line in walk_tb(error.__traceback__) if frame.f_code.co_filename == _FILE]
    cause = f"{type(error).__name__}: {error}".removesuffix(": ")
    if isinstance(error, ModuleNotFoundError):
        cause = f"this needs {error.name}, which the page does not have"
    return InputError(cause[:500], lines[-1] if lines else None)
