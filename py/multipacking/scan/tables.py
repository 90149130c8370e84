"""Matches and summaries as a table, as CSV or as JSON lines."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from multipacking.scan.spans import Number, Span, number_text

__all__ = ["LAYOUTS", "Layout"]

_Cell = int | str | Span
_WIDTHS = {"line": 9, "count": 12, "gf": 7, "graph": 0}


class Layout(NamedTuple):
    """The text of a row with its line end, and whether the columns' names come first."""

    row: Callable[[Mapping[str, _Cell]], str]
    headed: bool

    def header(self, names: Sequence[str]) -> str:
        return self.row({name: name for name in names}) if self.headed else ""


def _table(cells: Mapping[str, _Cell]) -> str:
    return "  ".join(str(cell).rjust(_WIDTHS.get(name, 5)) for name, cell in cells.items()) + "\n"


def _csv(cells: Mapping[str, _Cell]) -> str:
    """Nothing needs quoting: graph6 and sparse6 have neither commas nor quotation marks."""
    return ",".join(map(str, cells.values())) + "\n"


def _json(cells: Mapping[str, _Cell]) -> str:
    fields: dict[str, object] = dict(cells)
    ranges = {}
    for name, cell in cells.items():
        if isinstance(cell, Span):
            fields[name] = _json_number(name, cell.lower) if cell.exact else None
            if not cell.exact:
                ranges[name] = [_json_number(name, end) for end in cell]
    return json.dumps(fields | {"ranges": ranges} if ranges else fields) + "\n"


def _json_number(name: str, number: Number) -> int | str:
    return number if isinstance(number, int) and name != "gf" else number_text(number)


LAYOUTS = {
    "table": Layout(_table, headed=True),
    "csv": Layout(_csv, headed=True),
    "json": Layout(_json, headed=False),
    "graphs": Layout(lambda cells: f"{cells['graph']}\n", headed=False),
}
