"""The dialect of a table of edges: its titles, its header, its counts and the columns of its ends."""

from __future__ import annotations

import re
from itertools import combinations

from multipacking.errors import InputError, listing
from multipacking.formats.columns import WEIGHT, WEIGHT_PROPER, named_columns
from multipacking.formats.counts import counts_in, fit_counts, has_counted_pairs, take_counts
from multipacking.formats.dialect import BLANKS, Dialect, Options
from multipacking.formats.draft import Remarks, plural, shown
from multipacking.formats.sniffing.heading import NUMBERED, column, header_above, is_units, rows_above_data
from multipacking.formats.source import NUMBER, is_whole
from multipacking.formats.table import TOP, Row, Table

__all__ = ["sniff_edge_table"]

_INDEX = re.compile(r"(edge.?)?(id|index|no\.?|nr\.?|#)?|unnamed: 0|x")
_COUNTS_HEADER = ("nm", "verticesedges", "nodesedges")


def sniff_edge_table(table: Table, format: str, options: Options, remarks: Remarks) -> Dialect:
    head, separator = table.head, table.separator
    if table.source.signed:
        return _of_our_own_list(table, format, options)
    if not head:
        raise InputError("no graph in the input")
    plain = not options.header and options.counts is not False and options.ends in (None, (1, 2), ("1", "2"))
    if plain and separator == BLANKS and has_counted_pairs(table.source):
        return Dialect(format, False, True, BLANKS, (1, 2))
    titles, headed = _top(table, options)
    remarks.skip(table.texts(head[:titles]))
    start = titles + headed
    units = headed and not options.verbatim and is_units(table, start)
    body = [cells for _, cells in head[start + units :]]
    header = (header_above(table, start, body) or head[titles][1]) if headed else None
    if options.ends:
        ends = _given_ends(options.ends, header, [header or [], *body])
    elif header:
        ends = _headed_ends(header, body, head[titles][0])
    else:
        ends = (0, 1) if options.verbatim else _unnamed_ends(body, remarks)
    columns = ends[0] + 1, ends[1] + 1
    if header:
        _note_header(head[titles], header, ends, options, remarks)
    if units:
        start += 1
        instead = "If it is an edge, use --header --no-counts."
        remarks.note(f"Line {head[start - 1][0]} was skipped as the units of the columns. {instead}")
    counts = options.counts
    if counts is None:
        possible = "".join(header or "nm").lower() in _COUNTS_HEADER and not table.source.two_sided
        counts = possible and ends == (0, 1) and _has_counts(table, start, remarks)
    return Dialect(format, headed, counts, separator, columns, units=units, verbatim=options.verbatim)


def _of_our_own_list(table: Table, format: str, options: Options) -> Dialect:
    """Nothing is guessed about a list that this package wrote, so that any names can be read back."""
    rows = [cells for _, cells in table.head]
    first, second = (
        _given_ends(options.ends, rows[0] if options.header and rows else None, rows)
        if options.ends
        else (0, 1)
    )
    header, counts = bool(options.header), bool(options.counts)
    return Dialect(format, header, counts, table.separator, (first + 1, second + 1), verbatim=True)


def _top(table: Table, options: Options) -> tuple[int, bool]:
    """The number of rows that are titles, and whether a header follows them."""
    rows = [cells for _, cells in table.head]
    if names := _names_among(options.ends):
        at = next((at for at, cells in enumerate(rows[:TOP]) if names <= {*cells}), 0)
        return at if options.skip is None else 0, options.header is not False
    start = rows_above_data(table)
    headed = header_above(table, start, rows[start + (start > 0 and is_units(table, start)) :]) is not None
    if options.skip is not None:
        return 0, headed and start == 1 if options.header is None else options.header
    if options.verbatim:  # Only rows that cannot be the header are titles.
        titled = options.header and headed and len(rows[0]) != len(rows[start - 1])
        return start - 1 if titled else 0, bool(options.header)
    if options.counts and start and is_whole(rows[start - 1][0]):
        return start - 1, bool(options.header)
    if options.header is None:
        return start - headed, headed
    # The option speaks of the last row above the data, if that is narrow enough to be a header or an edge.
    meant = headed or (start > 0 and 1 < len(rows[start - 1]) <= max(map(len, rows[start:]), default=2))
    return start - meant, options.header


