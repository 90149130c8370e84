"""Matrix Market: a square matrix, as the coordinates of its entries or column by column."""

from __future__ import annotations

import re

from multipacking.errors import InputError
from multipacking.formats.draft import WEIGHTS, Draft, shown
from multipacking.formats.matrix_rows import entry
from multipacking.formats.source import Source, numbered_vertex, whole

__all__ = ["is_matrix_market", "read_matrix_market"]


def is_matrix_market(source: Source) -> bool:
    return re.match(r"\s*+%++\s?MatrixMarket", source.text, re.IGNORECASE) is not None


def read_matrix_market(source: Source) -> Draft:
    banner = source.text.lstrip()[:200].partition("\n")[0].lower().split()
    dense, general = "array" in banner, not {"symmetric", "skew-symmetric", "hermitian"} & set(banner)
    lines = source.content()
    first, text = next(lines, (1, ""))
    counts = [whole(field, "the size of the matrix", first) for field in text.split()]
    if len(counts) != (2 if dense else 3):
        raise InputError(f"expected the numbers of rows and columns{'' if dense else ' and entries'}", first)
    order = counts[0]
    if counts[1] != order:
        raise InputError(f"the matrix is not square: it has {order:,} rows and {counts[1]:,} columns", first)
    draft = Draft(source.limits)
    draft.number(order, 1, first)
    draft.mirrored = general
    skew = "skew-symmetric" in banner
    places = ((u, v) for v in range(order) for u in range(0 if general else v + skew, order))
    size = (order * order if general else order * (order + 1 - 2 * skew) // 2) if dense else counts[2]
    listed = 0
    for listed, (line, text) in enumerate(lines, 1):
        fields = text.split()
        if listed > size:
            raise InputError(f"the header counts {size:,} entries, and this is one more", line)
        if dense:
            u, v = next(places)
        elif len(fields) < 2:
            raise InputError("expected a row and a column", line)
        else:
            u, v = numbered_vertex(fields.pop(0), order, line), numbered_vertex(fields.pop(0), order, line)
        values = [entry(field) for field in fields] or [1.0]
        if None in values:
            raise InputError(f"the entry {shown(' '.join(fields))} is not a number", line)
        if any(values):
            draft.join(u, v, line)
            if values != [1]:
                draft.note(WEIGHTS)
        elif not dense:
            draft.note("Entries that are 0 were not read as edges.")
    if listed < size:
        raise InputError(f"this counts {size:,} entries, but the file ends after {listed:,}", first)
    return draft
