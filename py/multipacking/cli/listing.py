"""Long lists in a readable report."""

from __future__ import annotations

from collections.abc import Iterable

__all__ = ["LISTED", "listing"]

LISTED = 40


def listing(title: str, items: Iterable[str]) -> str:
    """An indented line with the first items."""
    listed = list(items)
    if len(listed) > LISTED:
        listed[LISTED:] = [f"and {len(listed) - LISTED} more (see --json)"]
    return f"  {title}: {', '.join(listed) or 'none'}"
