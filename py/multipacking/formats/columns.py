"""The names that headers and keys give to the ends of an edge and to its weight."""

from __future__ import annotations

import re

__all__ = ["WEIGHT", "WEIGHT_PROPER", "named_columns"]

WEIGHT = re.compile(r"(?i)(edge.?)?(weights?|w|wt|cost|value|length|dist(ance)?|capacity|count|gewicht)")
WEIGHT_PROPER = re.compile(r"(?i)(edge.?)?weights?(\b|_)")  # Such a column never holds vertices.

_PAIRS = (
    "source target, from to, src dst, src dest, src tgt, src trg, source destination, source dest, "
    "source sink, origin destination, origin dest, start end, tail head, parent child, sender receiver, "
    "senders receivers, sources targets, "
    "sender recipient, ego alter, subject object, von nach, quelle ziel, source cible, origen destino, "
    "origem destino, origine destinazione, vertex neighbor, vertex neighbour, node neighbor, node neighbour"
)
_ENDS = [tuple(pair.split()) for pair in _PAIRS.split(", ")]
_FILLER = re.compile(r"(?<=id)\(\w++\)$|node|vertex|id(?=$|\()|name$|label$|[\W_]")


def named_columns(cells: list[str]) -> tuple[int, int] | None:
    """The columns that a header calls source and target, or the like."""
    plain = [cell.casefold() for cell in cells[:200]]
    for names in plain, [_FILLER.sub("", cell) or cell for cell in plain]:
        for first, second in _ENDS:
            if first in names and second in names:
                return names.index(first), names.index(second)
    return None
