"""Other people's hosts: the page works on ordinary ones, and names cause and cure on the others."""

import shutil
import socket
import subprocess
from http.server import SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from playwright.sync_api import expect

from driving import button, choose_file, expect_values
from hosting import hosted, notes, watched_page
from multipacking.site.server import FileHandler

NGINX = shutil.which("nginx")
STOCK_TYPES = Path("/etc/nginx/mime.types")
# Far less than the 90 s after which a silent start is given up.
SOON_MS = 30_000


def host(types=None, headers=None, replaced=None):
    """Return a handler with only these types and headers, which serves other files in place of some."""

    class Host(FileHandler):
        def guess_type(self, path):
            known = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", **(types or {})}
            return known.get(Path(path).suffix, "application/octet-stream")

        def translate_path(self, path):
            real = Path(super().translate_path(path))
            return str(real.parent / (replaced or {}).get(real.name, real.name))

        def end_headers(self):
            for name, value in (headers or {}).items():
                self.send_header(name, value)
            SimpleHTTPRequestHandler.end_headers(self)

    return Host


def expect_to_solve(browser, url, folder):
    with watched_page(browser, url) as page:
        page.goto(url + "#family=grid:4,6")
        expect_values(page, 4, "44/9", 5)
        (folder / "cycle.txt").write_text("1 2\n2 3\n3 4\n4 5\n5 1\n")
        choose_file(page, folder / "cycle.txt")
        button(page, "Open this graph").click()
        expect_values(page, 1, "5/3", 2)
        expect(page.get_by_role("alert")).to_have_count(0)


def test_a_host_on_plain_http_with_types_for_pages_scripts_and_styles_only(browser, built, tmp_path):
    with hosted(built, tmp_path, host()) as url:
        expect_to_solve(browser, url.replace("127.0.0.1", "intranet.test"), tmp_path)


@pytest.mark.skipif(not (NGINX and STOCK_TYPES.exists()), reason="nginx is not installed")
def test_nginx_with_its_stock_types(browser, built, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    scratch = "".join(f"{name}_temp_path .;" for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (tmp_path / "nginx.conf").write_text(
        f"""master_process off; daemon off; pid nginx.pid; error_log stderr notice; events {{}}
        http {{ include {STOCK_TYPES}; default_type application/octet-stream; access_log off; {scratch}
          server {{ listen 127.0.0.1:{port}; root "{built.resolve()}"; }} }}"""
    )
    command = [NGINX, "-p", tmp_path, "-e", "stderr", "-c", "nginx.conf"]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as nginx:
        try:
            assert b"[notice]" in nginx.stderr.readline()  # It listens before it logs.
            expect_to_solve(browser, f"http://127.0.0.1:{port}/", tmp_path)
        finally:
            nginx.terminate()


def policy(text):
    return host(headers={"Content-Security-Policy": text})


FAULTS = {
    "type": (host({".js": "text/plain"}), "gives app.js the type text/plain. It must serve .js files as"),
    "no app": (host(replaced={"app.js": "gone"}), "app.js with status 404. Copy the whole"),
    "page for script": (host(replaced={"app.js": "../index.html"}), "something else in place of app.js"),
    "page for interpreter": (
        host(replaced={"pyodide.asm.wasm": "../index.html"}),
        "something else in place of pyodide.asm.wasm",
    ),
    "no scripts": (policy("script-src 'none'"), "the host must let the page run its scripts"),
    "inline only": (policy("script-src 'unsafe-inline'"), "Content-Security-Policy forbids"),
    "no workers": (policy("default-src 'self'"), "It must allow 'self', blob:"),
    "no WebAssembly": (policy("default-src 'self' blob: data:"), "It must allow 'self', blob:"),
}


@pytest.mark.parametrize(("handler", "message"), FAULTS.values(), ids=FAULTS)
def test_a_faulty_host_is_explained(browser, built, tmp_path, handler, message):
    with hosted(built, tmp_path, handler) as url, browser.new_context() as context:
        page = context.new_page()
        page.goto(url)
        expect(page.get_by_text(message).first).to_be_visible(timeout=SOON_MS)


def test_the_policy_that_the_page_asks_for_is_enough(browser, built, tmp_path):
    with hosted(built, tmp_path, policy("default-src 'self' blob: data: 'unsafe-eval'")) as url:
        expect_to_solve(browser, url, tmp_path)


@pytest.mark.parametrize(
    ("sandbox", "message"),
    [("allow-scripts", "Access-Control-Allow-Origin"), ("", "must have allow-scripts")],
)
def test_a_frame_that_cannot_run_is_explained(browser, built, tmp_path, sandbox, message):
    with hosted(built, tmp_path / "site", host()) as url:
        html = f'<iframe sandbox="{sandbox}" src="{url}#example=petersen&embed=1" height="400"></iframe>'
        with notes(browser, url, tmp_path, html) as (page, _):
            expect(page.locator("iframe").content_frame.get_by_text(message).first).to_be_visible(
                timeout=SOON_MS
            )


@pytest.mark.parametrize("missing", ["self.WebAssembly", "self.CompressionStream", "Array.prototype.with"])
def test_an_old_browser_is_told_which_will_do(browser, site, missing):
    with browser.new_context() as context:
        context.add_init_script(f"delete {missing}")
        page = context.new_page()
        page.goto(site)
        expect(page.get_by_text("Chrome 112, Firefox 115 or Safari 16.4")).to_be_visible(timeout=SOON_MS)
