"""The page once it is warm: edits, dragging, the main thread, and memory."""

import math
import os
import random
import statistics
import tempfile
from pathlib import Path

import networkx as nx
from playwright.sync_api import expect, sync_playwright
from report import table, verdict

from chromium import find_chromium
from driving import button, make_document, pack, press, spot
from hosting import TIMEOUT_MS, hosted, watched_page

# Deletes each vertex in turn and restores it, timing each edit until all three values are back.
TIME_EDITS = """async (rounds) => {
  const solved = () => document.querySelectorAll("output[data-value]").length === 3;
  const canvas = document.querySelector("#canvas");
  const press = (key, ctrlKey) =>
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey, bubbles: true }));
  const timed = (edit) => new Promise((done) => {
    const start = performance.now();
    edit();
    if (solved()) throw new Error("the edit changed nothing");
    const watcher = new MutationObserver(() => {
      if (!solved()) return;
      watcher.disconnect();
      done(performance.now() - start);
    });
    watcher.observe(document.querySelector("#results"), { subtree: true, attributes: true });
  });
  const times = [];
  for (let round = 0; round < rounds; round++) {
    press("n");
    times.push(await timed(() => press("Delete")));
    await new Promise(requestAnimationFrame);
    times.push(await timed(() => press("z", true)));
    await new Promise(requestAnimationFrame);
  }
  return times;
}"""

# One pointer move in each frame, as a mouse gives them.
TIME_FRAMES = """async ([x, y, reach]) => {
  const canvas = document.querySelector("#canvas");
  const stamps = [];
  for (let i = 0; i < 180; i++) {
    const [clientX, clientY] = [x + reach * Math.sin(i / 10), y + reach * Math.cos(i / 10)];
    const at = { clientX, clientY, bubbles: true, buttons: 1, view: window };
    if (reach) canvas.dispatchEvent(new PointerEvent("pointermove", { ...at, pointerId: 1 }));
    if (reach) canvas.dispatchEvent(new MouseEvent("mousemove", at));
    stamps.push(await new Promise(requestAnimationFrame));
  }
  return 1000 * (stamps.length - 1) / (stamps.at(-1) - stamps[0]);
}"""

WATCH_TASKS = """window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: "longtask" });"""


def link(G, positions=None):
    G = nx.convert_node_labels_to_integers(G)
    document = make_document([str(v) for v in G], [list(edge) for edge in G.edges])
    return pack({**document, "positions": positions} if positions else document)


def geometric(order, seed):
    """A geometric graph of mean degree about 7 with its drawing. Vertex 0 is in the very middle."""
    side, chance = 70 * math.sqrt(order), random.Random(seed)
    corners = [[side / 2, side / 2], [0, 0], [side, side]]
    points = corners + [
        [round(chance.uniform(0, side)), round(chance.uniform(0, side))] for _ in range(order - 3)
    ]
    return nx.random_geometric_graph(order, 105, pos=dict(enumerate(points))), points


def open_solved(page, address, order):
    page.goto(address)
    expect(page.locator("#status")).to_contain_text(f"{order:,} vertices")
    expect(page.locator("#status")).to_contain_text("all proved")


def edits(page, site):
    graphs = {
        "random tree": nx.random_labeled_tree(50, seed=1),
        "5×10 grid": nx.grid_2d_graph(5, 10),
        "geometric": geometric(50, 1)[0],
        "small-world": nx.connected_watts_strogatz_graph(50, 4, 0.1, seed=1),
        "random cubic": nx.random_regular_graph(3, 50, seed=1),
    }
    rows, everything = [], []
    for name, G in graphs.items():
        page.goto(site + "#edges=a")
        open_solved(page, site + link(G), 50)
        press(page, "Edit")
        times = page.evaluate(TIME_EDITS, 25)[::2]  # The deletions: each leaves another graph.
        everything += times
        median = statistics.median(times)
        rows.append([name, f"{median:.0f} ms", f"{max(times):.0f} ms", verdict(median <= 100)])
    median = statistics.median(everything)
    rows.append(["all", f"{median:.0f} ms", f"{max(everything):.0f} ms", verdict(median <= 100)])
    table(["Edit of a 50-vertex graph", "Median", "Slowest", "Median ≤ 100 ms"], rows)


