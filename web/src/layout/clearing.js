/** Moving single vertices off the edges that run through them, and leaving the rest of a drawing alone. */

/** @import { Edge, Point } from "../document/drawing.js" */
import { snap } from "../document/drawing.js";
import { distanceToSegment } from "../scene/geometry.js";
import { VERTEX_RADIUS } from "../scene/shapes.js";

/** The least distances from a vertex to an edge and to another vertex. */
const CLEARANCE = { edge: VERTEX_RADIUS + 7, vertex: 3.4 * VERTEX_RADIUS };
/** Vertices times edges. A larger drawing is too crowded to clear, and has its edges curved instead. */
const MOST_WORK = 40_000;
/** Where a vertex may go, the nearest first. */
const STEPS = [28, 40, 56, 80, 110, 150].flatMap((far) =>
  Array.from({ length: 16 }, (_, i) => [
    far * Math.sin((i * Math.PI) / 8),
    -far * Math.cos((i * Math.PI) / 8),
  ]),
);

/**
 * @param {Point[]} given @param {Edge[]} edges
 * @param {(v: number, edge: Edge) => boolean} matters  whether that vertex may not stay on that edge
 */
export function cleared(given, edges, matters = () => true) {
  if (given.length * edges.length > MOST_WORK) return given;
  const points = [...given];
  /** @param {number} v @param {Edge} edge */
  const touches = (v, [a, b]) =>
    a !== v && b !== v && distanceToSegment(points[v], points[a], points[b]) < CLEARANCE.edge;
  /** @param {number} v */
  const isClear = (v) =>
    points.every(
      ([x, y], u) => u === v || Math.hypot(x - points[v][0], y - points[v][1]) >= CLEARANCE.vertex,
    ) &&
    edges.every((edge) => (edge.includes(v) ? points.every((_, u) => !touches(u, edge)) : !touches(v, edge)));
  /** @param {number} v */
  function moveClear(v) {
    const [x, y] = points[v];
    const found = STEPS.some(([dx, dy]) => {
      points[v] = snap([x + dx, y + dy], false);
      return isClear(v);
    });
    if (!found) points[v] = [x, y];
    return found;
  }
  for (const v of points.keys())
    for (const edge of edges) if (touches(v, edge) && matters(v, edge)) [v, ...edge].some(moveClear);
  return points;
}
