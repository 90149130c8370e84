"""After a reading, the doubts about it. The first one refuses the text, unless the user chose the reading."""

from __future__ import annotations

from itertools import chain

from multipacking.errors import InputError
from multipacking.formats.accounting import Account
from multipacking.formats.counts import has_counted_pairs
from multipacking.formats.dialect import Dialect, Options
from multipacking.formats.draft import Draft, Point, Remarks
from multipacking.formats.pairs import matrix_doubts
from multipacking.formats.plausible import Names
from multipacking.formats.registry import REGISTRY
from multipacking.formats.source import Source
from multipacking.graph import Graph

__all__ = ["reviewed_graph"]


def reviewed_graph(
    source: Source, dialect: Dialect, options: Options, sniffed: Remarks, draft: Draft
) -> tuple[Graph, list[Point] | None]:
    """The finished graph and its positions. Raises InputError."""
    doubts = chain(sniffed.doubts, draft.doubts, matrix_doubts(draft, dialect.skip + 1))
    if dialect.ends and not source.signed and not (dialect.counts and has_counted_pairs(source)):
        account = Account(source, dialect, options, draft)
        doubts = chain(doubts, account.doubts())
        for note in account.notes():
            draft.note(note)
    doubt = next(doubts, None)
    source.forget_lines()
    graph, positions = draft.finish()
    if options.format or options.verbatim:
        if doubt:
            draft.note(f"Check line {doubt[1]}: {doubt[0]}.")
    elif REGISTRY[dialect.format].loose and not source.signed:
        draft.skipped += sniffed.skipped
        if doubt := doubt or next(Names(source.text, draft, graph, dialect, options).doubts(), None):
            raise InputError(*doubt)
    return graph, positions
