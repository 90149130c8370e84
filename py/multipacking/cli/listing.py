"""Values and long lists in a readable report."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from multipacking.results import Range, exact_text

__all__ = ["LISTED", "listing", "value_text"]

# A few lines of a terminal; --json has the rest.
LISTED = 40


def listing(title: str, items: Iterable[str]) -> str:
    """An indented line with the first items."""
    listed = list(items)
    if len(listed) > LISTED:
        listed[LISTED:] = [f"and {len(listed) - LISTED} more (see --json)"]
    return f"  {title}: {', '.join(listed) or 'none'}"


def value_text(result: Range[Any]) -> str:
    """The value, or its range."""
    lower, upper = exact_text(result.lower), exact_text(result.upper)
    return lower if result.proved else f"between {lower} and {upper} (not proved)"
