"""A plain file server on loopback. It sends no special headers, just as static hosts do not."""

import sys
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from multipacking.site.process import BuildError

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8000
# Browsers insist on these types, and some systems' own tables have them wrong.
MEDIA_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}


class FileHandler(SimpleHTTPRequestHandler):
    """Serves files quietly."""

    extensions_map = SimpleHTTPRequestHandler.extensions_map | MEDIA_TYPES

    def handle(self) -> None:
        with suppress(ConnectionError):  # a worker was ended in the middle of a download
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Log nothing."""


def file_server(folder: Path, port: int = 0, handler: type[FileHandler] = FileHandler) -> ThreadingHTTPServer:
    """Return a server for the folder, bound but not yet serving. Port 0 stands for any free one."""
    try:
        return ThreadingHTTPServer((LOOPBACK, port), partial(handler, directory=str(folder)))
    except (OSError, OverflowError) as error:
        raise BuildError(f"Port {port} cannot be used ({error}). Choose another with --port.") from error


def serve(folder: Path, port: int | None) -> None:
    """Serve the folder until Ctrl-C."""
    try:
        server = file_server(folder, USUAL_PORT if port is None else port)
    except BuildError:
        if port is not None:
            raise
        server = file_server(folder)
    with server, suppress(KeyboardInterrupt):
        print(f"http://{LOOPBACK}:{server.server_port}/", flush=True)
        print("Open that address in a browser. Ctrl-C stops the server.", file=sys.stderr)
        server.serve_forever()
