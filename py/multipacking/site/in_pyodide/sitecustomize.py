"""Runs as the page's interpreter starts. It makes wheels importable as they are, and imports quick."""

import gc
import os
import sys
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from zipimport import zipimporter

COLLECT_AFTER = 50_000
"""New objects between two searches for garbage. Imports make many, and hardly any garbage."""
EXTENSIONS = "/extensions"


def get_filename(self: zipimporter, fullname: str) -> str:
    """The original loads the whole module to learn this. Our archives hold bytecode only."""
    ending = "/__init__.pyc" if self.is_package(fullname) else ".pyc"
    return f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}{ending}"


class ZippedExtensions:
    """An extension module must be a file of its own, so it is unpacked when it is imported."""

    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        """Find it in the archive of its package, as a hook of `import`."""
        for folder in path or ():
            if isinstance(archive := sys.path_importer_cache.get(folder), zipimporter):
                try:
                    content = archive.get_data(f"{folder}/{name.rpartition('.')[2]}{EXTENSION_SUFFIXES[0]}")
                except OSError:
                    continue
                os.makedirs(EXTENSIONS, exist_ok=True)
                with open(f"{EXTENSIONS}/{name}.so", "wb", buffering=0) as file:
                    file.write(content)
                spec = ModuleSpec(name, ExtensionFileLoader(name, file.name), origin=file.name)
                spec.has_location = True
                return spec
        return None


gc.set_threshold(COLLECT_AFTER)
zipimporter.get_filename = get_filename  # type: ignore[method-assign]
sys.meta_path.append(ZippedExtensions)
