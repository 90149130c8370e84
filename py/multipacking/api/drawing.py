"""An answer as a picture in matplotlib, with the page's colours and shapes."""

from __future__ import annotations

import re
import reprlib
from collections.abc import Mapping, Sequence
from importlib import import_module
from math import dist, isfinite
from statistics import median
from typing import TYPE_CHECKING, Any

from multipacking import verify
from multipacking.algorithms.distances.metric import ball
from multipacking.errors import InputError, MissingExtra
from multipacking.foreign import as_networkx
from multipacking.formats.writer import positions_of
from multipacking.graph import Graph
from multipacking.results import PARAMETERS, Solution, vertex_names
from multipacking.results.reasons import brief_range
from multipacking.solver import solve_graph

if TYPE_CHECKING:
    import networkx as nx
    from matplotlib.axes import Axes

__all__ = ["draw", "require_matplotlib"]

# As in web/src/scene/palette.js.
_INK, _EDGE, _PACKED = "#1b2230", "#566074", "#ffc53d"
_BALLS = ("#0a6cb5", "#00795c", "#a8448a", "#5546b8", "#6f6a10")
# The share of its colour that a halo has at the rim, and what it gains towards the centre.
_TINT, _DEPTH = 0.17, 0.35
# In points: the widest vertex, and the narrowest that has room for a label.
_WIDEST, _LABELLED = 22, 10
# Up to these orders, Kamada and Kawai's layout and the spring layout take a few seconds.
_STRESS_UP_TO, _SPRINGS_UP_TO = 400, 2000
# As `splitLabel` and `TYPE` in web/src/scene/shapes.js: v_10, v_a and u_{c,1} have a subscript.
_SUBSCRIPTED = re.compile(r"([^\W\d_])_(?:([0-9]+|[^\W\d_])|\{((?:[^\W_]|[,+-])+)\})")
_SUBSCRIPT_SIZE = 0.72
# Text is never read as mathtext or TeX, whatever a label holds.
_LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}

_Points = Sequence[tuple[float, float]]


def require_matplotlib() -> None:
    try:
        import_module("matplotlib")
    except ImportError:
        raise MissingExtra('drawing needs matplotlib: in a checkout, run pip install ".[plot]"') from None