def _note_header(
    row: Row, header: list[str], ends: tuple[int, int], options: Options, remarks: Remarks
) -> None:
    line, cells = row
    if options.header is None and not _names_among(options.ends):
        remarks.note(
            f"Line {line}, {shown(', '.join(cells))}, was read as a header. For an edge, use --no-header."
        )
    if len(header) > 2 and not options.ends:
        first, second = (shown(header[end]) if header[end] else str(end + 1) for end in ends)
        remarks.note(f"Edges come from the columns {first} and {second}. To choose others, use --ends.")


def _names_among(ends: tuple[int | str, int | str] | None) -> set[str]:
    """The given ends as names, unless both are numbers of columns."""
    texts = set(map(str, ends or ()))
    if all(is_whole(text) and int(text) for text in texts):
        return set()
    return {end for end in ends or () if isinstance(end, str)}


def _given_ends(
    ends: tuple[int | str, int | str], header: list[str] | None, rows: list[list[str]]
) -> tuple[int, int]:
    names, width = _names_among(ends), max(map(len, rows), default=0)
    places = []
    for end in ends:
        if end in names and header and end in header:
            places.append(header.index(str(end)))
        elif not is_whole(str(end)) or not int(end):
            known = f"the header has {listing(list(map(shown, header)))}" if header else "there is no header"
            raise InputError(f"--ends names the column {shown(str(end))}, but {known}; numbers count from 1")
        elif int(end) > max(width, 2):
            raise InputError(
                f"--ends asks for column {end}, but the rows have {plural(width, 'cell', 'cells')}"
            )
        else:
            places.append(int(end) - 1)
    if places[0] == places[1]:
        raise InputError("--ends needs two different columns")
    return places[0], places[1]


def _headed_ends(header: list[str], body: list[list[str]], line: int) -> tuple[int, int]:
    ends = named_columns(header) or _likely_ends(header, body, line)
    if any(WEIGHT_PROPER.match(name) for at, name in enumerate(header) if at in ends):
        cause = "a column of weights cannot be an end of an edge, and the table has no two other columns"
        raise InputError(f"{cause}; if it does hold vertices, use --ends", line)
    return ends


def _likely_ends(header: list[str], body: list[list[str]], line: int) -> tuple[int, int]:
    """Under a header of unknown names: a numbered pair, the columns that share most names, or the first."""
    names = [name.casefold() for name in header]
    if names[:2] in (["id", "label"], ["id", "name"]) and (
        len(names) < 4 or not any(column(body, at) & column(body, at + 1) - {"0", "1"} for at in (2, 3))
    ):
        raise InputError(
            "this is a table of vertices; give the table of edges, or choose its ends with --ends", line
        )
    if "shared name" in names or "suid" in names:
        raise InputError("this Cytoscape table has no source and target columns; export GraphML or SIF", line)
    columns = [c for c, name in enumerate(names[:30]) if name and not WEIGHT_PROPER.match(name)]
    if len(others := [c for c in columns if not WEIGHT.fullmatch(names[c])]) > 1:
        columns = others
    if columns[2:] and _INDEX.fullmatch(names[columns[0]]) and len(column(body, columns[0])) == len(body):
        del columns[0]
    if len(columns) < 2:
        return (0, 1) if header[0] or len(header) == 2 else (1, 2)
    pairs = list(combinations(columns, 2))
    for first, second in pairs:
        if NUMBERED.fullmatch(f"{header[first]}\n{header[second]}"):
            return first, second
    values = {at: column(body, at) for at in columns}
    if values[columns[0]] & values[columns[1]]:
        return pairs[0]
    return max(pairs, key=lambda pair: sum(not is_whole(v) for v in values[pair[0]] & values[pair[1]]))


def _unnamed_ends(body: list[list[str]], remarks: Remarks) -> tuple[int, int]:
    """The first two columns, unless they are plainly row numbers or, as in SIF, kinds of edges."""
    empty = min(next(at for at, cell in enumerate([*row, "x"]) if cell) for row in body) if body else 0
    if empty and any(len(row) > empty + 1 for row in body):
        return empty, empty + 1
    first, second, third = (column(body, at) for at in range(3))
    if len(body) < 2 or any(len(row) == 2 for row in body) or not first.isdisjoint(second) or not third:
        return 0, 1
    kinds = len(second) == 1 and not all(map(NUMBER.fullmatch, second))
    worded = not all(map(NUMBER.fullmatch, third))
    if second.isdisjoint(third) and first & third and (kinds or worded):
        ends = 0, 2
    elif second & third and len(first) == len(body) and worded:
        ends = 1, 2
    else:
        return 0, 1
    remarks.note(f"Edges come from columns {ends[0] + 1} and 3. To choose others, use --ends.")
    return ends


