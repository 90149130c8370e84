import assert from "node:assert/strict";
import { test } from "node:test";
import { createDrawing } from "../../../web/src/document/drawing.js";
import { parseEdgeText } from "../../../web/src/document/edge-text.js";
import { withForced } from "../../../web/src/document/forcing.js";
import { arrange } from "../../../web/src/layout/arrange.js";
import { cleared } from "../../../web/src/layout/clearing.js";
import { flattened, router } from "../../../web/src/scene/curves.js";
import { crosses, distanceToSegment } from "../../../web/src/scene/geometry.js";
import { haloShapes } from "../../../web/src/scene/halos.js";
import { lensFor, PLAIN } from "../../../web/src/scene/lens.js";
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

const gap = (positions, [u, v], way) =>
  Math.min(
    ...positions.flatMap((point, w) =>
      w === u || w === v ? [] : way.slice(1).map((to, i) => distanceToSegment(point, way[i], to)),
    ),
  );

test("the edges that wrap a torus curve clear of its vertices, and the others stay straight", () => {
  const { labels, edges: short } = grid(5, 8);
  const wraps = [...labels.keys()].flatMap((v) => [
    ...(v % 8 ? [] : [[v, v + 7]]),
    ...(v < 8 ? [[v, v + 32]] : []),
  ]);
  const positions = labels.map((_, v) => [80 * (v % 8), 80 * Math.floor(v / 8)]);
  const route = router({ positions, edges: [...short, ...wraps] });
  assert.ok(short.every((edge) => route(edge).length === 2));
  for (const edge of wraps) assert.ok(gap(positions, edge, flattened(route(edge))) > 20);
});

test("a vertex is moved off an edge that runs through it, and the others stay", () => {
  const row = path.labels.map((_, v) => [80 * v, 0]);
  const edges = [...path.edges, [0, 2]];
  const positions = cleared(row, edges);
  for (const edge of edges)
    assert.ok(
      gap(
        positions,
        edge,
        edge.map((v) => positions[v]),
      ) > 20,
    );
  assert.equal(positions.filter((point, v) => String(point) !== String(row[v])).length, 1);
});

test("a halo is darker towards its centre", () => {
  const dots = haloShapes(path, [{ center: 0, radius: 4 }], LIGHT).filter(({ kind }) => kind === "dots");
  const fills = path.positions.map((point) => dots.findLast(({ points }) => points.includes(point)).fill);
  assert.deepEqual([...new Set(fills)], fills.toSorted());
});

test("a lens changes only a drawing that is short of room, and can be undone", () => {
  const row = path.labels.map((_, v) => [200 * v, 0]);
  assert.equal(lensFor(path, row, { width: 2000, height: 900, scale: 1, turnable: true }), PLAIN);
  const lens = lensFor(path, row, { width: 200, height: 500, scale: 1, turnable: true });
  assert.ok(lens.turned && lens.squeeze < 1);
  assert.deepEqual(lens.invert(lens.apply([30, 40])).map(Math.round), [30, 40]);
});

test("a link forces vertices whose names hold commas and colons", () => {
  const drawing = createDrawing({ labels: ["u_{c,1}", "a", "a:2", "b"], edges: [] });
  const forced = (query) => withForced(drawing, new URLSearchParams(query)).forced;
  assert.deepEqual(forced("in=u_{c,1}:3,a:2&out=b,"), [3, 0, 1, -1]);
  assert.throws(() => forced("in=a&out=a"), /both in and out/);
});
