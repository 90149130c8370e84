/** @import { Edge, Point } from "../document/drawing.js" */
import { boxAround, EDGE_LENGTH, snap } from "../document/drawing.js";

/** The widest picture that can still be fitted to a screen. */
const WIDEST = 400_000;

/**
 * A file's positions, in whatever unit, at the size of ours: the median edge gets the usual length, or
 * more if the vertices need the room.
 * @param {Point[]} points @param {Edge[]} edges @returns {Point[]}
 */
export function rescaled(points, edges) {
  const { left, top, right, bottom } = boxAround(points);
  const span = Math.max(right - left, bottom - top) || 1;
  const lengths = edges.map(([u, v]) => Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]));
  const median = lengths.sort((a, b) => a - b)[lengths.length >> 1] || span;
  const wanted = Math.max(span / median, 1.2 * Math.sqrt(points.length) - 1) * EDGE_LENGTH;
  const scale = Math.min(wanted, WIDEST) / span;
  return points.map(([x, y]) => snap([(x - left) * scale, (y - top) * scale], false));
}
