"""The PyScript worker: it installs the package and advances requests, one reply at a time.

The page decides what runs next (see src/solver/python.js); the messages, JSON text in both directions,
are listed in src/solver/types.d.ts. Nothing is posted before the page says "start", because a message
sent while this script first runs can be lost.
"""

import asyncio
import importlib
import io
import json
import os
import sys
import time
import traceback
import zipfile
from collections.abc import Iterator
from typing import Any

import micropip
from polyscript import xworker
from pyodide.ffi import create_proxy
from pyodide.http import pyfetch

SLICE_SECONDS = 0.04
"""How long unpacking a library may keep a request waiting."""
PAUSE_SECONDS = 0.003
"""Pyodide schedules a shorter pause ahead of the page's messages, which would then not get through."""
QUIET_SECONDS = 0.4
"""How long the page must have asked for nothing before the worker does something that was not asked for."""


def post(kind: str, **fields: object) -> None:
    """Send one message to the page."""
    xworker.postMessage(json.dumps({"kind": kind, **fields}))


class Library:
    """A wheel that is installed when it is first wanted, after the one it needs."""

    def __init__(self, name: str, url: str, needs: "Library | None") -> None:
        self.name, self.url, self.needs = name, url, needs
        self.installed = False
        self.attempt: asyncio.Task[None] | None = None

    def install(self) -> "asyncio.Task[None]":
        """Return the installation, starting it if there is none or the last one failed."""
        if self.attempt is None or (self.attempt.done() and not self.installed):
            self.attempt = asyncio.create_task(self._install())
        return self.attempt

    async def _install(self) -> None:
        try:
            needed = self.needs.install() if self.needs else None
            response = await pyfetch(self.url)
            response.raise_for_status()
            wheel = await response.bytes()
            if self.needs and needed:
                await needed
                if not self.needs.installed:
                    raise ImportError(f"it needs {self.needs.name}")
            await self._unpack(wheel)
        except Exception as error:
            post("unavailable", library=self.name, message=str(error))
        else:
            self.installed = True
            post("installed", library=self.name)

    async def _unpack(self, wheel: bytes) -> None:
        """Unpack in short slices, then make the whole library importable at once.

        micropip would hold the worker for seconds, and link every extension module, used or not.
        """
        folder = f"/libraries/{self.name}"
        with zipfile.ZipFile(io.BytesIO(wheel)) as archive:
            resumed = time.monotonic()
            # Faster than `extract`, which writes in pieces and looks for each file's folder.
            for inner in {name.rpartition("/")[0] for name in archive.namelist()}:
                os.makedirs(f"{folder}/{inner}", exist_ok=True)
            for member in archive.infolist():
                with open(f"{folder}/{member.filename}", "wb", buffering=0) as file:
                    file.write(archive.read(member))
                if time.monotonic() - resumed > SLICE_SECONDS:
                    await asyncio.sleep(PAUSE_SECONDS)
                    resumed = time.monotonic()
        sys.path.append(folder)
        importlib.invalidate_caches()


libraries: dict[str, Library] = {}
streams: dict[int, Iterator[str]] = {}


class Background:
    """Installing and importing what later requests are likely to need, while no request is open."""

    def __init__(self) -> None:
        self.modules: list[str] = []
        self.busy_at = 0.0

    def install(self) -> "list[asyncio.Task[None]]":
        """Send for the libraries, all at once."""
        return [library.install() for library in libraries.values() if library.name in self.modules]

    async def run(self, modules: list[str]) -> None:
        """Import the modules one by one, so that a request waits for one of them at most."""
        self.modules, self.busy_at = modules, time.monotonic()
        sys.meta_path.insert(0, self)
        await self._quiet()
        await asyncio.wait(self.install())
        for name in modules:
            if name not in sys.modules and libraries[name.partition(".")[0]].installed:
                await self._quiet()
                importlib.import_module(name)
        if libraries["scipy"].installed:
            await self._quiet()
            # This runs what HiGHS needs of deferred modules.
            importlib.import_module("multipacking.solver.stages.linear_program")

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        """Find nothing, as a hook of `import`, but tell the page that a long import is getting on."""
        if name in self.modules:
            post("importing")

    async def _quiet(self) -> None:
        await asyncio.sleep(PAUSE_SECONDS)
        while streams or time.monotonic() - self.busy_at < QUIET_SECONDS:
            await asyncio.sleep(QUIET_SECONDS / 4)


background = Background()


async def start(package: str, wheels: list[dict[str, str]], warm_up: list[str]) -> None:
    """Install our own wheel, report that requests are welcome, and prepare for those that need more."""
    try:
        await micropip.install(package, deps=False)
        importlib.import_module("multipacking.bridge")
        importlib.import_module("multipacking.algorithms.lp.deferring").defer_imports()
    except Exception as error:
        traceback.print_exc()
        post("died", message=f"the multipacking package could not be installed: {error}")
        return
    for wheel in wheels:
        libraries[wheel["name"]] = Library(wheel["name"], wheel["url"], libraries.get(wheel["needs"]))
    post("ready")
    await background.run(warm_up)


def step(job: int, request: str | None) -> None:
    """Compute the next reply of a job; a request starts the job from its beginning."""
    from multipacking.bridge import respond

    try:
        if request is not None:
            streams[job] = respond(request)
        reply = next(streams[job], None)
    except Exception as error:
        streams.pop(job, None)
        library = libraries.get(error.name or "") if isinstance(error, ModuleNotFoundError) else None
        if library and not library.installed:
            library.install()
            background.install()
            post("waiting", library=library.name)
        else:
            traceback.print_exc()
            post("raised", message=traceback.format_exception_only(error)[-1].strip())
        return
    if reply is None:
        del streams[job]
        post("done")
    else:
        post("reply", text=reply)


async def receive(event: Any) -> None:
    """Act on one message from the page."""
    message = json.loads(event.data)
    match message["kind"]:
        case "start":
            await start(message["package"], message["libraries"], message["warmUp"])
        case "step":
            step(message["job"], message.get("request"))
            background.busy_at = time.monotonic()
        case "drop":
            streams.pop(message["job"], None)


xworker.onmessage = create_proxy(receive)
