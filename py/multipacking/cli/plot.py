"""`multipacking solve --plot FILE`: the picture of the answer."""

from __future__ import annotations

from dataclasses import replace
from io import BytesIO
from pathlib import Path

from multipacking.api.drawing import draw, require_matplotlib
from multipacking.cli.reading import placed
from multipacking.errors import InputError
from multipacking.formats import Reading
from multipacking.formats.saving import save
from multipacking.results import Solution

__all__ = ["require_plot", "write_plot"]


def require_plot(path: str) -> None:
    """Refuse before the search what would fail after it."""
    require_matplotlib()
    from matplotlib.backend_bases import FigureCanvasBase

    if Path(path).suffix[1:].lower() not in FigureCanvasBase.get_supported_filetypes():
        raise InputError(
            f"the name {path} does not tell the picture's format; end it with .png, .svg or .pdf"
        )


def write_plot(reading: Reading, solution: Solution, path: str) -> None:
    """The solution may have the labels as they are printed, with escapes."""
    from matplotlib.figure import Figure

    G = placed(reading)
    own = dict(zip(solution.labels, G, strict=True))
    packing = replace(solution.multipacking, vertices=tuple(own[v] for v in solution.multipacking.vertices))
    broadcast = replace(solution.broadcast, powers={own[v]: r for v, r in solution.broadcast.powers.items()})
    figure = Figure(figsize=(8, 6), dpi=150)
    ax = figure.add_axes((0, 0, 1, 0.93))
    draw(G, replace(solution, labels=list(G), multipacking=packing, broadcast=broadcast), ax=ax)
    picture = BytesIO()
    figure.savefig(picture, format=Path(path).suffix[1:].lower())
    save(picture.getvalue(), path)
