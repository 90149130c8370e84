"""Keeps HiGHS, whose C++ code prints now and then whatever its options say, out of the results."""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

__all__ = ["native_output_discarded"]

_STDOUT = 1


@contextmanager
def native_output_discarded() -> Iterator[None]:
    """Discard whatever the whole process writes to standard output meanwhile."""
    sys.stdout.flush()
    saved = os.dup(_STDOUT)
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), _STDOUT)
    try:
        yield
    finally:
        ctypes.CDLL("ucrtbase" if os.name == "nt" else None).fflush(None)
        os.dup2(saved, _STDOUT)
        os.close(saved)
