"""Tables of edges and adjacency matrices as pandas writes them in JSON or as a dictionary."""

from __future__ import annotations

from typing import Any

from multipacking.errors import InputError
from multipacking.formats.columns import named_columns
from multipacking.formats.draft import Draft, shown
from multipacking.formats.matrix_rows import add_row, entry, is_matrix
from multipacking.formats.nested_lists import (
    add_edges,
    end_keys,
    is_names,
    text_of,
)
from multipacking.formats.source import MISSING

__all__ = ["add_frame", "are_matrix_records", "are_records"]


def add_frame(fields: dict[str, Any], draft: Draft) -> bool:
    """Add the graph if the dictionary is a data frame, as pandas writes one. Says whether it is."""
    names, rows = fields.get("columns"), fields.get("data")
    if (
        is_names(names)
        and isinstance(rows, list)
        and all(type(row) is list and len(row) == len(names) for row in rows)
    ):
        index = fields["index"] if is_names(fields.get("index")) else list(map(str, range(len(rows))))
        if len(index) != len(rows) or not add_frame(
            {name: dict(zip(index, column, strict=True)) for name, *column in zip(names, *rows, strict=True)},
            draft,
        ):
            raise InputError("this data frame is no matrix, and has no columns “source” and “target”")
        return True
    keys, columns = list(fields), list(fields.values())
    if len(keys) < 2 or not all(
        isinstance(c, list | dict) and len(c) == len(columns[0]) > 0 for c in columns
    ):
        return False
    cells = [list(column.values()) if isinstance(column, dict) else column for column in columns]
    if any(isinstance(cell, list | dict) for column in cells for cell in column):
        return False
    keyed = all(isinstance(column, dict) and column.keys() == columns[0].keys() for column in columns)
    listed = not any(isinstance(column, dict) for column in columns)
    entries = [["" if text_of(cell) in MISSING else text_of(cell) for cell in column] for column in cells]
    bits = listed and len(keys) > 2 and all(entry(cell) in (0, 1) for column in entries for cell in column)
    if (keyed and columns[0].keys() == fields.keys()) or (bits and len(cells[0]) == len(keys)):
        places = [draft.declare(key) for key in keys]
        for u, column in draft.cursor.through(fields, enumerate(columns)):
            add_row(draft, u, entries[u], [draft.index[key] for key in column] if keyed else places, None)
        draft.note("The table was read as an adjacency matrix.")
        return True
    ends = end_keys(keys)
    if not ends or not (keyed or listed):
        return False
    # Two lists of neighbours are columns only if they cannot be the lists of two vertices with these names.
    named = named_columns(keys) and not any(key in column for key in ends for column in entries)
    repeats = any(len({*column}) < len(column) for column in entries)
    named = named or (ends[0] == "row" and listed)
    if not (named or (keyed and ends != ["0", "1"]) or (listed and repeats)):
        return False
    rows = columns[0] if keyed else range(len(cells[0]))
    add_edges([{key: fields[key][row] for key in keys} for row in rows], draft)
    draft.note(f"Edges come from the columns {shown(ends[0])} and {shown(ends[1])}.")
    return True


def are_matrix_records(items: list[Any]) -> bool:
    """Whether these are the rows of a matrix, each keyed by the columns' names, as pandas writes records."""
    if len(items) < 3 or not all(isinstance(row, dict) and row.keys() == items[0].keys() for row in items):
        return False
    keys = list(items[0])
    rows = [[text_of(row[key]) for key in keys] for row in items]
    return len(keys) == len(items) and not named_columns(keys) and is_matrix(rows)


def are_records(fields: dict[str, Any]) -> bool:
    """Whether each value is an edge with named ends, and the keys only number them."""
    ends = (end_keys(list(value)) if isinstance(value, dict) else [] for value in fields.values())
    return bool(fields) and all(
        keys and keys != ["0", "1"] and fields.keys().isdisjoint(keys) for keys in ends
    )
