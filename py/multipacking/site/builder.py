"""Assembling the site.

index.html names one `app-HASH` folder, whose scripts name one `runtime-HASH` folder. Files of two builds
therefore never mix, and a visitor keeps the large runtime when only our own code has changed.
"""

import json
import os
import re
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

from filelock import FileLock
from platformdirs import user_cache_path

from multipacking.families import catalogue
from multipacking.formats.names import FORMATS, WRITERS
from multipacking.site.node import install_packages, node
from multipacking.site.notices import notices
from multipacking.site.offline import SERVICE_WORKER, service_worker
from multipacking.site.output import Files, hashed_name, publish, read_folder
from multipacking.site.package import browser_wheel, web_folder
from multipacking.site.process import BuildError, call
from multipacking.site.wheels import gather

PYODIDE_LOCK = "pyodide-lock.json"
PYODIDE_SCRIPTS = ("pyodide.mjs", "pyodide.asm.mjs")
PYODIDE_DATA = ("pyodide.asm.wasm", "python_stdlib.zip")
LIBRARIES = {"numpy": "", "scipy": "numpy", "networkx": "numpy"}
"""What the worker installs in the background, each with the library that must come before it."""


def build(folder: Path, *, wheels: str | None = None) -> None:
    """Write the site into `folder`. `wheels` is the folder or URL of a Pyodide distribution.

    Builds that share a cache take turns.
    """
    cache = Path(os.environ.get("MULTIPACKING_CACHE") or user_cache_path("multipacking")).absolute()
    cache.mkdir(parents=True, exist_ok=True)
    with FileLock(cache / "build.lock"):
        web = web_folder(cache)
        install_packages(web)
        pyodide = web / "node_modules" / "pyodide"
        libraries = gather(pyodide / PYODIDE_LOCK, cache / "wheels", wheels)

        runtime = _runtime(pyodide, libraries)
        runtime_name = hashed_name("runtime", runtime)
        app = _app(web, runtime_name, runtime, libraries)
        app_name = hashed_name("app", app)
        site = {
            **read_folder(web / "static"),
            **{f"{runtime_name}/{name}": content for name, content in runtime.items()},
            **{f"{app_name}/{name}": content for name, content in app.items()},
            "licenses.txt": notices(web, libraries.values()),
            "index.html": link_page((web / "index.html").read_text("utf-8"), app_name).encode(),
        }
        publish({**site, SERVICE_WORKER: service_worker(web, site, app_name)}, folder)


def link_page(html: str, app_name: str) -> str:
    """Point the page's references to app.js and app.css into the hashed folder."""
    for name in ("app.js", "app.css"):
        reference = rf"""\b(src|href)=(["'])(?:\./)?{re.escape(name)}\2"""
        html, count = re.subn(reference, rf'\1="{app_name}/{name}"', html)
        if not count:
            raise BuildError(f"web/index.html must refer to {name}.")
    return html


def _runtime(pyodide: Path, libraries: Mapping[str, Path]) -> Files:
    """Return the interpreter and the third-party wheels, as the browser gets them."""
    paths = [*(pyodide / name for name in (*PYODIDE_SCRIPTS, *PYODIDE_DATA)), *libraries.values()]
    lock = json.loads((pyodide / PYODIDE_LOCK).read_bytes())
    # Pyodide itself loads only micropip; worker.py installs the rest.
    lock["packages"] = {"micropip": lock["packages"]["micropip"]}
    return {**{path.name: path.read_bytes() for path in paths}, PYODIDE_LOCK: json.dumps(lock).encode()}


def _app(web: Path, runtime_name: str, runtime: Files, libraries: Mapping[str, Path]) -> Files:
    """Return the bundled scripts and styles, the worker's script, the gallery and the package's wheel."""
    wheel_name, wheel = browser_wheel()
    place = f"../{runtime_name}/"
    fetched_at_start = (*PYODIDE_DATA, PYODIDE_LOCK, libraries["micropip"].name)
    description = {
        "runtime": place,
        "startBytes": sum(len(runtime[name]) for name in fetched_at_start),
        "package": wheel_name,
        "libraries": [
            {"name": name, "path": place + libraries[name].name, "needs": needs}
            for name, needs in LIBRARIES.items()
        ],
    }
    with tempfile.TemporaryDirectory() as bundled:
        command = [node(), "bundle.js", bundled, json.dumps(description)]
        sys.stderr.write(call(command, cwd=web, failure="The page's sources could not be bundled."))
        scripts = read_folder(Path(bundled))
    return {
        **scripts,
        "worker.py": (web / "worker.py").read_bytes(),
        "catalogue.json": json.dumps(
            {**catalogue(), "formats": FORMATS, "writers": WRITERS}, separators=(",", ":")
        ).encode(),
        wheel_name: wheel,
    }
