"""Serving a site as a static host would, and opening pages that may not leave it."""

import shutil
import threading
from contextlib import contextmanager

from multipacking.site.server import LOOPBACK, FileHandler, file_server

SUB_PATH = "lecture notes/multipacking"
TIMEOUT_MS = 90_000


@contextmanager
def hosted(built, root, handler=FileHandler):
    """Copy a built site to a sub-path of `root`, serve that, and yield the site's URL."""
    shutil.copytree(built, root / SUB_PATH, dirs_exist_ok=True)
    with file_server(root, handler=handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://{LOOPBACK}:{server.server_port}/{SUB_PATH.replace(' ', '%20')}/"
        finally:
            server.shutdown()


@contextmanager
def watched_page(browser, *sites, **options):
    """Yield a page in a new context, made with `options`.

    Afterwards, fail if it had an uncaught error, or if it or a worker asked for anything outside `sites`.
    """
    errors, requests = [], []
    with browser.new_context(**{"service_workers": "block", **options}) as context:
        context.set_default_timeout(TIMEOUT_MS)
        context.on("weberror", lambda event: errors.append(event.error.stack or event.error.message))
        context.on("request", lambda request: requests.append(request.url))
        yield context.new_page()
    assert not errors, f"The page had uncaught errors: {errors}"
    outside = [url for url in requests if not url.startswith((*sites, "blob:", "data:"))]
    assert not outside, f"Requests left the site: {outside}"


@contextmanager
def notes(browser, site, folder, html):
    """Yield a page of notes at `localhost`, and the list of the Pythons that its embeds have started."""
    (folder / "notes").mkdir()
    (folder / "notes" / "index.html").write_text(f"<!doctype html><title>Notes</title>{html}")
    with hosted(folder / "notes", folder / "host") as url:
        url = url.replace("127.0.0.1", "localhost")
        with watched_page(browser, site, url) as page:
            started = []
            page.on(
                "request", lambda request: request.url.endswith("pyscript.js") and started.append(request)
            )
            page.goto(url)
            yield page, started
