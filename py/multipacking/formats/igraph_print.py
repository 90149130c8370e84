"""What igraph prints for a graph, in R or in Python: a line with its counts, then edges or neighbours."""

from __future__ import annotations

import re
from itertools import dropwhile, pairwise

from multipacking.errors import InputError
from multipacking.formats.draft import DIRECTIONS, Draft
from multipacking.formats.source import Source

__all__ = ["find_summary", "read_igraph"]

_SUMMARY = re.compile(r"IGRAPH (\w++ )?([UD])([N-])[W-][B-] (\d{1,18}) (\d{1,18}) --")


def find_summary(source: Source) -> re.Match[str] | None:
    """It may follow the command that printed it."""
    return next(filter(None, map(_SUMMARY.match, source.sample[:2])), None)


def read_igraph(source: Source, summary: re.Match[str]) -> Draft:
    """The counts must agree, since long prints are cut short and names are not quoted."""
    draft, order, size = Draft(source.limits), int(summary[4]), int(summary[5])
    line = next(line for line, text in source.content() if text == summary.string)
    below = dropwhile(lambda text: not text.startswith("+ edges"), source.lines[line:])
    body = " ".join(re.sub(r"^\s*+\[\d++\]", "", text) for text in below if not text.startswith("+"))
    pieces = [piece.replace(",", " ").split() for piece in re.split(r"--|->", body)]
    if summary[3] == "-":
        draft.number(order, 1 if summary[1] else 0, line)  # Only R prints an id, and it counts from 1.
    if pieces[1:] and len(pieces[0]) == 1 and all(pieces[:-1]):
        pieces[-1].append("")
        for before, after in pairwise(pieces):
            u = draft.vertex(before[-1], line)
            for name in after[:-1]:
                draft.join(u, draft.vertex(name, line), line)
    draft.mirrored = " -- " in body
    if (len(draft.index), len(draft.ends)) != (order, size * (4 if draft.mirrored else 2)):
        cause = f"igraph counts {order:,} vertices and {size:,} edges, but this print does not show them all"
        raise InputError(f"{cause}; write the graph as GraphML", line)
    if summary[2] == "D":
        draft.note(DIRECTIONS)
    draft.declared = True
    return draft
