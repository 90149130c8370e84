import assert from "node:assert/strict";
import { test } from "node:test";
import { createDrawing } from "../../../web/src/document/drawing.js";
import { parseEdgeText } from "../../../web/src/document/edge-text.js";
import { arrange } from "../../../web/src/layout/arrange.js";
import { crosses } from "../../../web/src/scene/geometry.js";
import { haloShapes } from "../../../web/src/scene/halos.js";
import { LIGHT } from "../../../web/src/scene/palette.js";
import { splitLabel, textWidth } from "../../../web/src/scene/shapes.js";

const path = parseEdgeText("a-b-c-d-e").drawing;

test("a halo covers its ball's vertices and edges and no others", () => {
  const [dots, lines] = haloShapes(path, [{ center: 0, radius: 2 }], LIGHT);
  assert.deepEqual(dots.points, path.positions.slice(0, 3));
  assert.equal(lines.segments.length, 2);
});

test("only balls that overlap get halos of different widths", () => {
  const widths = (center) => {
    const shapes = haloShapes(
      path,
      [
        { center: 0, radius: 1 },
        { center, radius: 1 },
      ],
      LIGHT,
    );
    return new Set([shapes[0].radius, shapes[4].radius]).size;
  };
  assert.deepEqual([widths(2), widths(3)], [2, 1]);
});

test("only a letter with an index gets a subscript", () => {
  assert.deepEqual(splitLabel("v_10"), { text: "v", sub: "10" });
  assert.deepEqual(splitLabel("u_{c,1}"), { text: "u", sub: "c,1" });
  for (const plain of ["a_b&c%", "snake_case", "_1"]) assert.equal(splitLabel(plain).text, plain);
});

function grid(rows, columns) {
  const labels = Array.from({ length: rows * columns }, (_, v) => String(v));
  const edges = labels.flatMap((_, v) => [
    ...(v % columns ? [[v - 1, v]] : []),
    ...(v >= columns ? [[v - columns, v]] : []),
  ]);
  return createDrawing({ labels, edges });
}

test("layout is repeatable, untangles what is planar and keeps vertices apart", () => {
  for (const drawing of [
    grid(4, 6),
    grid(18, 20),
    parseEdgeText("a-b-c-d-a, e-f, g, h-i, h-j, h-k-l").drawing,
  ]) {
    const at = arrange(drawing);
    assert.deepEqual(arrange(drawing), at);
    for (const [a, b] of drawing.edges) {
      assert.ok(drawing.edges.every(([c, d]) => !crosses(at[a], at[b], at[c], at[d])));
    }
    at.forEach(([x, y], v) => {
      assert.ok(at.slice(0, v).every((other) => Math.hypot(x - other[0], y - other[1]) > 40));
    });
  }
});

test("a layout leaves room for long labels", () => {
  const { drawing } = parseEdgeText("Massachusetts-Connecticut-Pennsylvania-Mississippi-Saskatchewan");
  const xs = arrange(drawing).map(([x]) => x);
  const widths = drawing.labels.map((text) => textWidth({ text }, 12));
  for (const [u, v] of drawing.edges) assert.ok(Math.abs(xs[u] - xs[v]) > (widths[u] + widths[v]) / 2);
});
