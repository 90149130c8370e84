"""Sets of vertices as the bits of an integer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

__all__ = ["bit_set", "highest", "lowest", "members"]


def bit_set(vertices: Iterable[int]) -> int:
    """The set of the given vertices, which must all differ."""
    return sum(1 << v for v in vertices)


def lowest(bits: int) -> int:
    return highest(bits & -bits)


def highest(bits: int) -> int:
    return bits.bit_length() - 1


def members(bits: int) -> Iterator[int]:
    """From the lowest up."""
    while bits:
        yield lowest(bits)
        bits &= bits - 1
