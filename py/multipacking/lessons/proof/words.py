"""Numbers and names as they appear in the sentences of a proof."""

from __future__ import annotations

from collections.abc import Sequence

__all__ = ["counted", "joined", "named", "quotient", "sum_text", "times", "vertices_named"]

# A longer list of names or of terms is not read.
_MOST_LISTED = 8


def counted(count: int, one: str, many: str = "") -> str:
    """Return the count with its noun, such as "1 ball" or "3 balls"."""
    return f"{count} {one if count == 1 else many or one + 's'}"


def times(count: int) -> str:
    """Return "once", "twice", "3 times" and so on."""
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def named(names: Sequence[object]) -> str:
    """Return a list such as "a, b and c". A long one ends with the number of the others."""
    words = list(map(str, names))
    if len(words) > _MOST_LISTED:
        words[_MOST_LISTED - 2 :] = [f"{len(words) - _MOST_LISTED + 2} others"]
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def vertices_named(names: Sequence[str]) -> str:
    """Return "vertex a" or "vertices a and b". The noun keeps a name such as 3 from reading as a count."""
    return f"{'vertex' if len(names) == 1 else 'vertices'} {named(names)}"


def sum_text(terms: Sequence[int]) -> str:
    """Return "2 + 3 = 5", or only the total if there is one term or there are many."""
    total = str(sum(terms))
    return f"{' + '.join(map(str, terms))} = {total}" if 1 < len(terms) <= _MOST_LISTED else total


def quotient(amount: int, divisor: int) -> str:
    """Return a division as the reader would do it: "5/3", "6/3 = 2", or "6" if the divisor is 1."""
    if divisor == 1:
        return str(amount)
    return f"{amount}/{divisor}" + ("" if amount % divisor else f" = {amount // divisor}")


def joined(*sentences: str) -> str:
    """Return a paragraph of the sentences that are not empty."""
    return " ".join(filter(None, sentences))
