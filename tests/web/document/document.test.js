import assert from "node:assert/strict";
import { test } from "node:test";
import { supersede } from "../../../web/src/document/answer.js";
import { addEdges, addVertex, move, remove, rename, sameGraph } from "../../../web/src/document/drawing.js";
import { formatEdgeText, parseEdgeText, retype } from "../../../web/src/document/edge-text.js";
import { parseGraph6 } from "../../../web/src/document/graph6.js";
import { History } from "../../../web/src/document/history.js";

const typed = (text) => parseEdgeText(text).drawing;
const named = ({ labels, edges }) => edges.map(([u, v]) => `${labels[u]}|${labels[v]}`);

test("moving keeps the graph; every other edit makes a new one", () => {
  const path = typed("a-b-c");
  assert.ok(
    sameGraph(
      path,
      move(path, [0], () => [9, 9]),
    ),
  );
  assert.equal(
    addEdges(path, [
      [1, 0],
      [2, 2],
    ]),
    path,
  );
  for (const edited of [
    addVertex(path, [0, 0]),
    addEdges(path, [[0, 2]]),
    remove(path, [], [0]),
    rename(path, 0, "x"),
  ]) {
    assert.ok(!sameGraph(path, edited));
  }
});

test("deleting a vertex renumbers everything attached to the others", () => {
  const rest = remove({ ...typed("a-b-c-d"), weights: ["1", "2", "3", "4"] }, [1], []);
  assert.deepEqual([rest.labels, named(rest), rest.weights], [["a", "c", "d"], ["c|d"], ["1", "3", "4"]]);
});

test("new vertices follow the graph's own naming, and names stay distinct", () => {
  const next = (text) => addVertex(typed(text), [0, 0]).labels.at(-1);
  assert.deepEqual(["a-c", "0-1", "v_1-v_2"].map(next), ["b", "2", "v_3"]);
  assert.throws(() => rename(typed("a-b"), 0, "b"), /already called/);
});

test("edge text is read at once where it can be read in one way only", () => {
  const drawing = typed('a-b-c; c-São, a-"x-1", f');
  assert.deepEqual(named(drawing), ["a|b", "b|c", "c|São", "a|x-1"]);
  assert.equal(drawing.labels.at(-1), "f");
  assert.deepEqual(named(typed("a b\n\n b\tc\r\nd")), ["a|b", "b|c"]);
  assert.match(parseEdgeText("a-b,b-a,a-a").notes[0], /dropped \(2\)/);
});

test("any other text is left to Python, from its first odd line", () => {
  for (const odd of [
    "a-",
    "a b c",
    '"a',
    '"\\q"',
    "1-2 1-3",
    "a-b 3",
    "1,2",
    "(1,2)",
    "b: c",
    "Jean-Paul - Eve",
  ])
    assert.deepEqual(parseEdgeText(`x-y\n${odd}`), { line: 2 }, odd);
});

test("any labels survive being written and typed back", () => {
  const labels = [
    "<b>",
    "a b",
    "-1",
    'q"r',
    "\\relax",
    "x,y",
    "a\nb",
    ">",
    "東京",
    "#",
    "e\u0301",
    "a\u00a0b",
  ];
  const drawing = { ...typed("1-2-3-4-5-6-7-8-9-10-11,12"), labels };
  assert.equal(retype(drawing, typed(formatEdgeText(drawing))), drawing);
});

test("retyping keeps the old vertices in place and puts a new one beside its neighbour", () => {
  const old = typed("a-b-c");
  const { positions } = retype(old, typed("c-b, c-z"));
  assert.deepEqual(positions[0], old.positions[2]);
  assert.ok(
    Math.abs(Math.hypot(positions[2][0] - positions[0][0], positions[2][1] - positions[0][1]) - 80) < 2,
  );
});

test("graph6 is decoded, and its faults are named", () => {
  assert.deepEqual(named(parseGraph6(">>graph6<<DQc")), ["0|2", "1|3", "0|4", "3|4"]);
  assert.throws(() => parseGraph6("DQ"), /too short/);
  assert.throws(() => parseGraph6("DQcc"), /too long/);
  assert.throws(() => parseGraph6("D Q"), /cannot be part/);
  assert.throws(() => parseGraph6("~~~~~~~~"), /takes up to 5,000/);
});

test("a new change forgets what could be redone", () => {
  const history = new History();
  history.record(1);
  assert.equal(history.undo(2), 1);
  assert.equal(history.redo(1), 2);
  history.record(history.undo(2));
  assert.equal(history.canRedo, false);
});

test("a saved value stays until it is proved or refuted", () => {
  const all = (lower, upper, saved = false) => {
    const value = { lower, upper, saved };
    return { multipacking: value, fractional: value, broadcast: value };
  };
  const saved = all("3", "3", true);
  assert.deepEqual(supersede(saved, all("2", "4")), { answer: saved, refuted: false });
  assert.deepEqual(supersede(saved, all("3", "3")), { answer: all("3", "3"), refuted: false });
  assert.deepEqual(supersede(saved, all("4", "5")), { answer: all("4", "5"), refuted: true });
});
