"""From a file to a graph, whatever its format."""

from __future__ import annotations

import gc
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from multipacking.errors import InputError
from multipacking.formats.decoding import decode, read_stream
from multipacking.formats.dialect import Dialect, Options
from multipacking.formats.draft import Draft, Point, plural
from multipacking.formats.limits import NATIVE, Limits
from multipacking.formats.names import FORMATS
from multipacking.formats.source import Source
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

    >>> reading = read(b"a -> b, b -> c")
    >>> reading.format, reading.graph.labels, reading.notes
    ('typed', ['a', 'b', 'c'], ['Edge directions were ignored.'])
    """
    # Imported here, so that the page's first answer does not wait for them.
    from multipacking.formats.detection import GUESSES, detect
    from multipacking.formats.plausible import Review
    from multipacking.formats.readers import READERS

    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {format!r}; choose from {', '.join(FORMATS)}")
    if index is not None and index < 0:
        raise InputError("the index of a graph cannot be negative")
    options = Options.checked(format, header, counts, separator, ends, skip)
    text, notes = decode(data, limits)
    source = Source(text, limits, index or 0, os.path.splitext(name.lower().removesuffix(".gz"))[1])
    with _no_collection():
        if not any(line.strip() for line in source.lines):
            raise InputError("no graph in the input")
        chosen = format is not None
        try:
            format = format or detect(source)
            draft = READERS[format](source)
        except InputError as error:
            if chosen or format not in (None, *GUESSES) or re.search("--format| limit of ", error.cause):
                raise
            taken = f"read as {format}; --format chooses another" if format else "see --format"
            raise InputError(f"{error.cause} ({taken})", error.line) from error
        _check_choice(draft, index)
        del source
        graph, positions = draft.finish()
        if (
            not chosen
            and format in GUESSES
            and (doubt := next(Review(text, draft, graph, format).doubts(), None))
        ):
            cause, line = doubt
            raise InputError(f"{cause}; correct the text, or force this reading with --format {format}", line)
    if draft.count > 1:
        notes.append(f"This is graph {(index or 0) + 1:,} of the {draft.count:,} in the file.")
    dialect = Dialect(format, skip=options.skip or 0)
    if format in ("edgelist", "csv"):
        dialect = Dialect(format, bool(header), bool(counts), options.separator or " ", (1, 2), dialect.skip)
    return Reading(graph, positions, [*notes, *draft.notes], format, draft.count, dialect)


def read_graph(
    path: str | os.PathLike[str], format: str | None = None, *, index: int | None = None
) -> nx.Graph[Any]:
    """The graph in a file. A reading that is in doubt is refused.

    Parameters
    ----------
    path : str or path-like
        It may be compressed by gzip.
    format : str, optional
        A key of `multipacking.formats.FORMATS`. By default the content decides, and then the suffix.
    index : int, optional
        Which of several graphs, from 0.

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
    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "path.txt")
    ...     _ = path.write_text("a-b, b-c")
    ...     list(read_graph(path).edges)
    [('a', 'b'), ('b', 'c')]
    """
    reading = read(read_bytes(path), format, index=index, name=os.fspath(path))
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


def _check_choice(draft: Draft, index: int | None) -> None:
    if not draft.count:
        raise InputError("no graph in the input")
    if index is None and draft.count > 1:
        cause = f"expected one graph, but here starts the second of {draft.count:,}"
        raise InputError(f"{cause}; choose one with --graph, or sweep them with scan", draft.second)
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
