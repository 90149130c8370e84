"""From opening the page to its first answers, against a plain PyScript page with the stock wheels."""

import json
import os
import shutil
import statistics
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import networkx as nx
from playwright.sync_api import sync_playwright
from report import table, verdict
from static_host import Link, body

from chromium import find_chromium
from driving import edges_link
from hosting import SUB_PATH, TIMEOUT_MS, hosted
from multipacking.site.builder import cache_folder
from multipacking.site.package import CHECKOUT
from multipacking.site.pyodide import STDLIB
from multipacking.site.runtime import INTERPRETER, LOCK
from multipacking.site.wheels import NETWORKX, gather

RUNS = 5
THROTTLED = 20e6

PLAIN_PAGE = """<!doctype html><link rel="icon" href="data:,">
<script type="module" src="pyscript/core.js"></script>
<script type="py" config='{"interpreter": "./pyodide.mjs", "packages": ["numpy", "scipy", "networkx"]}'>
import networkx as nx
import numpy as np
from pyscript import document
from scipy.optimize import LinearConstraint, milp

balls = nx.to_numpy_array(nx.cycle_graph(5)) + np.eye(5)
best = milp(np.ones(5), constraints=LinearConstraint(balls, lb=1), integrality=np.ones(5))
document.body.dataset.value = str(round(best.fun))
</script><body></body>"""

# Notes the moment after the first frame in which the condition holds. The editor's listeners are
# attached in the task that starts the page, so a graph that is drawn can be edited.
WATCH = """
  const { fillText } = CanvasRenderingContext2D.prototype;
  let labelled = false;
  CanvasRenderingContext2D.prototype.fillText = function (...rest) {
    labelled = true;
    return fillText.apply(this, rest);
  };
  const count = (selector) => document.querySelectorAll(selector).length;
  window.reached = new Promise((done) => {
    const look = () => CONDITION ? setTimeout(() => done(performance.now())) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });"""
PROVED = "count('output[data-value]') === 3"


class Case(NamedTuple):
    name: str
    address: str
    condition: str
    most_ratio: float | None = None
    most_megabytes: float | None = None
    uses_scipy: bool = False


def cases():
    saved = (CHECKOUT / "tests/web/frozen/v1-fractional.link").read_text().strip()
    tree = nx.random_labeled_tree(30, seed=1)
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 6))
    return [
        Case("baseline: a plain PyScript page", "plain/", "count('body[data-value=\"2\"]')"),
        Case("graph drawn and editable", "", "labelled", 0.04),
        Case(
            "a link's saved answer painted",
            saved[saved.index("#") :],
            "labelled && count('.result.saved') === 3",
            0.04,
        ),
        Case("first proved answer on a tree", edges_link(tree), PROVED, 0.25, 11),
        Case("first proved answer that needs SciPy", edges_link(grid), PROVED, 0.45, 19, uses_scipy=True),
    ]


def write_plain_page(folder):
    """Stock PyScript, Pyodide and wheels. networkx is PyPI's, as Pyodide's would add matplotlib."""
    packages = CHECKOUT / "web" / "node_modules"
    pyodide = packages / "pyodide"
    shutil.copytree(packages / "@pyscript/core/dist", folder / "pyscript")
    wheels = gather(pyodide / LOCK, cache_folder() / "wheels", None)
    for path in *wheels.values(), *(pyodide / name for name in (*INTERPRETER, STDLIB)):
        shutil.copy(path, folder)
    lock = json.loads((pyodide / LOCK).read_bytes())
    lock["packages"]["networkx"] |= {
        "file_name": NETWORKX.file_name,
        "sha256": NETWORKX.sha256,
        "depends": [],
    }
    (folder / LOCK).write_text(json.dumps(lock))
    (folder / "index.html").write_text(PLAIN_PAGE)


@contextmanager
def opened(playwright, profile):
    """Yield a page in a newly started browser, whose caches are those in the folder `profile`."""
    program = find_chromium(playwright)
    with playwright.chromium.launch_persistent_context(profile, executable_path=program) as context:
        context.set_default_timeout(TIMEOUT_MS)
        page = context.pages[0]
        page.wait_for_timeout(1000)  # for the browser's own start to end
        yield page


def visit(page, site, link, case):
    """Return the seconds until the case's condition holds, and the megabytes sent until then."""
    page.add_init_script(WATCH.replace("CONDITION", f"({case.condition})"))
    page.goto(site + case.address, wait_until="commit")
    start, milliseconds = page.wait_for_function(
        "async () => [performance.timeOrigin, await reached]"
    ).json_value()
    sent = link.sent_between(start / 1000, (start + milliseconds) / 1000)
    if sent.total() > 1e6 and case.uses_scipy and not any(name.startswith("scipy") for name in sent):
        raise RuntimeError(f"the graph for '{case.name}' no longer fits that description; choose another")
    return milliseconds / 1000, sent.total() / 1e6


def measure(playwright, site, link, case):
    """Return the megabytes of a cold visit, and the seconds of a cold, a second and a throttled one."""
    link.bits_per_second = None
    with tempfile.TemporaryDirectory() as profile:
        with opened(playwright, profile) as page:
            cold, megabytes = visit(page, site, link, case)
            if case.most_ratio:
                page.get_by_text("Works offline").wait_for()
        with opened(playwright, profile) as page:
            second, _ = visit(page, site, link, case)
    link.bits_per_second = THROTTLED
    with tempfile.TemporaryDirectory() as profile, opened(playwright, profile) as page:
        throttled, _ = visit(page, site, link, case)
    return megabytes, cold, second, throttled


def report(medians):
    (baseline, (stock, *usual)), *ours = medians.items()
    rows = [[baseline.name, f"{usual[0]:.2f} s", "1", "", ""]]
    for case, (_, cold, _, _) in ours:
        ratio = cold / usual[0]
        rows.append(
            [
                case.name,
                f"{cold:.2f} s",
                f"{ratio:.3f}",
                f"≤ {case.most_ratio}",
                verdict(ratio <= case.most_ratio),
            ]
        )
    table(["From a cold cache", "Time", "Ratio", "Target", ""], rows)

    rows = [[baseline.name, f"{stock:.1f} MB", "", ""]]
    for case, (size, *_) in ours:
        if most := case.most_megabytes:
            rows.append([case.name, f"{size:.1f} MB", f"≤ {most} MB", verdict(size <= most)])
    table(["Compressed bytes before", "Sent", "Target", ""], rows)

    rows = [
        [case.name, f"{slow:.2f} s", f"{slow / usual[2]:.3f}", f"{second:.2f} s", f"{second / usual[1]:.3f}"]
        for case, (_, _, second, slow) in medians.items()
    ]
    table(["Other visits", "Cold, at 20 Mbit/s", "Ratio", "Second visit", "Ratio"], rows)


def main() -> None:
    link, samples = Link(), {case: [] for case in cases()}
    with (
        sync_playwright() as playwright,
        tempfile.TemporaryDirectory() as root,
        hosted(Path(os.environ["MULTIPACKING_SITE"]), Path(root), link.handler()) as site,
    ):
        write_plain_page(Path(root, SUB_PATH, "plain"))
        for path in filter(Path.is_file, Path(root).rglob("*")):
            body(path)
        # The cases take turns, so that a busy spell of the machine falls on all alike.
        for _ in range(RUNS):
            for case, found in samples.items():
                found.append(measure(playwright, site, link, case))
    report({case: [*map(statistics.median, zip(*found, strict=True))] for case, found in samples.items()})
