"""The four algorithms in a few lines each. A line lists the kinds of step that it makes."""

from __future__ import annotations

__all__ = ["code", "line_of"]

_FARBER = (
    ("for each vertex v, from the top row down:", ""),
    ("  y(v) ← the least room h of a ball containing v", "keep"),
    ("  each ball containing v loses y(v) of its room", "raise"),
    ("for each ball, from the last column back:", "turn"),
    ("  if it still has room, skip it", "slack"),
    ("  else if it has a used vertex, skip it", "taken"),
    ("  else choose it; its vertices with y > 0 are used", "choose"),
)
_LINES = {
    "elimination": (
        ("while a vertex is left:", "start"),
        ("  if no vertex is simple:", "stuck"),
        ("    stop: the graph is not strongly chordal", "obstacle"),
        ("  remove a simple vertex that need not wait", "remove"),
        ("return the order of removal", "done"),
    ),
    "farber": (
        ("each ball's room h ← its centre's weight w", "start"),
        *_FARBER,
        ("return the centres of the chosen balls", "done"),
    ),
    "farber-broadcast": (
        ("each ball's room h ← its radius w", "start"),
        *_FARBER,
        ("return the chosen balls and the diamonds", "done"),
    ),
    "tree": (
        ("lay the tree along a longest path P", "path shadow"),
        ("while a branch or over 3 vertices are left:", ""),
        ("  if a branch is longer than an end, swap them", "swap-end swap-start"),
        ("  delete the branches of nested triangles", "unnest nested"),
        ("  if 2 free edges end the path, place a diamond", "pack"),
        ("  if only 1 does, shift the last branch back", "shift shift-nested"),
        ("  if none does, shorten the last branch", "shorten"),
        ("place the last diamond, and undo the shifts", "pack-last undo keep"),
        ("return M, and a broadcast of equal cost", "done split optimal"),
    ),
}


def code(algorithm: str) -> list[str]:
    """The lines, indented by blanks."""
    return [text for text, _ in _LINES[algorithm]]


def line_of(algorithm: str, kind: str) -> int:
    """The line, from 0, that makes a step of this kind."""
    [line] = (i for i, (_, kinds) in enumerate(_LINES[algorithm]) if kind in kinds.split())
    return line
