"""The interpreter and the third-party wheels as the browser gets them: precompiled and pruned."""

import hashlib
import json
from collections.abc import Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from multipacking.site.archives import wheel, zipped
from multipacking.site.output import Files
from multipacking.site.pruning import imports_of, prune_library, prune_stdlib
from multipacking.site.pyodide import SCRIPTS, STDLIB, Compiled, Pyodide

LOCK = "pyodide-lock.json"
WASM = "pyodide.asm.wasm"
INTERPRETER = ("pyodide.mjs", "pyodide.asm.mjs", WASM)
AT_START = SCRIPTS / "sitecustomize.py"
# Compilers at a time; each is a Pyodide with its own half a gigabyte.
SIDE_BY_SIDE = 3
CHECKS_ITS_DOCSTRINGS = "numpy"


@dataclass(frozen=True)
class Runtime:
    """The files, and the modules that our imports load, each after those that it imports."""

    files: Files
    loaded: list[str]


def runtime(pyodide: Pyodide, wheels: Mapping[str, Path], imports: Collection[str]) -> Runtime:
    """Return the runtime for code that imports these dotted names."""
    from_wheels = sorted(name for name in imports if name.partition(".")[0] in wheels)
    paths = [*wheels.values(), pyodide.folder / STDLIB]

    def precompile(path: Path) -> Compiled:
        return pyodide.precompile(path.read_bytes(), docstrings=path == wheels[CHECKS_ITS_DOCSTRINGS])

    with ThreadPoolExecutor(SIDE_BY_SIDE) as pool:
        compiled = {
            path.name: result for path, result in zip(paths, pool.map(precompile, paths), strict=True)
        }
    stdlib = compiled.pop(STDLIB)
    loaded = pyodide.trace(compiled.values(), from_wheels)

    kept = {name: prune_library(library, loaded) for name, library in compiled.items()}
    possible = [module for name in kept for module in imports_of(compiled[name], kept[name])]
    at_start = pyodide.precompile(zipped({AT_START.name: AT_START.read_bytes()}), docstrings=False)
    kept[STDLIB] = {**prune_stdlib(stdlib, [*imports, *loaded], possible), **at_start.files}

    # Many hosts have no type for .mjs, and browsers run no module without one.
    files = {name.replace(".mjs", ".js"): (pyodide.folder / name).read_bytes() for name in INTERPRETER}
    for name, content in kept.items():
        files |= pyodide.cached(content, partial(_packed, name, content))
    return Runtime({**files, LOCK: _lock(pyodide, files[wheels["micropip"].name])}, loaded)


def _packed(name: str, files: Files) -> Files:
    return {name: zipped(files) if name == STDLIB else wheel(files)}


def _lock(pyodide: Pyodide, micropip: bytes) -> bytes:
    """Pyodide itself loads only micropip; worker.py installs the rest."""
    lock = json.loads((pyodide.folder / LOCK).read_bytes())
    entry = {**lock["packages"]["micropip"], "sha256": hashlib.sha256(micropip).hexdigest()}
    return json.dumps({**lock, "packages": {"micropip": entry}}).encode()
