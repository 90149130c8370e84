/** What lies under a point. `slack` is how far, in scene units, a pointer may miss. */

/** @import { Drawing, Point } from "../document/drawing.js" */
import { distanceToSegment } from "../scene/geometry.js";
import { VERTEX_RADIUS } from "../scene/shapes.js";

/** @template T @param {T[]} items @param {(item: T) => number} distance @param {number} within */
function nearest(items, distance, within) {
  /** @type {number | null} */
  let found = null;
  let least = within;
  items.forEach((item, index) => {
    const gap = distance(item);
    if (gap <= least) [found, least] = [index, gap];
  });
  return /** @type {number | null} */ (found);
}

/** @param {Drawing} drawing @param {Point} point @param {number} slack */
export const vertexAt = ({ positions }, [x, y], slack = 0) =>
  nearest(positions, (position) => Math.hypot(position[0] - x, position[1] - y), VERTEX_RADIUS + slack);

/** @param {Drawing} drawing @param {Point} point @param {number} slack */
export const edgeAt = ({ positions, edges }, point, slack) =>
  nearest(edges, ([u, v]) => distanceToSegment(point, positions[u], positions[v]), 2 + slack);