def dragging(page, site):
    grid = nx.grid_2d_graph(41, 49)
    graphs = {"grid": (grid, [[80 * j, 80 * i] for i, j in grid]), "geometric": geometric(2000, 1)}
    rows = []
    for name, (G, positions) in graphs.items():
        open_solved(page, site + link(G, positions), len(G))
        press(page, "Edit")
        idle = page.evaluate(TIME_FRAMES, [0, 0, 0])
        for action, tool, mouse in (
            ("a vertex", "Move", "left"),
            ("a new edge", "Draw", "left"),
            ("the view", "Draw", "middle"),
        ):
            button(page, tool).click()
            before = page.locator("#canvas").screenshot()
            page.mouse.move(*spot(page))
            page.mouse.down(button=mouse)
            rate = page.evaluate(TIME_FRAMES, [*spot(page), 60])
            assert page.locator("#canvas").screenshot() != before, "nothing was dragged"
            page.keyboard.press("Escape")
            page.mouse.up(button=mouse)
            rows.append(
                [
                    f"{action}, {name}",
                    f"{rate:.0f}",
                    f"{idle:.0f}",
                    f"{rate / idle:.2f}",
                    verdict(rate >= 0.95 * idle),
                ]
            )
    table(["Dragging, 2,000 vertices", "Frames a second", "At rest", "Ratio", "≥ 0.95"], rows)


def main_thread(page, site):
    G, positions = geometric(2000, 2)
    page.goto(site + "#edges=a")
    page.evaluate(WATCH_TASKS)
    open_solved(page, site + link(G, positions), 2000)
    rows = [["opening and solving", f"{page.evaluate('longest'):.0f} ms"]]
    press(page, "Edit")
    page.evaluate("longest = 0")
    address = page.url
    press(page, "Lay out again")
    page.wait_for_function("(address) => location.href !== address || history.state", arg=address)
    page.wait_for_timeout(500)
    rows.append(["laying out", f"{page.evaluate('longest'):.0f} ms"])
    table(["2,000 vertices", "Longest task on the main thread (0: under 50 ms)"], rows)


def memory(page, site):
    """The page's heap, and the resident size of its whole process, which holds Python too."""
    tools, system = page.context.new_cdp_session(page), page.context.browser.new_browser_cdp_session()
    open_solved(page, site + link(geometric(50, 1)[0]), 50)
    press(page, "Edit")

    def sizes():
        tools.send("HeapProfiler.collectGarbage")
        processes = system.send("SystemInfo.getProcessInfo")["processInfo"]
        statuses = [
            Path(f"/proc/{process['id']}/statm") for process in processes if process["type"] == "renderer"
        ]
        pages = max(
            (int(status.read_text().split()[1]) for status in statuses if status.exists()), default=math.nan
        )
        return tools.send("Runtime.getHeapUsage")["usedSize"] / 1e6, pages * 4096 / 1e6

    page.evaluate(TIME_EDITS, 100)
    before = sizes()
    page.evaluate(TIME_EDITS, 500)
    rows = [
        [name, f"{old:.1f} MB", f"{new:.1f} MB", f"{new / old:.2f}", verdict(new <= 1.1 * old)]
        for name, old, new in zip(["JavaScript heap", "process, with Python"], before, sizes(), strict=True)
    ]
    table(["Memory", "After 200 edits", "After 1,000 more", "Ratio", "≤ 1.1"], rows)


def main():
    expect.set_options(timeout=TIMEOUT_MS)
    built = Path(os.environ["MULTIPACKING_SITE"])
    with (
        sync_playwright() as playwright,
        tempfile.TemporaryDirectory() as root,
        hosted(built, Path(root)) as site,
    ):
        browser = playwright.chromium.launch(executable_path=find_chromium(playwright))
        for measure in edits, dragging, main_thread, memory:
            with watched_page(browser, site, viewport={"width": 1280, "height": 800}) as page:
                open_solved(page, site + "#family=grid:4,6&method=ip", 24)  # Warm means with SciPy.
                measure(page, site)
