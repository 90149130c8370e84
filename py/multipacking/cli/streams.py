"""Output in any encoding. A pipe on Windows has a code page, which lacks most of the mathematical signs."""

from __future__ import annotations

import codecs
import io
import os
import sys
from functools import partial
from typing import TextIO

from multipacking.graph import Graph
from multipacking.results import vertex_names

__all__ = ["discard", "escaped", "prepare_streams", "printable", "write_output"]

_PUNCTUATION = {"“": '"', "”": '"', "‘": "'", "’": "'", "…": "..."}
_SIGNS = {
    "γ": "gamma",
    "Γ": "Gamma",
    "ρ": "rho",
    "Σ": "sum",
    "≤": "<=",
    "≥": ">=",
    "⊆": "<=",
    "−": "-",
    "–": "-",
    "·": "*",
    "⌈": "ceil(",
    "⌉": ")",
    **dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)),
}
# A message may quote a user's text in order to object to one of those signs, so there they are escaped.
_MESSAGE, _REPORT = "multipacking-message", "multipacking-report"


def prepare_streams() -> None:
    """Make standard output and standard error spell out or escape what their encoding lacks."""
    own = sys.__stdout__
    if own and sys.stdout is own and isinstance(own.buffer, io.FileIO):
        # Under `python -u`, what a full disk does not take is lost in silence. A buffer of one line notices.
        sys.stdout = open(own.fileno(), "w", 1, own.encoding, closefd=False)  # noqa: SIM115
    codecs.register_error(_MESSAGE, partial(_respell, _PUNCTUATION))
    codecs.register_error(_REPORT, partial(_respell, _PUNCTUATION | _SIGNS))
    for stream, errors in (sys.stdout, _REPORT), (sys.stderr, _MESSAGE):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=errors)


def write_output(text: str) -> None:
    """Write UTF-8 to standard output, whatever the locale."""
    sys.stdout.buffer.write(text.encode())


def discard(stream: TextIO) -> None:
    """Drop all further output to a stream that has failed. Python flushes it once more at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def escaped(message: str) -> str:
    """A message for standard output, as standard error would show it."""
    return _encodable(message, _MESSAGE)


def printable(graph: Graph) -> Graph:
    """The graph, with escapes in its labels if standard output needs any. No two become alike."""
    every = "".join(map(str, graph.labels))
    if _encodable(every, "backslashreplace") == every:
        return graph
    names = (name.replace("\\", "\\\\") for name in vertex_names(graph.labels).values())
    return Graph([_encodable(name, "backslashreplace") for name in names], graph.adjacency)


def _encodable(text: str, errors: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    return text.encode(encoding, errors).decode(encoding)


def _respell(spellings: dict[str, str], error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    lacking = error.object[error.start : error.end].translate(str.maketrans(spellings))
    return lacking.encode("ascii", "backslashreplace").decode(), error.end
