/** Positions for any graph: the clearest of a few stress layouts for each component, packed in rows. */

/** @import { Drawing, Edge, Point } from "../document/drawing.js" */
import { forceCollide, forceSimulation } from "d3-force";
import { adjacency, boxAround, EDGE_LENGTH, reach, snap } from "../document/drawing.js";
import { crosses, distanceToSegment } from "../scene/geometry.js";
import { lettering, VERTEX_RADIUS } from "../scene/shapes.js";
import { cleared } from "./clearing.js";
import { stressLayouts } from "./stress.js";

const SMALL = { vertices: 60, edges: 200, attempts: 12 };
/** The least distance, in edges, between two vertices, and between a vertex and an edge. */
const CLEARANCE = { vertex: 0.6, edge: 0.25 };
const LABELS = { gap: 6, height: 20, compared: 500, mostStretch: 2.5 };

/** @param {Point[]} points @param {Edge[]} edges @param {number} v */
function edgesTouching(points, edges, v) {
  return edges.filter(
    ([a, b]) => a !== v && b !== v && distanceToSegment(points[v], points[a], points[b]) < CLEARANCE.edge,
  );
}

/** A vertex on an edge misleads; a crossing only clutters. @param {Point[]} points @param {Edge[]} edges */
function clutter(points, edges) {
  let total = points.reduce((sum, _, v) => sum + 4 * edgesTouching(points, edges, v).length, 0);
  edges.forEach(([a, b], e) => {
    for (const [c, d] of edges.slice(0, e))
      total += Number(crosses(points[a], points[b], points[c], points[d]));
  });
  return total;
}

/** Nudges vertices off the edges that pass through them. @param {Point[]} points @param {Edge[]} edges */
function clearEdges(points, edges) {
  for (let round = 0; round < 12; round++) {
    points.forEach((point, v) => {
      for (const [a, b] of edgesTouching(points, edges, v)) {
        const [dx, dy] = [points[b][0] - points[a][0], points[b][1] - points[a][1]];
        const side = Math.sign(dx * (point[1] - points[a][1]) - dy * (point[0] - points[a][0])) || 1;
        const step = (0.02 * side) / (Math.hypot(dx, dy) || 1);
        point[0] -= dy * step;
        point[1] += dx * step;
      }
    });
  }
  return points;
}

/** Makes room for dense graphs, then parts the vertices that still touch. @param {Point[]} points @param {number} size */
function spread(points, size) {
  const { left, top, right, bottom } = boxAround(points, 0.5);
  const needed = 0.55 * points.length + 0.22 * Math.min(size, 10 * points.length);
  const scale = Math.max(1, Math.sqrt(needed / ((right - left) * (bottom - top))));
  const nodes = points.map(([x, y]) => ({ x: x * scale, y: y * scale }));
  forceSimulation(nodes)
    .force("collide", forceCollide(CLEARANCE.vertex / 2))
    .stop()
    .tick(points.length > 1000 ? 15 : 40);
  return nodes.map(({ x, y }) => /** @type {Point} */ ([x, y]));
}

/** Turns the long way of the picture to the horizontal, and nearly level edges level. @param {Point[]} points @param {Edge[]} edges */
function level(points, edges) {
  const [cx, cy] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  /** The mean of directions that repeat `fold` times in a turn. @type {(vectors: Point[], fold: number) => {angle: number, agreement: number}} */
  const direction = (vectors, fold) => {
    let [sine, cosine, total] = [0, 0, 0];
    for (const [x, y] of vectors) {
      const weight = x * x + y * y;
      sine += weight * Math.sin(fold * Math.atan2(y, x));
      cosine += weight * Math.cos(fold * Math.atan2(y, x));
      total += weight;
    }
    return { angle: Math.atan2(sine, cosine) / fold, agreement: Math.hypot(sine, cosine) / (total || 1) };
  };
  /** @type {Point[]} */
  const centred = points.map(([x, y]) => [x - cx, y - cy]);
  const long = direction(centred, 2);
  const square = direction(
    edges.map(([u, v]) => [points[u][0] - points[v][0], points[u][1] - points[v][1]]),
    4,
  );
  let angle = long.agreement > 0.05 ? long.angle : Math.atan2(centred[0][1], centred[0][0]) + Math.PI / 2;
  const quarter = Math.PI / 2;
  if (square.agreement > 0.7) angle = square.angle + Math.round((angle - square.angle) / quarter) * quarter;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const mirror = centred[0][0] * cos + centred[0][1] * sin > 0.1 ? -1 : 1;
  return centred.map(([x, y]) => /** @type {Point} */ ([mirror * (x * cos + y * sin), y * cos - x * sin]));
}

