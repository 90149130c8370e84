/** The turns that requests take, against a scripted worker and a mock clock. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Python } from "../../web/src/solver/python.js";

/** A Python whose first worker took one second to become ready. */
function started(t) {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  t.mock.method(performance, "now", () => Date.now());
  const [workers, statuses, heard] = [[], [], []];
  const connect = (report) => {
    const worker = { report, orders: [], closed: false };
    workers.push(worker);
    return { send: (order) => worker.orders.push(order), close: () => (worker.closed = true) };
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
    run: (channel) => python.run(channel, { channel }, (value) => heard.push(`${channel}${value}`)),
    status: () => statuses.at(-1),
  };
}

test("channels take turns between replies", async (t) => {
  const { run, reply, report, heard } = started(t);
  const outcomes = [run("a"), run("b")];
  for (const value of [1, 2, 3, 4]) reply(value);
  report("done");
  report("done");
  assert.deepEqual(heard, ["a1", "b2", "a3", "b4"]);
  assert.deepEqual(await Promise.all(outcomes), ["done", "done"]);
});

test("a superseded request is dropped at its next reply, which is not passed on", async (t) => {
  const { run, reply, heard, workers } = started(t);
  const first = run("a");
  run("a");
  reply(1);
  reply(2);
  t.mock.timers.tick(60_000);
  assert.equal(await first, "superseded");
  assert.deepEqual(heard, ["a2"]);
  assert.equal(workers.length, 1);
  assert.deepEqual(workers[0].orders[1], { kind: "drop", job: workers[0].orders[0].job });
});

test("a stuck worker is replaced once that is cheaper, and other channels hear nothing twice", (t) => {
  const { python, run, reply, report, heard, workers } = started(t);
  run("a");
  run("b");
  reply(1);
  python.cancel("b");
  t.mock.timers.tick(2400);
  assert.equal(workers.length, 1);
  t.mock.timers.tick(200);
  assert.deepEqual([workers.length, workers[0].closed], [2, true]);
  report("ready");
  assert.equal(workers[1].orders[0].request, '{"channel":"a"}');
  reply(1);
  reply(2);
  assert.deepEqual(heard, ["a1", "a2"]);
});

test("a rerun that takes another course is passed on from where it differs", (t) => {
  const { run, reply, report, heard } = started(t);
  run("a");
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
  const outcomes = [run("a"), run("b")];
  python.stop();
  assert.deepEqual(await Promise.all(outcomes), ["stopped", "stopped"]);
  assert.deepEqual([workers.length, workers[0].closed], [2, true]);
});

test("a death fails the running request and keeps the waiting one", async (t) => {
  const { run, report } = started(t);
  const [running, waiting] = [run("a"), run("b")];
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
  const failing = python.run("a", {}, () => assert.fail("in the handler"));
  run("b");
  reply(1);
  reply(2);
  await assert.rejects(failing, /in the handler/);
  assert.deepEqual(heard, ["b2"]);
});
