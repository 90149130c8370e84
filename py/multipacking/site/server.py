"""A plain file server on loopback. Like GitHub Pages, it lets any origin read what it serves."""

import socket
import sys
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from multipacking.site.process import BuildError

LOOPBACK = "127.0.0.1"
# That of Python's own file server.
USUAL_PORT = 8000
# Browsers insist on these types, and some systems' own tables have them wrong.
MEDIA_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}


class FileHandler(SimpleHTTPRequestHandler):
    """Serves files quietly."""

    extensions_map = SimpleHTTPRequestHandler.extensions_map | MEDIA_TYPES

    def handle(self) -> None:
        with suppress(ConnectionError):  # a worker was ended in the middle of a download
            super().handle()

    def end_headers(self) -> None:
        # A sandboxed frame has an origin of its own, so all its requests are cross-origin.
        self.send_header("Access-Control-Allow-Origin", "*")
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Log nothing."""


class _Server(ThreadingHTTPServer):
    """Fails on a busy port everywhere. On Windows, the usual SO_REUSEADDR would share it in silence."""

    def server_bind(self) -> None:
        if exclusive := getattr(socket, "SO_EXCLUSIVEADDRUSE", None):
            self.allow_reuse_address = False
            self.socket.setsockopt(socket.SOL_SOCKET, exclusive, 1)
        super().server_bind()


def file_server(folder: Path, port: int = 0, handler: type[FileHandler] = FileHandler) -> ThreadingHTTPServer:
    """Return a server for the folder, bound but not yet serving. Port 0 stands for any free one."""
    try:
        return _Server((LOOPBACK, port), partial(handler, directory=str(folder)))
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
