"""Runs as the page's interpreter starts, to speed up the two hundred imports that follow."""

import gc
from zipimport import zipimporter

COLLECT_AFTER = 50_000
"""New objects between two searches for garbage. Imports make many, and hardly any garbage."""


def get_filename(self: zipimporter, fullname: str) -> str:
    """The original loads the whole module to learn this. Our standard library holds bytecode only."""
    ending = "/__init__.pyc" if self.is_package(fullname) else ".pyc"
    return f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}{ending}"


gc.set_threshold(COLLECT_AFTER)
zipimporter.get_filename = get_filename  # type: ignore[method-assign]
