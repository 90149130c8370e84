"""The graph lines of a byte stream, as soon as they arrive and in bounded memory."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Callable, Iterator
from itertools import chain
from typing import NamedTuple

from multipacking.errors import InputError

__all__ = ["LONGEST_LINE", "Line", "read_lines"]

# A graph of 20,000 vertices has 33.4 million characters of graph6.
LONGEST_LINE = 40_000_000

# The size of a pipe's buffer.
_CHUNK = 1 << 16
_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_COMPRESSED = re.compile(rb"\x1f\x8b|BZh[1-9]|\xfd7zX|\x28\xb5\x2f\xfd|PK\x03\x04")
# Files that were joined have marks and headers in the middle. nauty's own messages start with >A and >Z.
_PREAMBLE = re.compile(r"(?:[\s\ufeff]|>>(?:graph6|sparse6)<<)*+(?:(?:[#%]|>[AZ] ).*)?")


class Line(NamedTuple):
    """`text` is None if the line is too long. `offset` is roughly the number of bytes up to its end."""

    number: int
    text: str | None
    offset: int


def read_lines(read: Callable[[int], bytes], start: int = 1) -> Iterator[list[Line]]:
    """For each call of `read`, the lines that it completed, from line `start` on.

    Blank lines, comments and headers are counted but left out.
    """
    number, offset, length = 1, 0, 0
    pieces: list[str] = []
    for text, size in _texts(read):
        lines = []
        parts = text.split("\n")
        for i, part in enumerate(parts, 1):
            position = offset + size * i // len(parts)
            if number >= start and length <= LONGEST_LINE:
                length += len(part)
                pieces.append(part)
                if length > LONGEST_LINE:  # Said at once, since the line may never end.
                    lines.append(Line(number, None, position))
                    pieces.clear()
            if i < len(parts):
                if graph := _PREAMBLE.sub("", "".join(pieces), count=1).rstrip():
                    lines.append(Line(number, graph, position))
                number, length = number + 1, 0
                pieces.clear()
        offset += size
        yield lines


def _texts(read: Callable[[int], bytes]) -> Iterator[tuple[str, int]]:
    """Decoded pieces with plain line ends, and their sizes in bytes. The last one ends a line."""
    chunks = iter(lambda: read(_CHUNK), b"")
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= 4 or b"\n" in head:
            break
    if _COMPRESSED.match(head):
        raise InputError(
            "the input is compressed; unpack it into a pipe, as in zcat FILE | multipacking scan -"
        )
    encoding = next((name for mark, name in _ENCODINGS.items() if head.startswith(mark)), "utf-8")
    if encoding == "utf-8" and (zeros := re.match(rb"(\0[^\0]){2}|([^\0]\0){2}", head)):
        encoding = "utf-16-be" if zeros[1] else "utf-16-le"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), translate=True)
    for chunk in chain([head], chunks):
        yield decoder.decode(chunk), len(chunk)
    yield decoder.decode(b"", final=True) + "\n", 0
