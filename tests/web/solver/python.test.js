/** The turns that requests take, against a scripted worker and a mock clock. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Python } from "../../../web/src/solver/python.js";

/** A Python whose first worker took one second to become ready. */
function started(t) {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  t.mock.method(performance, "now", () => Date.now());
  const [workers, statuses, heard] = [[], [], []];
  const connect = (report) => {
    const worker = { report, orders: [], closed: false };
    workers.push(worker);
    const install = (library) => worker.orders.push({ kind: "install", library });
    return { install, send: (order) => worker.orders.push(order), close: () => (worker.closed = true) };
  };
  const python = new Python((status) => statuses.push(status), connect);
  const report = (kind, fields) => workers.at(-1).report({ kind, ...fields });
  python.start();
  t.mock.timers.tick(1000);
  report("ready");
  return {
    python,
    workers,
    heard,
    report,
    reply: (value) => report("reply", { text: JSON.stringify(value) }),
    /** Makes the requests in one go, and returns their outcomes once the first step has been ordered. */
    run: async (...channels) => {
      const hear = (channel) => (value) => heard.push(`${channel}${value}`);
      return channels.map((channel) => python.run(channel, { channel }, hear(channel)));
    },
    /** The channel whose request the newest worker was given last. */
    begun: () => JSON.parse(workers.at(-1).orders.findLast(({ request }) => request).request).channel,
    status: () => statuses.at(-1),
  };
}

test("the newest request goes first, and makes way once it has computed for a second", async (t) => {
  const { run, reply, report, heard } = started(t);
  const outcomes = await run("a", "b");
  for (const value of [1, 2, 3, 4, 5]) {
    t.mock.timers.tick(600);
    reply(value);
  }
  report("done");
  report("done");
  assert.deepEqual(heard, ["b1", "b2", "a3", "a4", "b5"]);
  assert.deepEqual(await Promise.all(outcomes), ["done", "done"]);
});

test("a superseded request is dropped at its next reply, which is not passed on", async (t) => {
  const { run, reply, heard, workers } = started(t);
  const [first] = await run("a");
  await run("a");
  reply(1);
  reply(2);
  t.mock.timers.tick(60_000);
  assert.equal(await first, "superseded");
  assert.deepEqual(heard, ["a2"]);
  assert.equal(workers.length, 1);
  assert.deepEqual(workers[0].orders[1], { kind: "drop", job: workers[0].orders[0].job });
});

test("a stuck worker is replaced once that is cheaper, and other channels hear nothing twice", async (t) => {
  const { python, run, reply, report, heard, workers, begun } = started(t);
  await run("b", "a");
  t.mock.timers.tick(1000);
  reply(1);
  python.cancel("b");
  t.mock.timers.tick(2400);
  assert.equal(workers.length, 1);
  t.mock.timers.tick(200);
  assert.deepEqual([workers.length, workers[0].closed], [2, true]);
  report("ready");
  assert.equal(begun(), "a");
  reply(1);
  reply(2);
  assert.deepEqual(heard, ["a1", "a2"]);
});

test("a hard request runs undisturbed until a newer one waits, and is taken up again after it", async (t) => {
  const { run, report, workers, begun } = started(t);
  const [hard] = await run("view");
  t.mock.timers.tick(60_000);
  assert.equal(workers.length, 1);
  await run("solve");
  t.mock.timers.tick(1);
  report("ready");
  assert.deepEqual([workers.length, begun()], [2, "solve"]);
  report("done");
  assert.equal(begun(), "view");
  report("done");
  assert.equal(await hard, "done");
});

test("two hard requests get ever longer turns", async (t) => {
  const { run, report, workers, begun } = started(t);
  await run("a", "b");
  const turns = [];
  while (turns.length < 4) {
    const [channel, count, since] = [begun(), workers.length, Date.now()];
    while (workers.length === count) t.mock.timers.tick(500);
    turns.push([channel, (Date.now() - since) / 1000]);
    t.mock.timers.tick(1000);
    report("ready");
  }
  assert.deepEqual(turns.flat(), ["b", 10, "a", 10, "b", 40, "a", 40]);
});

test("downloading does not count as being stuck", async (t) => {
  const { python, run, report, workers } = started(t);
  await run("a");
  python.cancel("a");
  t.mock.timers.tick(2500);
  t.mock.timers.tick(30_000);
  report("progress", { fraction: 1 });
  t.mock.timers.tick(1000);
  report("ready");
  await run("a");
  python.cancel("a");
  t.mock.timers.tick(2500);
  assert.equal(workers.length, 3);
});

for (const ending of ["is answered", "has taken long"]) {
  test(`SciPy is reported once the request for it ${ending}`, async (t) => {
    const { run, report, status } = started(t);
    await run("a");
    report("waiting", { library: "scipy" });
    report("installed", { library: "scipy" });
    t.mock.timers.tick(2000);
    assert.equal(status().libraries, false);
    if (ending === "is answered") report("done");
    else t.mock.timers.tick(500);
    assert.equal(status().libraries, true);
  });
}

test("a rerun that takes another course is passed on from where it differs", async (t) => {
  const { run, reply, report, heard } = started(t);
  await run("a");
  for (const value of [1, 2, 3]) reply(value);
  report("waiting", { library: "scipy" });
  report("installed", { library: "scipy" });
  for (const value of [1, 4, 3]) reply(value);
  assert.deepEqual(heard, ["a1", "a2", "a3", "a4", "a3"]);
});

test("stop ends every channel, and replaces only a busy worker", async (t) => {
  const { python, run, workers } = started(t);
  python.stop();
  assert.equal(workers.length, 1);
  const outcomes = await run("a", "b");
  python.stop();
  assert.deepEqual(await Promise.all(outcomes), ["stopped", "stopped"]);
  assert.deepEqual([workers.length, workers[0].closed], [2, true]);
});

test("a death fails the running request and keeps the waiting one", async (t) => {
  const { run, report } = started(t);
  const [waiting, running] = await run("a", "b");
  report("died", { message: "out of memory" });
  await assert.rejects(running, /Python stopped unexpectedly \(out of memory\)/);
  t.mock.timers.tick(5000);
  report("ready");
  report("done");
  assert.equal(await waiting, "done");
});

test("a worker that keeps dying is given up, until start is called", (t) => {
  const { python, report, workers, status } = started(t);
  for (let deaths = 1; deaths <= 3; deaths++) {
    assert.equal(workers.length, deaths);
    report("ready");
    report("died", { message: "out of memory" });
    t.mock.timers.tick(60_000);
  }
  assert.deepEqual([workers.length, status().phase], [3, "failed"]);
  python.start();
  assert.deepEqual([workers.length, status().phase], [4, "loading"]);
});

test("an error in a reply's handler fails that request alone", async (t) => {
  const { python, run, reply, heard } = started(t);
  const ordered = run("b");
  const failing = python.run("a", {}, () => assert.fail("in the handler"));
  await ordered;
  reply(1);
  reply(2);
  await assert.rejects(failing, /in the handler/);
  assert.deepEqual(heard, ["b2"]);
});

test("HiGHS is loaded unasked, but only in a pause", async (t) => {
  const { run, report, workers } = started(t);
  await run("a");
  t.mock.timers.tick(2000);
  report("done");
  assert.equal(workers[0].orders.at(-1).kind, "drop");
  t.mock.timers.tick(400);
  report("installed", { library: "scipy" });
  assert.deepEqual(workers[0].orders.slice(-2), [{ kind: "install", library: "scipy" }, { kind: "warm" }]);
});
