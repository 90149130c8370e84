"""What to ship of the libraries. It follows from the package's imports, and errs on the side of keeping."""

from collections.abc import Collection, Iterable, Iterator
from itertools import accumulate

from multipacking.site.output import Files
from multipacking.site.pyodide import Compiled

ALWAYS_NEEDED = ("encodings", "pyodide", "_pyodide", "_strptime", "_pylong", "_sysconfig")
"""The starts of the names of files that C or JavaScript code imports, or whose names are computed."""
INTERACTIVE = frozenset({"doctest", "pdb", "pydoc_data", "_pyrepl", "multiprocessing", "webbrowser"})
"""Reached from self-tests and prompts only, or of no use in a worker."""
EXTENSION = ".cpython-"


def prune_library(library: Compiled, loaded: Collection[str]) -> Files:
    """Leave out the subpackages, such as numpy.fft, of which nothing is loaded.

    The others stay whole, but for extension modules that are not loaded and that no import statement names.
    """
    packages = {_subpackage(name) for name in library.files if name.endswith("/__init__.pyc")}
    unused = packages - {None, *loaded}
    names = [name for name in library.files if _subpackage(name) not in unused]
    reached = _paths([*loaded, *imports_of(library, names)])
    idle = {name for name in names if EXTENSION in name and name.partition(EXTENSION)[0] not in reached}
    return {name: library.files[name] for name in names if name not in idle}


def _paths(names: Iterable[str]) -> set[str]:
    """Return a and a/b for a.b, and so on."""
    return {path for name in names for path in accumulate(name.split("."), "{}/{}".format)}


def _subpackage(file_name: str) -> str | None:
    parts = file_name.split("/")
    return ".".join(parts[:2]) if len(parts) > 2 else None


def imports_of(compiled: Compiled, files: Iterable[str]) -> Iterator[str]:
    """Yield every dotted name that these files of an archive can import."""
    for name in files:
        yield from compiled.imports.get(name, ())


def prune_stdlib(stdlib: Compiled, needed: Iterable[str], possible: Iterable[str]) -> Files:
    """Keep each module that a chain of import statements reaches, whether or not they are ever run.

    Of the modules in INTERACTIVE, only the `needed` are kept.
    """

    def files_of(names: Iterable[str]) -> set[str]:
        files = (f"{path}{ending}" for path in _paths(names) for ending in (".pyc", "/__init__.pyc"))
        return {file for file in files if file in stdlib.files}

    def wanted(names: Iterable[str]) -> set[str]:
        return files_of(name for name in names if name.partition(".")[0] not in INTERACTIVE)

    kept: set[str] = set()
    pending = (
        files_of(needed)
        | wanted(possible)
        | {name for name in stdlib.files if name.startswith(ALWAYS_NEEDED)}
    )
    while pending:
        kept |= pending
        pending = wanted(imports_of(stdlib, pending)) - kept
    return {name: stdlib.files[name] for name in kept}
