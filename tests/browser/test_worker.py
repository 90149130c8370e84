"""The life of the real worker, driven through the Python class of web/src/solver."""

import shutil
from pathlib import Path

import pytest

from hosting import SUB_PATH, TIMEOUT_MS, hosted, watched_page
from multipacking.site.server import FileHandler

SOURCES = Path(__file__).resolve().parents[2] / "web" / "src" / "solver"

HARNESS = """<!doctype html><link rel="icon" href="data:,"><script type="module">
import { Python } from "./python.js";
window.statuses = [];
window.python = new Python((status) => statuses.push(status));
window.ask = (channel, request) => {
  const job = { replies: [], heardAt: performance.now() };
  const onReply = (reply) => { job.replies.push(reply); job.heardAt = performance.now(); };
  job.outcome = python.run(channel, request, onReply).catch((error) => `rejected: ${error.message}`);
  return job;
};
window.values = async (job) => {
  const outcome = await job.outcome;
  if (outcome !== "done") return outcome;
  const { solution } = job.replies.at(-1);
  return ["multipacking", "fractional", "broadcast"].map((name) => String(solution[name].value));
};
</script>"""


def solving(order, edges, method="auto"):
    return {"task": "solve", "labels": [str(v) for v in range(order)], "edges": edges, "method": method}


PATH = solving(4, [[0, 1], [1, 2], [2, 3]])
PATH_VALUES = ["2", "2", "2"]
NEEDS_SCIPY = solving(5, [[v, (v + 1) % 5] for v in range(5)], "ip")
CYCLE_VALUES = ["1", "5/3", "2"]
# HiGHS needs far longer for the 8-cube than any test waits.
ENDLESS = solving(256, [[v, v | 1 << i] for v in range(256) for i in range(8) if not v >> i & 1], "ip")


@pytest.fixture
def missing():
    """Parts of the names of files that the server pretends not to have."""
    return set()


@pytest.fixture
def harness(built, missing, tmp_path):
    """The URL of a bare page that holds the Python class, beside the site's own bundles."""

    class Unreliable(FileHandler):
        def send_head(self):
            if any(part in self.path for part in list(missing)):
                return self.send_error(404)
            return super().send_head()

        def end_headers(self):
            self.send_header("Cache-Control", "no-store")  # or a file once seen could not go missing
            super().end_headers()

    with hosted(built, tmp_path, Unreliable) as url:
        (app,) = (tmp_path / SUB_PATH).glob("app-*")
        for name in ("python.js", "job.js", "connection.js"):
            shutil.copy(SOURCES / name, app)
        shutil.copytree(SOURCES.with_name("host"), app.with_name("host"))
        (app / "harness.html").write_text(HARNESS)
        yield f"{url}{app.name}/harness.html"


@pytest.fixture
def page(browser, harness):
    with watched_page(browser, harness.rpartition("app-")[0]) as page:
        page.goto(harness)
        yield page


def solve(page, request):
    return page.evaluate("request => values(ask('main', request))", request)


def starts(page):
    """How many workers have become ready."""
    phases = page.evaluate("statuses.map(status => status.phase)")
    return sum(now == "ready" != before for before, now in zip(["idle", *phases], phases, strict=False))


def status(page):
    return page.evaluate("statuses.at(-1)")


def in_python(page, expression):
    return page.workers[-1].evaluate("code => pyodide.runPython(code)", expression)