def _has_counts(table: Table, start: int, remarks: Remarks) -> bool:
    """Whether the row at `start` is numbers that agree, as counts, with all the rows below it."""
    head = table.head[start:]
    if len(head) < 2 or not _may_be_counts(head[0][1]):
        return False
    line, cells = head[0][0], " ".join(head[0][1]).split()
    text = shown(table.texts(head[:1])[0][1])
    if second := _second_graph([row for _, row in head]):
        remarks.doubt(
            "this looks like the counts of a second graph; give one graph at a time", head[second][0]
        )
    counts, taken = take_counts(table, start)
    body = [row for _, row in head[taken:]]
    listing_vertices = len(cells) == 1 and head[2:] and len(head[1][1]) == 1 == len(head[2][1])
    if listing_vertices or not any(row[1:] for row in body):
        return False
    if counts[1:] and len({cell for row in body for cell in row[:2]}) > counts[0]:
        return False
    names: set[str] = set()
    size = 0
    for _, row in table.rows(start + taken):
        names.update(row[:2])
        size += len(row) > 1
    pairs = {tuple(row[:2]) for row in body}
    twice = counts[1:] == [size / 2] and all(pair[::-1] in pairs for pair in pairs)
    fit = fit_counts(counts, names, size // 2 if twice else size)
    # Beside numbers that go beyond n, the row is counts only if it fits and its own numbers are no vertices.
    beyond = (
        counts[1:] and all(map(is_whole, names)) and max(map(int, names)) >= counts[0] + ("0" not in names)
    )
    if beyond and (counts[1] != size or not names.isdisjoint(cells)):
        return False
    if fit:
        where = f"Line {line} was" if taken == 1 else f"Lines {line} and {head[1][0]} were"
        what = "an edge" if cells[1:] else "a vertex"
        remarks.note(f"{where} read as the {fit.words}. If it is {what}, use --no-counts.")
        return True
    vertices_fit = fit_counts(counts[:1], names, -1) is not None
    if (vertices_fit and size > 1) or not cells[1:] or counts[1:] == [size]:
        misfit = f"does not fit the {plural(size, 'edge', 'edges')} below it"
        what = "an edge" if cells[1:] else "a vertex"
        remarks.note(f"Line {line}, {text}, was read as {what}, because as counts it {misfit}.")
        lone = len(cells) == 1 and cells[0] in names
        if len(names) == counts[0] < counts[-1] or lone or _has_appendix(counts, body):
            either = f"correct it, drop it with --skip {line}, or use --no-counts if it is {what}"
            remarks.doubt(f"{text} looks like counts, but {misfit}; {either}", line)
    return False


def _may_be_counts(cells: list[str]) -> bool:
    """One or two numbers, or Graphs.jl's first line, which goes on with u or d and the graph's name."""
    counts, words = counts_in(cells), " ".join(cells).split()
    if len(words) > 3:
        return len(counts) == 2 and words[2] in ("u", "d")
    return len(counts) in (1, 2) and all(map(is_whole, words))


def _has_appendix(counts: list[int], body: list[list[str]]) -> bool:
    """Whether the counts fit the first rows, and something else follows, such as a contest's queries."""
    order, size = counts[0], counts[-1] if counts[1:] else counts[0] - 1
    edges, rest = body[:size], body[size:]
    if size < 3 or not rest or len({name for row in edges for name in row[:2]}) != order:
        return False
    if len({len(row) for row in edges}) == 1 and len(rest[0]) != len(edges[0]):
        return True
    # As an edge, the first row would be the only one that names its larger end first.
    return order > size and all(row[1:] and (len(row[0]), row[0]) < (len(row[1]), row[1]) for row in edges)


def _second_graph(rows: list[list[str]]) -> int:
    """Where it starts if the rows are just several lists of edges, each under its counts; or 0."""
    starts = [0]
    while (at := starts[-1]) < len(rows) and len(rows[at]) == 2 and all(map(is_whole, rows[at])):
        order, size = map(int, rows[at])
        names = {name for row in rows[at + 1 : at + 1 + size] for name in row[:2]}
        if size < 2 or len(names) != order or not all(is_whole(v) and int(v) <= order for v in names):
            break
        starts.append(at + 1 + size)
    return starts[1] if starts[2:] and starts[-1] == len(rows) else 0