def draw(
    G: nx.Graph[Any],
    solution: Solution | Mapping[Any, Any] | None = None,
    *,
    pos: Mapping[Any, Any] | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw the graph with the balls of its broadcast as halos, and its multipacking as diamonds [1]_.

    Parameters
    ----------
    G : networkx.Graph
        An undirected graph.
    solution : Solution, optional
        What `solve` gave for it. By default the graph is solved. Positions in this place are taken for
        `pos`, as in networkx's `draw(G, pos)`.
    pos : mapping, optional
        Two coordinates for each vertex. By default the attribute "pos", or else a layout.
    ax : matplotlib.axes.Axes, optional
        By default the current axes.

    Returns
    -------
    matplotlib.axes.Axes
        Its title has the three values.

    Raises
    ------
    ImportError
        If matplotlib, the extra "plot", is not installed.
    InputError
        If the solution is that of another graph, or a vertex has no position.

    Examples
    --------
    >>> import networkx as nx
    >>> from matplotlib.figure import Figure
    >>> draw(nx.cycle_graph(5), ax=Figure().subplots()).get_title()
    'mp = 1,  fractional value = 5/3,  γb = 2'

    References
    ----------
    .. [1] L. E. Teshima, "Multipackings of Graphs", arXiv:1409.8057.
    """
    require_matplotlib()
    from matplotlib.axes import Axes

    if isinstance(solution, Mapping) and pos is None and _are_points(solution):
        solution, pos = None, solution
    if solution is not None and not isinstance(solution, Solution):
        cause = f"expected what solve(G) returns, not {reprlib.repr(solution)}"
        raise InputError(f"{cause}; give positions and axes by name, as in draw(G, pos=pos, ax=ax)")
    if ax is not None and not isinstance(ax, Axes):
        raise InputError(f"ax must be one Axes of matplotlib, not {reprlib.repr(ax)}")
    G = as_networkx(G)
    graph = Graph.from_networkx(G)
    points = _points(G, graph, pos)
    solution = solution or solve_graph(graph)
    if (set(solution.labels), solution.size) != (set(graph.labels), graph.size) or (
        verify.unheard_vertices(graph, solution.broadcast.powers)
        or verify.overfull_ball(graph, solution.multipacking.vertices)
    ):
        raise InputError("the solution is that of another graph")
    ax = ax or import_module("matplotlib.pyplot").gca()
    values = zip(
        ("mp", "fractional value", "γb"), (getattr(solution, key) for key in PARAMETERS), strict=True
    )
    title = ",  ".join(
        f"{name} {'=' if each.proved else 'from'} {brief_range(each)}" for name, each in values
    )
    ax.set_title(title, color=_INK, usetex=False)
    ax.set_axis_off()
    if graph.order:
        _paint(ax, graph, points, solution)
    return ax


def _are_points(given: Mapping[Any, Any]) -> bool:
    """Whether a mapping may hold positions, unlike the powers of a broadcast."""
    return all(hasattr(value, "__len__") for value in given.values())


def _points(G: nx.Graph[Any], graph: Graph, pos: Mapping[Any, Any] | None) -> _Points:
    import networkx as nx

    if pos is None and (own := positions_of(G)) is not None:
        return [(x, -y) for x, y in own]
    if pos is None:
        plain = graph.to_networkx()
        if graph.order <= _STRESS_UP_TO and len(graph.components()) == 1:
            pos = nx.kamada_kawai_layout(plain)
        else:
            pos = (
                nx.spring_layout(plain, seed=1)
                if graph.order <= _SPRINGS_UP_TO
                else nx.spectral_layout(plain)
            )
    points = []
    for v in graph.labels:
        try:
            x, y = map(float, pos[v])
        except (LookupError, TypeError, ValueError):
            raise InputError(f"pos needs two coordinates for the vertex {v!r}") from None
        if not (isfinite(x) and isfinite(y)):
            raise InputError(f"pos needs finite coordinates for the vertex {v!r}, not {x} and {y}")
        points.append((x, y))
    return points


def _vertex_width(ax: Axes, graph: Graph, points: _Points) -> float:
    """Fit the axes to the points, and return a width in points at which few vertices touch."""
    xs, ys = zip(*points, strict=True)
    across, up = max(xs) - min(xs), max(ys) - min(ys)
    span = max(across, up) or 1
    usual = min(
        median([dist(points[u], points[v]) for u, v in graph.edges()] or [span]) or span,
        1.5 * span / graph.order**0.5,
    )
    ax.update_datalim(
        [(min(xs) - usual / 2, min(ys) - usual / 2), (max(xs) + usual / 2, max(ys) + usual / 2)]
    )
    ax.set_aspect("equal", adjustable="datalim")
    ax.margins(0.02)
    width, height = (dots * 72 / ax.figure.dpi for dots in (ax.bbox.width, ax.bbox.height))
    return float(min(_WIDEST, 0.52 * usual * min(width / (across + usual), height / (up + usual))))


def _paint(ax: Axes, graph: Graph, points: _Points, solution: Solution) -> None:
    from matplotlib.collections import LineCollection
    from matplotlib.colors import to_rgb

    size, index = _vertex_width(ax, graph, points), {v: at for at, v in enumerate(graph.labels)}

    def dots(vertices: Sequence[int], width: float, layer: int, **look: Any) -> None:
        ax.scatter(
            [points[v][0] for v in vertices], [points[v][1] for v in vertices], width**2, zorder=layer, **look
        )

    def lines(edges: Sequence[tuple[int, int]], width: float, layer: int, colors: Any) -> None:
        segments = [(points[u], points[v]) for u, v in edges]
        ax.add_collection(
            LineCollection(segments, linewidths=width, colors=colors, capstyle="round", zorder=layer)
        )

    text: dict[str, Any] = {"ha": "center", "va": "center", **_LITERAL}
    fills = ["white"] * graph.order
    for at, (label, radius) in enumerate(solution.broadcast.powers.items()):
        center, color = index[label], _BALLS[at % len(_BALLS)]
        inside = ball(graph.adjacency, center, radius)
        tint = {
            v: [1 - (1 - part) * (_TINT + _DEPTH * (1 - d / radius)) for part in to_rgb(color)]
            for v, d in inside.items()
        }
        outermost_first = list(reversed(inside))
        edges = [
            (u, v)
            for u in outermost_first
            for v in graph.adjacency[u]
            if v in inside and (inside[v], v) < (inside[u], u)
        ]
        slim = len(edges) > 2 * len(inside)
        lines(edges, size * (0.3 if slim else 0.9), 1, [tint[u] for u, _ in edges])
        dots(outermost_first, 1.75 * size, 2, c=[tint[v] for v in outermost_first], linewidths=0)
        fills[center] = color
        badge = {"boxstyle": "round,pad=0.3,rounding_size=0.7", "facecolor": color, "edgecolor": "white"}
        offset = (max(5, 0.62 * size),) * 2
        ax.annotate(
            str(radius),
            points[center],
            offset,
            textcoords="offset points",
            color="white",
            size=8,
            weight="bold",
            bbox=badge,
            zorder=7,
            **text,
        )
    lines(list(graph.edges()), min(1.2, size / 10), 3, _EDGE)
    rim = {"edgecolors": _INK, "linewidths": min(1.2, size / 12)}
    packed = {index[v] for v in solution.multipacking.vertices}
    dots(sorted(packed), max(3, 1.08 * size), 5, marker="D", c=_PACKED, **rim)
    plain = [v for v in range(graph.order) if v not in packed]
    dots(plain, size, 4, c=[fills[v] for v in plain], **rim)
    both = [v for v in packed if fills[v] != "white"]
    dots(both, 0.85 * size, 5, c=[fills[v] for v in both], linewidths=0)
    for v, name in enumerate(vertex_names(graph.labels).values() if size >= _LABELLED else ()):
        _label(ax, points[v], name, size, filled=fills[v] != "white")


def _label(ax: Axes, point: tuple[float, float], name: str, width: float, *, filled: bool) -> None:
    """Write a name on a vertex that is `width` points wide. A subscript is a second, smaller text."""
    shown, subscript = name if len(name) <= 40 else f"{name[:39]}…", ""
    if match := _SUBSCRIPTED.fullmatch(shown):
        shown, subscript = match[1], match[2] or match[3]
    length = len(shown) + _SUBSCRIPT_SIZE * len(subscript)
    height = width * max(0.3, min(0.48, 1.5 / max(1, length)))
    look = {"color": "white" if filled and length <= 6 else _INK, "zorder": 6, "va": "center", **_LITERAL}
    if not subscript:
        ax.text(*point, shown, size=height, ha="center", **look)
        return
    # The letter ends and the subscript starts here. A character is about 0.62 of its height wide.
    seam = 0.62 * height * (1 - length / 2)
    look["textcoords"] = "offset points"
    ax.annotate(shown, point, (seam, 0), size=height, ha="right", **look)
    ax.annotate(subscript, point, (seam, -0.3 * height), size=_SUBSCRIPT_SIZE * height, ha="left", **look)