/** @param {number[][]} neighbours  of a connected graph @returns {Point[]} */
function arrangeConnected(neighbours) {
  if (neighbours.length <= 2) return neighbours.map((_, v) => [v, 0]);
  const edges = neighbours.flatMap((row, u) =>
    row.filter((v) => u < v).map((v) => /** @type {Edge} */ ([u, v])),
  );
  const small = neighbours.length <= SMALL.vertices && edges.length <= SMALL.edges;
  const layouts = stressLayouts(neighbours, small ? SMALL.attempts : 1).map((points) =>
    spread(points, edges.length),
  );
  if (!small) return level(layouts[0], edges);
  const scores = layouts.map((points) => clutter(clearEdges(points, edges), edges));
  const best = layouts[scores.indexOf(Math.min(...scores))];
  // Halos need room: stretch, within reason, until the shortest edge has its full length.
  const shortest = Math.min(
    ...edges.map(([u, v]) => Math.hypot(best[u][0] - best[v][0], best[u][1] - best[v][1])),
  );
  const scale = Math.min(edges.length < best.length ? 1 : 1.4, 1 / shortest);
  return level(
    best.map(([x, y]) => [x * scale, y * scale]),
    edges,
  );
}

/** The least enlargement at which few long labels overlap. @param {string[]} labels @param {Point[]} points */
function roomForLabels(labels, points) {
  const reaches = lettering(labels).map(({ halfWidth }) => halfWidth);
  const long = [...labels.keys()].filter((v) => reaches[v] > VERTEX_RADIUS).slice(0, LABELS.compared);
  const needs = long.map((u) =>
    Math.max(
      1,
      ...long.map((v) => {
        const [dx, dy] = [0, 1].map((axis) => Math.abs(points[u][axis] - points[v][axis]));
        return u === v ? 1 : Math.min((reaches[u] + reaches[v] + LABELS.gap) / dx, LABELS.height / dy);
      }),
    ),
  );
  return Math.min(LABELS.mostStretch, needs.sort((a, b) => a - b)[Math.floor(0.9 * needs.length)] ?? 1);
}

/** @param {Pick<Drawing, "labels" | "edges">} graph @returns {Point[]} */
export function arrange(graph) {
  const neighbours = adjacency(graph);
  const local = neighbours.map(() => -1);
  const parts = [];
  for (let root = 0; root < neighbours.length; root++) {
    if (local[root] >= 0) continue;
    const members = [...reach(neighbours, root).keys()];
    for (const [i, v] of members.entries()) local[v] = i;
    const points = arrangeConnected(members.map((v) => neighbours[v].map((u) => local[u])));
    const { left, top, right, bottom } = boxAround(points, 0.55);
    parts.push({ members, points, left, top, width: right - left, height: bottom - top });
  }
  parts.sort((a, b) => b.height - a.height);
  const rowWidth = 1.5 * Math.sqrt(parts.reduce((area, part) => area + part.width * part.height, 0));
  /** @type {Point[]} */
  const positions = new Array(neighbours.length);
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { members, points, left, top, width, height } of parts) {
    if (x > 0 && x + width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight, 0];
    rowHeight ||= height;
    const [dx, dy] = [x - left, y - top + (rowHeight - height) / 2];
    for (const [i, v] of members.entries()) {
      positions[v] = [(points[i][0] + dx) * EDGE_LENGTH, (points[i][1] + dy) * EDGE_LENGTH];
    }
    x += width;
  }
  const stretch = roomForLabels(graph.labels, positions);
  const placed = positions.map((point) => snap([stretch * point[0], stretch * point[1]], false));
  return cleared(placed, graph.edges);
}
