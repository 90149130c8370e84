"""A file server that behaves like GitHub Pages, behind a link of a chosen speed, and counts what it sends."""

import gzip
import threading
import time
from collections import Counter
from functools import cache
from pathlib import Path

from multipacking.site.server import FileHandler

ALREADY_COMPRESSED = (".whl", ".zip")
PIECE = 32_000


@cache
def body(path):
    content = path.read_bytes()
    return content if path.suffix in ALREADY_COMPRESSED else gzip.compress(content, 6)


class Link:
    """One line for all connections, so that it holds back workers as it does the page."""

    def __init__(self):
        self.bits_per_second = None
        self.sent = []
        self._free_at = 0.0
        self._lock = threading.Lock()

    def carry(self, name, size):
        """Return once this many bytes of a file have had their turn."""
        with self._lock:
            now = time.time()
            # A sleep that ran over must not slow the line down.
            start = self._free_at if now - self._free_at < 0.02 else now
            arrival = self._free_at = start + (8 * size / self.bits_per_second if self.bits_per_second else 0)
        time.sleep(max(0, arrival - now))
        self.sent.append((time.time(), name, size))

    def sent_between(self, start, end):
        """Return the number of bytes sent of each file."""
        sizes = Counter()
        for moment, name, size in self.sent:
            if start <= moment <= end:
                sizes[name] += size
        return sizes

    def handler(self):
        link = self

        class Handler(FileHandler):
            def do_GET(self):
                path = Path(self.translate_path(self.path))
                path = path / "index.html" if path.is_dir() else path
                if not path.is_file():
                    return self.send_error(404)
                content = body(path)
                self.send_response(200)
                self.send_header("Content-Type", self.guess_type(path))
                self.send_header("Content-Length", str(len(content)))
                self.send_header("Cache-Control", "max-age=600")
                if path.suffix not in ALREADY_COMPRESSED:
                    self.send_header("Content-Encoding", "gzip")
                self.end_headers()
                for start in range(0, len(content), PIECE):
                    piece = content[start : start + PIECE]
                    link.carry(path.name, len(piece))
                    self.wfile.write(piece)
                return None

        return Handler
