"""A smoke test in Firefox. Playwright cannot drive a stock one, so a host page reports to the server."""

import json
import queue
import subprocess
from urllib.parse import unquote

import pytest

from driving import make_document, pack
from engines import FIREFOX, firefox_preferences
from hosting import SUB_PATH, TIMEOUT_MS, hosted
from multipacking.site.server import FileHandler

GRID = make_document(
    [str(v) for v in range(24)],
    [[v, v + 6] for v in range(18)] + [[v, v + 1] for v in range(24) if v % 6 < 5],
)
HOST = f"""<!doctype html><iframe src="./{pack(GRID)}" width="1000" height="700"></iframe><script>
  const timer = setInterval(() => {{
    const page = frames[0].document;
    const values = [...page.querySelectorAll("output[data-value]")].map((output) => output.dataset.value);
    const alert = page.querySelector("[role=alert]")?.textContent;
    if (!alert && (values.length < 3 || !page.querySelector(".offline"))) return;
    clearInterval(timer);
    fetch("report?" + encodeURIComponent(alert ?? values));
  }}, 200);
</script>"""


@pytest.mark.skipif(not FIREFOX, reason="Firefox is not installed")
def test_a_share_link_is_solved_by_scipy_and_stored_for_offline_use(built, tmp_path):
    reports = queue.Queue()

    class Reporting(FileHandler):
        def do_GET(self):
            if "/report?" in self.path:
                reports.put(unquote(self.path.partition("?")[2]))
            super().do_GET()

    with hosted(built, tmp_path / "host", Reporting) as url:
        (tmp_path / "host" / SUB_PATH / "host.html").write_text(HOST)
        (tmp_path / "user.js").write_text(
            "".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in firefox_preferences(url).items())
        )
        command = [FIREFOX, "--headless", "--no-remote", "--profile", tmp_path, url + "host.html"]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as firefox:
            try:
                assert reports.get(timeout=2 * TIMEOUT_MS / 1000) == "4,44/9,5"
            finally:
                firefox.terminate()