def eventually(page, holds):
    for _ in range(TIMEOUT_MS // 200):
        if holds():
            return True
        page.wait_for_timeout(200)
    return False


def workers_left(page):
    """Count the workers once one is left at most. The browser takes a while to end a busy one."""
    eventually(page, lambda: len(page.workers) <= 1)
    return len(page.workers)


def get_stuck(page):
    """Start `window.stuck`, and wait until it has gone silent inside HiGHS."""
    assert solve(page, NEEDS_SCIPY) == CYCLE_VALUES
    page.evaluate("request => { window.stuck = ask('main', request) }", ENDLESS)
    page.wait_for_function("performance.now() - stuck.heardAt > 4000")


def test_nothing_loads_before_it_is_asked_for(page):
    fetched = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    assert {url.rpartition("/")[2] for url in fetched} == {
        "python.js",
        "job.js",
        "connection.js",
        "faults.js",
    }
    assert page.workers == []


def test_thirty_starts_without_a_failure(page):
    for _ in range(30):
        page.evaluate("async request => { await ask('main', request); python.stop() }", PATH)
        assert solve(page, PATH) == PATH_VALUES
    assert starts(page) == 30
    assert status(page)["incident"] is None


def test_a_request_waits_for_scipy_and_lets_others_pass(page):
    order = page.evaluate(
        """async ([cycle, path]) => {
          const order = [];
          window.slow = ask("a", cycle);
          const note = () => order.push(statuses.at(-1).libraries);
          await Promise.all([slow.outcome.then(note), ask("b", path).outcome.then(note)]);
          return order;
        }""",
        [NEEDS_SCIPY, PATH],
    )
    assert order == [False, True]
    assert page.evaluate("values(slow)") == CYCLE_VALUES
    progress = page.evaluate("statuses.map(status => status.progress)")
    assert progress == sorted(progress)
    assert progress[0] < progress[1] < progress[-1] == 1


def test_the_latest_request_wins_without_a_restart(page):
    assert solve(page, PATH) == PATH_VALUES
    outcomes = page.evaluate(
        """([cycle, path]) => {
          window.jobs = [path, path, path, cycle].map(request => ask("main", request));
          return Promise.all(jobs.map(values));
        }""",
        [NEEDS_SCIPY, PATH],
    )
    assert outcomes == ["superseded"] * 3 + [CYCLE_VALUES]
    assert page.evaluate("jobs.slice(0, 3).flatMap(job => job.replies)") == []
    assert starts(page) == 1


def test_a_worker_stuck_on_a_superseded_request_is_replaced(page):
    get_stuck(page)
    assert solve(page, PATH) == PATH_VALUES
    assert page.evaluate("stuck.outcome") == "superseded"
    assert (starts(page), workers_left(page), status(page)["incident"]) == (2, 1, None)


def test_a_newer_request_does_not_wait_for_the_end_of_another_channels(page):
    get_stuck(page)
    assert page.evaluate("request => values(ask('other', request))", PATH) == PATH_VALUES
    assert page.evaluate("python.stop(), stuck.outcome") == "stopped"


def test_libraries_follow_the_first_answer_unasked(page):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url.rpartition("/")[2].split("-")[0]))
    assert solve(page, PATH) == PATH_VALUES
    assert "multipacking" in fetched
    assert not {"numpy", "scipy"} & set(fetched)
    imported = "import sys; 'scipy.optimize._highspy._core' in sys.modules"
    assert eventually(page, lambda: in_python(page, imported))
    assert solve(page, NEEDS_SCIPY) == CYCLE_VALUES
    assert not in_python(page, "any(name.startswith(('scipy.sparse', 'micropip')) for name in sys.modules)")
    assert not {"networkx", "micropip"} & set(fetched)
    assert [fetched.count(name) for name in ("pyodide.asm.wasm", "multipacking", "scipy")] == [1, 1, 1]


def test_a_thousand_requests_leave_nothing_behind(page):
    tools = page.context.new_cdp_session(page)

    def sizes_after(rounds):
        # In each round one request is answered, one fails, and one is dropped after its first reply.
        page.evaluate(
            """async ([rounds, path, cycle]) => {
              for (let i = 0; i < rounds; i++) {
                await ask("a", path).outcome;
                await ask("a", { ...path, method: "none" }).outcome;
                await python.run("b", cycle, () => python.cancel("b"));
              }
              await ask("a", cycle).outcome;
            }""",
            [rounds, PATH, NEEDS_SCIPY],
        )
        tools.send("HeapProfiler.collectGarbage")
        objects = in_python(page, "import gc; gc.collect(); len(gc.get_objects())")
        return tools.send("Runtime.getHeapUsage")["usedSize"], objects

    assert solve(page, NEEDS_SCIPY) == CYCLE_VALUES
    (heap, objects), (later_heap, later_objects) = sizes_after(100), sizes_after(334)
    assert later_objects - objects < 200
    assert later_heap - heap < 100_000
    assert starts(page) == 1


def test_stop_ends_a_computation_and_warms_a_new_worker(page):
    get_stuck(page)
    assert page.evaluate("python.stop(), stuck.outcome") == "stopped"
    page.wait_for_function("statuses.at(-1).phase === 'ready'")
    assert (starts(page), workers_left(page)) == (2, 1)
    assert solve(page, PATH) == PATH_VALUES


