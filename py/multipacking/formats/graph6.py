"""graph6 and sparse6, the formats of nauty: one graph on each line, six bits in each character."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from math import isqrt

from multipacking.errors import InputError
from multipacking.formats.draft import Draft, shown
from multipacking.formats.limits import NATIVE, Limits
from multipacking.formats.source import Source
from multipacking.graph import Graph

__all__ = ["codes_in", "decode_line", "is_code", "read_graph6", "read_line", "write_graph6"]

_HEADERS = (">>graph6<<", ">>sparse6<<")
_FOREIGN = re.compile(r"[^?-~]")
_STRINGS = re.compile(r"""(?:(?:Out)? ?\[\d++\][:=]? ++)?\[?(?:b?(['"])[^'"\s]++\1[,\s]*+)++\]?""")
_NONZERO = re.compile(r"[^?]")
_BITS = {63 + value: f"{value:06b}" for value in range(64)}
_VALUES = bytes((code - 63) % 256 for code in range(256))
_CHARACTERS = bytes((value + 63) % 256 for value in range(256))
_SHORT = 62  # the largest order that takes one character
_LONGEST_WRITTEN = 20_000  # vertices, which take 33 MB


def decode_line(line: str, limits: Limits = NATIVE) -> Graph:
    """The graph on one graph6 or sparse6 line, on the vertices 0, 1, ..., n − 1. Raises InputError.

    >>> decode_line("Bg").adjacency
    [[1], [0, 2], [1]]
    """
    sparse, order, body = _parts(line, limits)
    if sparse or order > min(_SHORT, limits.vertices) or 6 * len(body) > limits.edges:
        return Graph(range(order), _draft(sparse, order, body, limits).finish()[0].adjacency)
    rows: list[list[int]] = [[] for _ in range(order)]
    for place, character in enumerate(body):
        for u, v in _short_edges(place, character):
            rows[u].append(v)
            rows[v].append(u)
    return Graph(range(order), rows)


def read_graph6(source: Source) -> Draft:
    """Lines of either format. Only the wanted one is decoded."""
    lines = [(at, code) for at, line in source.content() if line not in _HEADERS for code in codes_in(line)]
    if source.index >= len(lines):
        draft = Draft(source.limits)
    else:
        draft = read_line(lines[source.index][1], source.limits, lines[source.index][0])
    draft.count, draft.second = len(lines), lines[1][0] if len(lines) > 1 else None
    return draft


def read_line(line: str, limits: Limits, number: int | None) -> Draft:
    try:
        return _draft(*_parts(line, limits), limits)
    except InputError as error:
        raise InputError(error.cause, number) from error


def write_graph6(graph: Graph) -> str:
    """One line, without a header. The vertices keep their order and lose their names."""
    order = graph.order
    if order > _LONGEST_WRITTEN:
        raise InputError(f"graph6 is written for up to {_LONGEST_WRITTEN:,} vertices; choose an edge list")
    head = [order] if order <= _SHORT else [63, order >> 12, order >> 6 & 63, order & 63]
    body = bytearray(_length(order))
    for u, v in graph.edges():
        place, bit = divmod(v * (v - 1) // 2 + u, 6)
        body[place] |= 32 >> bit
    return (bytes(head) + body).translate(_CHARACTERS).decode() + "\n"


def codes_in(line: str) -> list[str]:
    """The line without its remark, or the codes in it if Python or R printed them as strings."""
    line = line.partition(" #")[0].rstrip()
    if line[-1] in "'\"]," and _STRINGS.fullmatch(line):
        raw = re.findall(r"""['"]([^'"]++)['"]""", line)
        plain = [re.sub(r"\\(\\|n$)", lambda escape: escape[1].strip("n"), code) for code in raw]
        return next((codes for codes in (plain, raw) if all(map(is_code, codes))), [line])
    return [line]


def is_code(word: str) -> bool:
    try:
        _parts(word, NATIVE)
    except InputError:
        return False
    return True


def _length(order: int) -> int:
    return (order * (order - 1) // 2 + 5) // 6


def _parts(line: str, limits: Limits) -> tuple[bool, int, str]:
    """Whether the line is sparse6, its order, and the characters that give its edges."""
    line = line.strip()
    if line.startswith(_HEADERS):
        line = line.partition("<<")[2]
    sparse = line.startswith(":")
    name, code = ("sparse6", line[1:]) if sparse else ("graph6", line)
    if foreign := _FOREIGN.search(code):
        if line.startswith(("&", ";", ">>digraph6<<")):
            raise InputError("digraph6 and incremental sparse6 are not read; convert to graph6 or sparse6")
        raise InputError(f"{name} uses only the characters from ? to ~, and not {shown(foreign[0])}")
    start, end = (0, 1) if code[:1] != "~" else (1, 4) if code[1:2] != "~" else (2, 8)
    if len(code) < end:
        raise InputError(f"this {name} is too short to give its number of vertices")
    order = int(code[start:end].translate(_BITS), 2) if start else ord(code[0]) - 63
    body = code[end:]
    if not sparse:
        if len(body) != (length := _length(order)):
            fault = "short" if len(body) < length else "long"
            needs = f"it has {len(code):,} characters and needs {end + length:,}"
            raise InputError(f"this graph6 is too {fault} for {order:,} vertices: {needs}")
        if body and (ord(body[-1]) - 63) % (1 << 6 * length - order * (order - 1) // 2):
            raise InputError(f"this graph6 has the wrong last character for {order:,} vertices")
    limits.check_order(order)
    return sparse, order, body


def _draft(sparse: bool, order: int, body: str, limits: Limits) -> Draft:
    if not sparse:
        limits.check_size(int.from_bytes(body.encode().translate(_VALUES)).bit_count())
    draft = Draft(limits)
    draft.number(order, 0)
    for u, v in _sparse_edges(order, body) if sparse else _dense_edges(body):
        draft.join(u, v)
    return draft


def _edges_at(place: int, character: str) -> Iterator[tuple[int, int]]:
    """The bits run through the upper triangle of the matrix, column by column."""
    for bit, digit in enumerate(_BITS[ord(character)], 6 * place):
        if digit == "1":
            v = (1 + isqrt(1 + 8 * bit)) // 2
            yield bit - v * (v - 1) // 2, v


@cache
def _short_edges(place: int, character: str) -> tuple[tuple[int, int], ...]:
    return tuple(_edges_at(place, character))


def _dense_edges(body: str) -> Iterator[tuple[int, int]]:
    for match in _NONZERO.finditer(body):
        yield from _edges_at(match.start(), match[0])


def _sparse_edges(order: int, body: str) -> Iterator[tuple[int, int]]:
    """Each item is a bit, which moves on to the next vertex, and a vertex to jump to or to join."""
    width = max(order - 1, 0).bit_length()
    v = held = count = 0
    for place, character in enumerate(body, 1):
        held, count = held << 6 | ord(character) - 63, count + 6
        while count > width:
            count -= width + 1
            step, x = divmod(held >> count, 1 << width)
            held &= (1 << count) - 1
            v += step
            if x >= order or v >= order:  # Only the padding in the last character may do this.
                if place < len(body):
                    raise InputError(f"this sparse6 goes on past its {order:,} vertices")
                return
            if x > v:
                v = x
            else:
                yield x, v
    if count >= 6 or held < (1 << count) // 2 - 1 or held & (held + 1):  # Padding is 1...1 or 01...1.
        raise InputError("this sparse6 is cut off in the middle of an edge")
