"""The survey's matrices for the page, each with a Γ if it has one."""

from __future__ import annotations

from typing import TypedDict

from multipacking.algorithms.chordal import matrices
from multipacking.algorithms.chordal.gamma import digits, find_gamma
from multipacking.algorithms.chordal.recognition import checked_ordering
from multipacking.errors import InputError, require_sound
from multipacking.graph import Graph
from multipacking.lessons.frames import Matrix
from multipacking.lessons.limits import SHOWN_CELLS
from multipacking.verify.chordal import has_gamma, is_gamma

__all__ = ["MatrixView", "ball_name", "matrix_view", "shown"]

_INTRODUCTIONS = {
    "extended": "This matrix has a row for each vertex and a column for each ball.",
    "ordered": "The rows (vertices) and the columns (balls) are sorted so that the ones move down and to the "
    "right. This is called a doubly lexical order.",
    "neighbourhood": "This matrix has only the balls of radius 1, and is sorted in {order}.",
    "tree": "Each tree hangs from a central vertex, and the deepest vertices come first. Each vertex has "
    "only the balls whose radius is at most its height.",
}


class GammaPlace(TypedDict):
    """The positions of the two rows and the two columns of a Γ."""

    rows: list[int]
    columns: list[int]


class MatrixView(TypedDict):
    """A matrix, and what the Γ test says of it."""

    matrix: Matrix
    gamma: GammaPlace | None
    sentence: str


def shown(matrix: matrices.BallMatrix) -> Matrix:
    """The JSON form of a matrix."""
    return {
        "rows": list(matrix.rows),
        "columns": [{"center": v, "radius": radius} for v, radius in matrix.columns],
        "entries": list(map(digits, matrix.entries)),
    }


def ball_name(graph: Graph, center: int, radius: int) -> str:
    """N[v] for radius 1, N₂[v] for radius 2, and so on."""
    subscript = str(radius).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")) if radius > 1 else ""
    return f"N{subscript}[{graph.labels[center]}]"


def matrix_view(graph: Graph, kind: str) -> MatrixView:
    """The "extended" matrix, the same "ordered", the ordered "neighbourhood" matrix, or M for a "tree"."""
    if kind not in _INTRODUCTIONS:
        raise InputError(f"unknown matrix {kind!r}; choose from {', '.join(_INTRODUCTIONS)}")
    matrix = _matrix(graph, kind)
    gamma = find_gamma(matrix.entries)
    require_sound("Γ test", not is_gamma(matrix.entries, *gamma) if gamma else has_gamma(matrix.entries))
    order = "a doubly lexical order" if gamma else "a strong elimination ordering"
    sentence = _INTRODUCTIONS[kind].format(order=order)
    if gamma is None:
        sentence += (
            " No two rows and two columns form a Γ (1 1 above 1 0). So the graph is strongly chordal, and "
            "Farber's algorithm applies."
        )
        return {"matrix": shown(matrix), "gamma": None, "sentence": sentence}
    upper, lower = (graph.labels[matrix.rows[i]] for i in gamma.rows)
    left, right = (ball_name(graph, *matrix.columns[c]) for c in gamma.columns)
    sentence += f" The rows {upper} and {lower} and the columns {left} and {right} form a Γ (1 1 above 1 0)."
    if kind == "extended":
        sentence += " Another order may avoid that."
    else:
        require_sound("order of the matrix", checked_ordering(graph.adjacency) is not None)
        sentence += " If this order has a Γ, every order has one, so the graph is not strongly chordal."
    place: GammaPlace = {"rows": list(gamma.rows), "columns": list(gamma.columns)}
    return {"matrix": shown(matrix), "gamma": place, "sentence": sentence}


def _matrix(graph: Graph, kind: str) -> matrices.BallMatrix:
    adjacency = graph.adjacency
    if kind == "tree":
        return matrices.tree_matrix(graph, SHOWN_CELLS)
    if kind == "neighbourhood":
        matrix = matrices.neighbourhood_matrix(adjacency, range(graph.order), SHOWN_CELLS)
        if find_gamma(matrix.entries) is None:
            return matrix
        ordering = checked_ordering(adjacency)
        return matrix.ordered() if ordering is None else matrices.neighbourhood_matrix(adjacency, ordering)
    matrix = matrices.extended_matrix(adjacency, SHOWN_CELLS)
    return matrix.ordered() if kind == "ordered" else matrix
