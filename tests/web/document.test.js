import assert from "node:assert/strict";
import { test } from "node:test";
import { supersede } from "../../web/src/document/answer.js";
import { addEdges, addVertex, move, remove, rename, sameGraph } from "../../web/src/document/drawing.js";
import { formatEdgeText, parseEdgeText, retype } from "../../web/src/document/edge-text.js";
import { parseGraph6 } from "../../web/src/document/graph6.js";
import { History } from "../../web/src/document/history.js";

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

test("edge text takes chains, pairs, arrows, spaces in names and lone vertices", () => {
  const drawing = typed('a-b--c; c d\nSão Tomé – a, a->"x-1", f');
  assert.deepEqual(named(drawing), ["a|b", "b|c", "c|d", "São Tomé|a", "a|x-1"]);
  assert.equal(drawing.labels.at(-1), "f");
  assert.match(parseEdgeText("a-b,b-a,a-a").notes[0], /dropped \(2\)/);
});

test("bad edge text names its line", () => {
  for (const bad of ["a-", "a b c", '"a', '"\\q"']) assert.throws(() => typed(`x-y\n${bad}`), /Line 2: /);
});

test("any labels survive being written and typed back", () => {
  const labels = ["<b>", "a b", "-1", 'q"r', "\\relax", "x,y", "a\nb", ">", "東京"];
  const drawing = { ...typed("1-2-3-4-5-6-7-8,9"), labels };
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

test("other notations are read, refused or noted, and never taken for lone vertices in silence", () => {
  assert.deepEqual(named(typed("1,2\n2;3\n")), ["1|2", "2|3"]);
  for (const text of ["(1,2),(2,3)", "[(0, 1), (1, 2)]", "{1,2},{2,3}"])
    assert.throws(() => typed(text), /half a bracket/);
  assert.match(parseEdgeText("1,2").notes[0], /no edges/);
  for (const text of ["a→b\nb−c", "a b\n# b d\nb c", "source,target\na,b\nb,c"])
    assert.deepEqual(named(typed(text)), ["a|b", "b|c"]);
  assert.deepEqual(named(typed("a b, b c\nc d, d e")), ["a|b", "b|c", "c|d", "d|e"]);
  assert.deepEqual(named(typed("New York,Rome\nRome,San Jose")), ["New York|Rome", "Rome|San Jose"]);
  assert.deepEqual(typed("New York - Rome\nSan Jose").labels, ["New York", "Rome", "San Jose"]);
  assert.throws(() => typed("a-b\nb: c"), /Line 2: .* list of neighbours/);
  assert.match(parseEdgeText("Winston-Salem - Boston").notes[0], /Line 1: each hyphen/);
  assert.match(parseEdgeText("b -> d\na -> b, c").notes[0], /Line 2: .* lone vertex/);
  assert.deepEqual(typed(formatEdgeText(typed('"#" - "a:" - "→"'))).labels, ["#", "a:", "→"]);
  assert.deepEqual(typed(formatEdgeText(typed('"(1" - v_{10}'))).labels, ["(1", "v_{10}"]);
});
