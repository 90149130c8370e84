/** @import { Point } from "../document/drawing.js" */

/** @param {Point} point @param {Point} from @param {Point} to */
export function distanceToSegment([x, y], [ax, ay], [bx, by]) {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - ax - along * dx, y - ay - along * dy);
}

/** @param {Point} a @param {Point} b @param {Point} c */
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Whether segments ab and cd cross away from their ends. @param {Point} a @param {Point} b @param {Point} c @param {Point} d */
export const crosses = (a, b, c, d) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/** @param {Point} point @param {number} dx @param {number} dy @returns {Point} */
export const shifted = ([x, y], dx, dy) => [x + dx, y + dy];

/** With as many edges as a cubic graph has, most drawings have edges that run close by other vertices. @param {number} order @param {number} size */
export const isDense = (order, size) => size >= 1.5 * order;
