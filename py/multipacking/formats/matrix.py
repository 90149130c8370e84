"""Adjacency matrices in a table, bare or with names on the rows, the columns or both."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from multipacking.errors import InputError
from multipacking.formats.dialect import Dialect
from multipacking.formats.draft import Draft, pick
from multipacking.formats.matrix_named import NamedMatrix
from multipacking.formats.matrix_rows import add_row, entry, note_empty
from multipacking.formats.source import Source, whole
from multipacking.formats.table import Table
from multipacking.formats.tex import read_tex_matrix

__all__ = ["read_matrix", "spread"]

_BITS = re.compile(r"[01]{2,}")


def read_matrix(source: Source, dialect: Dialect) -> Draft:
    if dialect.separator is None:
        return read_tex_matrix(source)
    table = Table(source, dialect.separator)
    start = bool(dialect.counts) + bool(dialect.header)
    if dialect.header or dialect.names:
        header = table.head[start - 1] if dialect.header else None
        draft = NamedMatrix(table, start, header, dialect.names and dialect.names - 1).read()
    else:
        draft = pick(_bare_matrices(table, start), source.index, source.limits)
    if dialect.counts and draft.count == 1:
        line, cells = table.head[0]
        if (order := whole(cells[0], "the number of vertices", line)) != len(draft.index):
            raise InputError(f"this counts {order:,} vertices, but the matrix has {len(draft.index):,}", line)
    return draft


def spread(cells: list[str]) -> list[str]:
    """A row may be written without separators, as 01001."""
    return list(cells[0]) if len(cells) == 1 and _BITS.fullmatch(cells[0]) else cells


def _bare_matrices(table: Table, start: int) -> Iterator[tuple[int, Draft]]:
    """Several matrices need a blank line between them."""
    rows = ((line, spread(cells)) for line, cells in table.rows(start))
    last = order = 0
    for first, cells in rows:
        if last and first == last + 1:
            raise InputError(f"the matrix is not square: it has {order} columns and more rows", first)
        order = len(cells)
        draft = Draft(table.source.limits)
        draft.number(order, 0, first)
        u, row = 0, cells
        for u, (last, row) in enumerate(chain([(first, cells)], islice(rows, order - 1))):
            if len(row) != order:
                raise InputError(f"this row of the matrix has {len(row)} entries, not {order}", last)
            add_row(draft, u, row, range(order), last)
            note_empty(row, draft)
        if u + 1 < order:
            raise InputError(f"the matrix is not square: it has {order} columns and {u + 1} rows", last)
        _refuse_incidence(draft, first)
        _refuse_totals(draft, row, last)
        yield first, draft


def _refuse_totals(draft: Draft, last_row: list[str], line: int) -> None:
    """Without names, a last row that counts the entries of each column could be totals or a vertex."""
    *counts, corner = map(entry, last_row)
    if corner and corner > 1:
        last = len(counts)
        heads = Counter(v for u, v in zip(draft.ends[::2], draft.ends[1::2], strict=True) if u != last != v)
        if corner == heads.total() and counts == [heads[v] for v in range(last)]:
            raise InputError("this row and the last column look like totals; delete them", line)


def _refuse_incidence(draft: Draft, line: int) -> None:
    """With as many edges as vertices, an incidence matrix is square too."""
    order, ends = len(draft.index), draft.ends
    if order > 2 and len(ends) == 4 * order and sorted(ends[1::2]) == sorted([*range(order)] * 2):
        entries = set(zip(ends[::2], ends[1::2], strict=True))
        if any(u == v for u, v in entries) and any((v, u) not in entries for u, v in entries):
            raise InputError("this looks like an incidence matrix; give the adjacency matrix", line)
