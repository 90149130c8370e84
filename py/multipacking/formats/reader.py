"""From a file to a graph, whatever its format."""

from __future__ import annotations

import gc
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO, TYPE_CHECKING, Any

from multipacking.errors import InputError
from multipacking.formats.decoding import decode, read_stream
from multipacking.formats.dialect import Dialect, Options
from multipacking.formats.draft import Draft, Point, Remarks, plural
from multipacking.formats.limits import NATIVE, Limits
from multipacking.formats.registry import REGISTRY
from multipacking.formats.source import Source
from multipacking.formats.unpacking import inner_name
from multipacking.graph import Graph

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["Reading", "read", "read_bytes", "read_graph"]


@dataclass(frozen=True, slots=True)
class Reading:
    """What was understood of a file."""

    graph: Graph  # with distinct, non-empty strings as labels
    positions: list[Point] | None  # in the file's units, with y growing downwards
    notes: list[str]  # sentences on what was dropped or guessed
    format: str
    count: int  # of the graphs in the file
    dialect: Dialect | None = None  # None if the graph did not come from a text


def read(
    data: bytes,
    format: str | None = None,
    *,
    index: int | None = None,
    limits: Limits = NATIVE,
    name: str = "",
    header: bool | None = None,
    counts: bool | None = None,
    separator: str | None = None,
    ends: Sequence[int | str] | None = None,
    skip: int | None = None,
) -> Reading:
    """The graph in a file's content. Raises InputError.

    Without a format the content decides, or the suffix of the file's `name` where two formats fit, and a
    reading that is in doubt is refused. A file of several graphs needs an `index`, which counts from 0.
    The other keywords are those of `read_graph`.

    >>> reading = read(b"a -> b, b -> c")
    >>> reading.format, reading.graph.labels, reading.notes
    ('typed', ['a', 'b', 'c'], ['Edge directions were ignored.'])
    """
    # Imported here, so that the page's first answer does not wait for them.
    from multipacking.formats.review import reviewed_graph
    from multipacking.formats.sniffing import sniff
    from multipacking.formats.sniffing.kind import true_cause

    if format is not None and format not in REGISTRY:
        raise InputError(f"unknown format {format!r}; choose from {', '.join(REGISTRY)}")
    if index is not None and index < 0:
        raise InputError("the index of a graph cannot be negative")
    options = Options.checked(format, header, counts, separator, ends, skip)
    text, notes = decode(data, limits)
    suffix = os.path.splitext(inner_name(name).lower())[1]
    source, remarks = Source(text, limits, index or 0, suffix).without(skip or 0), Remarks()
    del text
    with _no_collection():
        if not any(line.strip() for line in source.lines):
            raise InputError("no graph in the input" + " below the lines that --skip drops" * bool(skip))
        foreign = None if format or options.flags() else true_cause(source)
        try:
            dialect = sniff(source, options, remarks)
            if skip is None:
                source = source.without(dialect.skip)
            draft = _draft(source, dialect, guessed=format is None)
            _check_choice(draft, index)
            graph, positions = reviewed_graph(source, dialect, options, remarks, draft)
        except InputError as error:
            if foreign:
                raise foreign from error
            raise
    if draft.count > 1:
        notes.append(f"This is graph {(index or 0) + 1:,} of the {draft.count:,} in the file.")
    return Reading(
        graph, positions, [*notes, *remarks.notes, *draft.notes], dialect.format, draft.count, dialect
    )


def _draft(source: Source, dialect: Dialect, guessed: bool) -> Draft:
    """If the format was a guess, a fault in the text may be a fault of the guess, and the error says so."""
    format = REGISTRY[dialect.format]
    try:
        return format.read(source, dialect)
    except InputError as error:
        certain = not guessed or not format.loose or dialect.format == "json"
        if certain or re.search(" --[a-z]| limit of |^no graph", error.cause):
            raise
        taken = f"the text was read as {dialect.format}; if it is in another format, name that with --format"
        raise InputError(f"{error.cause} ({taken})", error.line) from error


