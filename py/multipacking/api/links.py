"""Share links, as docs/links.md describes them."""

from __future__ import annotations

import json
import zlib
from base64 import urlsafe_b64encode
from collections.abc import Sequence
from math import dist, sqrt
from statistics import median_high
from typing import TYPE_CHECKING, Any

from multipacking.choices import Choice
from multipacking.errors import InputError
from multipacking.formats.writer import positions_of
from multipacking.graph import Graph
from multipacking.results import Range, Solution, exact_text, vertex_names
from multipacking.solver import METHODS, solve_graph
from multipacking.variants.table import VARIANTS
from multipacking.weights import by_vertex

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["CHOICES", "link"]

CHOICES = {
    "view": [
        *("answer", "broadcast", "multipacking", "fractional", "steps", "bounds", "matrix"),
        *VARIANTS,
        *("try-broadcast", "try-packing", "what-if", "proof"),
    ],
    "method": list(METHODS),
    "algorithm": ["tree", "elimination", "farber", "farber-broadcast"],
    "bound": ["path", "uniform", "radius", "domination"],
    "matrix": ["extended", "ordered", "neighbourhood", "tree"],
    "of": ["multipacking", "broadcast"],
    "shade": ["0", "1"],
}
"""Those of web/src/document/settings.js; a test holds the two together."""

_COUNTS = ("step", "optimum", "k")
_TEXTS = ("caption", "name")
# These are about the window, and stand beside the document.
_FRAMING = {"embed": ["0", "1"], "present": ["0", "1"], "theme": ["light", "dark"]}
# The page's limits, and its units for an edge and for the widest drawing.
_MOST_VERTICES, _MOST_EDGES, _LONGEST_TEXT, _EDGE, _WIDEST = 5000, 200_000, 1000, 80, 400_000


def link(G: nx.Graph[Any], site: str, **settings: Any) -> str:
    """The share link that opens this graph, with its answer [1]_, in a hosted copy of the page.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph of up to 5,000 vertices. It is drawn by the attribute "pos" if every vertex has
        that, and otherwise laid out by the page.
    site : str
        The page's address.
    **settings
        The parameters of a link, such as `view`, `step` and `embed`. Also a `caption`, a `name` for exports,
        `include` and `exclude` for the view "what-if", and a `time_limit` for the answer.

    Returns
    -------
    str

    Raises
    ------
    InputError
        If a setting is unknown or has no such value, or the page cannot hold the graph.
    NetworkXNotImplemented
        If the graph is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> link(nx.petersen_graph(), "https://example.org/page/", view="try-packing")[:29]
    'https://example.org/page/#v1='

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    graph = Graph.from_networkx(G)
    labels = list(vertex_names(graph.labels).values())
    if graph.order > _MOST_VERTICES or graph.size > _MOST_EDGES:
        raise InputError(f"the page takes up to {_MOST_VERTICES:,} vertices and {_MOST_EDGES:,} edges")
    if not all(map(_fits, labels)) or "" in labels:
        raise InputError(f"the name of a vertex must have 1 to {_LONGEST_TEXT:,} characters")
    time_limit, forced = settings.pop("time_limit", None), _forced(graph, settings)
    given = {key: _setting(key, value) for key, value in settings.items() if value is not None}
    edges = list(graph.edges())
    document = {"format": "multipacking", "version": 1, "labels": labels, "edges": edges}
    document |= {key: given.pop(key) for key in _TEXTS if key in given}
    if positions := positions_of(G):
        document["positions"] = _rescaled(positions, edges)
    if any(forced):
        document["forced"] = forced
    framing = "".join(f"&{key}={value}" for key in _FRAMING if (value := given.pop(key, "0")) != "0")
    solution = solve_graph(Graph(range(graph.order), graph.adjacency), time_limit=time_limit)
    text = json.dumps({**document, "settings": given, "answer": _answer(solution)}, separators=(",", ":"))
    code = urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")
    return f"{site.partition('#')[0]}#v1={code}{framing}"


def _fits(text: str) -> bool:
    """JavaScript counts units of UTF-16."""
    return len(text.encode("utf-16-le", "surrogatepass")) <= 2 * _LONGEST_TEXT


def _setting(key: str, value: object) -> str | int:
    text, choices = str(int(value) if isinstance(value, bool) else value), CHOICES | _FRAMING
    if key in choices and text not in choices[key]:
        raise InputError(f"{key} must be one of {', '.join(choices[key])}, not {value!r}")
    if key in _COUNTS and not (text.isdecimal() and len(text) < 10 and int(text)):
        raise InputError(f"{key} must be a whole number from 1, not {value!r}")
    if key in _TEXTS and not _fits(text):
        raise InputError(f"the {key} may have up to {_LONGEST_TEXT:,} characters")
    if key not in (known := [*choices, *_COUNTS, *_TEXTS]):
        raise InputError(f"unknown setting {key!r}; choose from {', '.join(known)}")
    return int(text) if key in _COUNTS else text


def _forced(graph: Graph, settings: dict[str, Any]) -> list[int]:
    """Takes the forced vertices out of the settings, which may call them as a typed link does."""
    include, exclude = (
        settings.pop(one, settings.pop(other, ())) for one, other in (("include", "in"), ("exclude", "out"))
    )
    choice = Choice.of(
        graph, by_vertex(include, "least powers") if hasattr(include, "items") else include, exclude
    )
    return [
        -1 if v in choice.exclude else min(choice.include.get(v, 0), _MOST_VERTICES)
        for v in range(graph.order)
    ]


def _rescaled(points: Sequence[tuple[float, float]], edges: Sequence[tuple[int, int]]) -> list[list[int]]:
    """The median edge gets the page's length, or more if the vertices need the room."""
    xs, ys = zip(*points, strict=True)
    left, top = min(xs), min(ys)
    span = max(max(xs) - left, max(ys) - top) or 1
    usual = median_high([dist(points[u], points[v]) for u, v in edges] or [span]) or span
    width = min(_WIDEST, _EDGE * max(span / usual, 1.2 * sqrt(len(points)) - 1))
    return [[round((x - left) / span * width), round((y - top) / span * width)] for x, y in points]


def _answer(solution: Solution) -> dict[str, Any]:
    def claim(result: Range[Any]) -> dict[str, str]:
        lower, upper = exact_text(result.lower), exact_text(result.upper)
        return {"value": lower} if result.proved else {"lower": lower, "upper": upper}

    packing, fractional, broadcast = solution.multipacking, solution.fractional, solution.broadcast
    weights = [(v, exact_text(weight)) for v, weight in fractional.weights.items()]
    partial = [{**ball._asdict(), "intensity": exact_text(x)} for ball, x in fractional.intensities.items()]
    whole = [{"center": v, "radius": power} for v, power in broadcast.powers.items()]
    return {
        "multipacking": {**claim(packing), "vertices": packing.vertices},
        "fractional": {**claim(fractional), "weights": weights, "balls": partial},
        "broadcast": {**claim(broadcast), "balls": whole},
    }
