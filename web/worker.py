"""The PyScript worker: it installs the libraries that it is sent, and advances requests one reply at a time.

The page decides what runs next (see src/solver/python.js); the messages are listed in src/solver/types.d.ts.
Nothing is posted before the page says "start": a message sent while this script first runs can be lost.
"""

import asyncio
import importlib
import json
import sys
from collections.abc import Iterator
from typing import Any

from polyscript import xworker
from pyodide.ffi import create_proxy

from multipacking.bridge import respond

BY_MICROPIP = ("networkx", "openpyxl", "et_xmlfile")

missing: set[str] = set()
streams: dict[int, Iterator[str]] = {}
# A library is sent after those that it imports, and must not be reported as installed before them.
in_turn = asyncio.Lock()


def post(kind: str, **fields: object) -> None:
    """Send one message to the page."""
    xworker.postMessage(json.dumps({"kind": kind, **fields}))


async def install(library: str, file_name: str, content: Any) -> None:
    """Make a wheel importable. The solver's own are used as they are, with nothing to unpack or resolve."""
    wheel = f"/{file_name}"
    with open(wheel, "wb", buffering=0) as file:
        content.to_file(file)
    if library in BY_MICROPIP:
        import micropip

        async with in_turn:
            await micropip.install(f"emfs:{wheel}", deps=False)
    else:
        sys.path.append(wheel)
    missing.discard(library)


def step(job: int, request: str | None) -> None:
    """Compute the next reply of a job; a request starts the job from its beginning."""
    try:
        if request is not None:
            streams[job] = respond(request)
        reply = next(streams[job], None)
    except Exception as error:
        streams.pop(job, None)
        if isinstance(error, ModuleNotFoundError) and error.name in missing:
            post("waiting", library=error.name)
        else:
            sys.excepthook(type(error), error, error.__traceback__)
            post("raised", message=f"{type(error).__name__}: {error}")
        return
    if reply is None:
        del streams[job]
        post("done")
    else:
        post("reply", text=reply)


async def receive(event: Any) -> None:
    """Act on one message from the page."""
    message = event.data
    match message.kind:
        case "start":
            missing.update(message.libraries)
            post("ready")
        case "install":
            try:
                await install(message.library, message.name, message.content)
                post("installed", library=message.library)
            except Exception as error:
                post("unavailable", library=message.library, message=str(error))
        case "warm":
            importlib.import_module("multipacking.solver.stages.linear_program")
            importlib.import_module("multipacking.algorithms.lp.highs").new_program()
        case "step":
            step(message.job, message.request)
        case "drop":
            streams.pop(message.job, None)


xworker.onmessage = create_proxy(receive)