def read_graph(
    path: str | os.PathLike[str] | IO[str] | IO[bytes],
    format: str | None = None,
    *,
    index: int | None = None,
    header: bool | None = None,
    counts: bool | None = None,
    separator: str | None = None,
    ends: Sequence[int | str] | None = None,
    skip: int | None = None,
) -> nx.Graph[Any]:
    """The graph in a file. A reading that is in doubt is refused.

    The layout is detected, but an option that is given is always obeyed. If you give both `header` and
    `counts`, every cell is a name as it stands, even NA or #x.

    Parameters
    ----------
    path : str, path-like or open file
        A file may be open for text or for bytes, and is left open. Its content may be compressed.
    format : str, optional
        A key of `multipacking.formats.FORMATS`. By default the content decides, and then the suffix.
    index : int, optional
        Which of several graphs, from 0.
    header : bool, optional
        Whether the first row of a table or a matrix names the columns.
    counts : bool, optional
        Whether a first row gives the number of vertices, and perhaps that of the edges.
    separator : str, optional
        The mark between cells, or the word "tab" or "space".
    ends : pair of int or pair of str, optional
        The columns that hold the ends of an edge, by their numbers from 1 or by their names in the header.
    skip : int, optional
        How many lines to drop at the top of the file.

    Returns
    -------
    networkx.Graph
        `G.graph["notes"]` lists what was dropped or guessed. Vertices are strings, but those of graph6 and
        sparse6 are integers. Positions become the attribute "pos", with y growing upwards as in networkx.

    Raises
    ------
    InputError
        If the file cannot be read or understood. It names the cause and the line.

    Examples
    --------
    >>> import io
    >>> list(read_graph(io.StringIO("a-b, b-c")).edges)
    [('a', 'b'), ('b', 'c')]
    >>> table = io.StringIO("year,boss,clerk\\n2020,Ann,Bob")
    >>> list(read_graph(table, ends=("boss", "clerk")).edges)
    [('Ann', 'Bob')]
    """
    if isinstance(path, str | bytes | os.PathLike):
        data, name = read_bytes(path), os.fsdecode(path)
    else:
        data, name = _content(path), str(getattr(path, "name", ""))
    reading = read(
        data,
        format,
        index=index,
        name=name,
        header=header,
        counts=counts,
        separator=separator,
        ends=ends,
        skip=skip,
    )
    graph = reading.graph
    if reading.format in ("graph6", "sparse6"):
        graph = Graph(range(graph.order), graph.adjacency)
    G = graph.to_networkx()
    G.graph["notes"] = reading.notes
    for label, (x, y) in zip(graph.labels, reading.positions or (), strict=False):
        G.nodes[label]["pos"] = x, 0 - y
    return G


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as stream:
            NATIVE.check_bytes(os.fstat(stream.fileno()).st_size)
            return read_stream(stream, NATIVE)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error


def _content(file: IO[str] | IO[bytes]) -> bytes:
    """The rest of an open file. Whatever goes wrong is raised as an InputError."""
    if not hasattr(file, "read"):
        raise InputError(f"expected a path or an open file, but found {type(file).__name__}")
    try:
        return read_stream(file, NATIVE)
    except InputError:
        raise
    except UnicodeError as error:
        raise InputError("the open file is not text in its encoding; open it with the mode 'rb'") from error
    except (OSError, ValueError, EOFError) as error:
        raise InputError(f"cannot read the open file: {error}") from error


def _check_choice(draft: Draft, index: int | None) -> None:
    if not draft.count:
        raise InputError("no graph in the input")
    if index is None and draft.count > 1:
        cause = f"expected one graph, but here starts the second of {draft.count:,}"
        raise InputError(
            f"{cause}; choose one with --graph, or solve them all with the command scan", draft.second
        )
    if index is not None and index >= draft.count:
        raise InputError(
            f"there is no graph {index + 1:,}: the input has {plural(draft.count, 'graph', 'graphs')}"
        )


@contextmanager
def _no_collection() -> Iterator[None]:
    """Millions of new lists would set off the cycle collector again and again, to find nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
