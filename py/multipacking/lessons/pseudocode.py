"""The four algorithms in a few lines each. A line lists the kinds of step that it makes."""

from __future__ import annotations

__all__ = ["code", "line_of"]

_FARBER = (
    ("for each row v, from the top:", ""),
    ("  y(v) ← the least h of a column with v", "keep"),
    ("  lower h by y(v) in all columns with v", "raise"),
    ("for each column C, from the right:", "turn"),
    ("  if h(C) > 0: pass it", "slack"),
    ("  else if a v in C with y(v) > 0 has left T: pass it", "taken"),
    ("  else x(C) ← 1, and those v leave T", "choose"),
)
_LINES = {
    "elimination": (
        ("while a vertex is left:", "start"),
        ("  if no vertex is simple:", "stuck"),
        ("    stop, and show the obstacle", "obstacle"),
        ("  remove a simple v with minimal N[v]", "remove"),
        ("return the order of removal", "done"),
    ),
    "farber": (
        ("h ← the weights w of the N[v]; T ← all rows", "start"),
        *_FARBER,
        ("return the dominating set x, and its dual y", "done"),
    ),
    "farber-broadcast": (
        ("h ← the radii w of the balls; T ← all rows", "start"),
        *_FARBER,
        ("return the broadcast x and the multipacking y", "done"),
    ),
    "tree": (
        ("lay the tree along a longest path P", "path shadow"),
        ("while P has a branch, or over 3 vertices:", ""),
        ("  swap a branch with a shorter end of P", "swap-end swap-start"),
        ("  delete branches with nested triangles", "unnest nested"),
        ("  2 free edges at the end: pack it, cut 3 vertices", "pack"),
        ("  1 free edge: shift the last branch back", "shift shift-nested"),
        ("  no free edge: shorten the last branch", "shorten"),
        ("pack the start of P; undo the shifts, last first", "pack-last undo keep"),
        ("return M, and a broadcast that costs |M|", "done split optimal"),
    ),
}


def code(algorithm: str) -> list[str]:
    """The lines, indented by blanks."""
    return [text for text, _ in _LINES[algorithm]]


def line_of(algorithm: str, kind: str) -> int:
    """The line, from 0, that makes a step of this kind."""
    [line] = (i for i, (_, kinds) in enumerate(_LINES[algorithm]) if kind in kinds.split())
    return line
