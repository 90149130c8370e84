/** What lies under a point. `slack` is how far, in the drawing's units, a pointer may miss. */

/** @import { State } from "../app/store.js" */
/** @import { Point } from "../document/drawing.js" */
import { flattened, router } from "../scene/curves.js";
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

/** @param {State} state @param {Point} point @param {number} slack */
export const vertexAt = ({ drawing, lens }, [x, y], slack = 0) =>
  nearest(
    drawing.positions,
    (position) => Math.hypot(position[0] - x, position[1] - y),
    VERTEX_RADIUS / lens.squeeze + slack,
  );

/** @param {State} state @param {Point} point @param {number} slack */
export function edgeAt({ drawing: { positions, edges }, lens }, point, slack) {
  const [route, at] = [router({ positions: lens.all(positions), edges }), lens.apply(point)];
  /** @param {Point[]} way */
  const distance = (way) => Math.min(...way.slice(1).map((to, i) => distanceToSegment(at, way[i], to)));
  return nearest(edges, (edge) => distance(flattened(route(edge))), 2 + slack * lens.squeeze);
}

/** The vertex that the user points at: by the pointer, by the keyboard's cursor, or by selecting it alone. @param {State} state */
export function pointedVertex(state) {
  const {
    pointed,
    cursor,
    selection: { vertices },
  } = state;
  return cursor ? vertexAt(state, cursor) : (pointed ?? (vertices.length === 1 ? vertices[0] : null));
}