def test_a_restart_goes_on_from_a_snapshot_and_a_bad_one_is_passed_over(page):
    restored = "'_loadSnapshot' in pyodide._api.config"
    snapshot = """async (spoil) => {
      const cache = await caches.open((await caches.keys())[0] ?? "none");
      const [address] = await cache.keys();
      const stored = address && (await cache.match(address));
      if (stored && spoil) {
        const bytes = new Uint8Array(await stored.arrayBuffer());
        bytes[bytes.length >> 2] ^= 1;
        await cache.put(address, new Response(bytes, { headers: stored.headers }));
      }
      await caches.delete("none");
      return Boolean(stored);
    }"""
    assert solve(page, PATH) == PATH_VALUES
    assert eventually(page, lambda: page.evaluate(snapshot, False))
    for spoiled in False, True:
        page.evaluate(snapshot, spoiled)
        page.evaluate("python.rest()")
        assert solve(page, NEEDS_SCIPY) == CYCLE_VALUES
        assert page.workers[-1].evaluate(restored) != spoiled
    assert status(page)["incident"] is None


def test_highs_travels_while_python_starts_if_it_is_expected(page):
    phases = []
    page.on("request", lambda request: "scipy-" in request.url and phases.append(status(page)["phase"]))
    page.evaluate("python.expectHighs()")
    assert solve(page, NEEDS_SCIPY) == CYCLE_VALUES
    assert phases == ["loading"]


def test_an_exception_in_python_fails_only_its_request(page):
    assert solve(page, None).startswith("rejected: Python raised TypeError")
    assert solve(page, PATH) == PATH_VALUES
    assert starts(page) == 1


@pytest.mark.parametrize(
    ("ending", "cause"),
    [("self.close()", "its worker was ended"), ("throw new Error('out of memory')", "out of memory")],
)
def test_a_killed_worker_is_reported_and_restarted(page, ending, cause):
    assert solve(page, PATH) == PATH_VALUES
    page.workers[0].evaluate(f"() => {{ setTimeout(() => {{ {ending} }}, 100) }}")
    page.wait_for_function("statuses.at(-1).incident")
    assert solve(page, PATH) == PATH_VALUES
    assert status(page)["incident"].startswith("Python stopped unexpectedly")
    assert cause in status(page)["incident"]
    assert starts(page) == 2


def test_a_failed_load_is_reported_and_can_be_tried_again(page, missing):
    scripts = ("pyscript.js", "interpreter.js", "pyodide.js", "pyodide.asm.js")
    for name in (*scripts, "pyodide-lock", ".wasm", "python_stdlib", "multipacking-"):
        missing.add(name)
        assert solve(page, PATH).startswith("rejected: Python could not be loaded"), name
        assert status(page)["phase"] == "failed"
        assert name in status(page)["incident"]
        assert "status 404. Copy the whole built site" in status(page)["incident"]
        missing.clear()
    page.evaluate("python.start()")
    page.wait_for_function("statuses.at(-1).phase === 'ready'")
    assert solve(page, PATH) == PATH_VALUES


def test_a_missing_library_fails_only_the_requests_that_need_it(page, missing):
    missing.add("numpy-")
    assert "numpy" in solve(page, NEEDS_SCIPY)
    assert "could not be loaded" in status(page)["incident"]
    assert solve(page, PATH) == PATH_VALUES
    missing.clear()
    assert solve(page, NEEDS_SCIPY) == CYCLE_VALUES
    assert starts(page) == 1


def test_python_runs_in_a_cross_site_frame_without_storage(browser, harness, tmp_path):
    # localhost and 127.0.0.1 are different sites, and private windows deny a third party its storage.
    (tmp_path / "notes.html").write_text(f'<link rel="icon" href="data:,"><iframe src="{harness}"></iframe>')
    origin = harness[: harness.index("/", len("http://"))]
    notes = origin.replace("127.0.0.1", "localhost") + "/notes.html"
    with watched_page(browser, origin, notes) as page:
        page.goto(notes)
        frame = page.frames[1]
        denied = frame.evaluate("() => { try { localStorage } catch (error) { return error.name } }")
        assert denied == "SecurityError"
        assert solve(frame, NEEDS_SCIPY) == CYCLE_VALUES
        assert status(frame)["incident"] is None
