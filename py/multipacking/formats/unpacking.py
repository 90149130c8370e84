"""Compressed files and archives."""

from __future__ import annotations

import re

__all__ = ["inner_name"]

_SUFFIXES = re.compile(r"(?i)(?:\.(?:gz|bz2|xz|zip))+\Z")


def inner_name(name: str) -> str:
    """The name without the suffixes of compression, so `a.csv.gz` becomes `a.csv`."""
    return _SUFFIXES.sub("", name)
