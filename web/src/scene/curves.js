/**
 * The way that each edge takes. One that would pass through a vertex, or that is long and runs over others, is curved.
 *
 * @typedef {[Point, Point] | [Point, Point, Point, Point]} Segment  its ends, and for a cubic curve the control points
 * @typedef {(edge: Edge) => Segment} Router
 */

/** @import { Edge, Point } from "../document/drawing.js" */
import { EDGE_LENGTH, edgeKey } from "../document/drawing.js";
import { crosses } from "./geometry.js";

/** Vertices times edges. Beyond this, routing would not keep up with a drag. */
const MOST_WORK = 600_000;
/** The distances from a vertex's centre at which an edge touches it, and at which it is well clear. */
const CLEARANCE = { least: 19, ample: 32 };
/** A long edge is this many times a short one of its drawing, and of any drawing. */
const LONG = { relative: 2.2, absolute: 2 * EDGE_LENGTH };
/** How far a curve may leave the straight line: up to about a row of a grid. */
const HEIGHTS = [0, 22, -22, 34, -34, 46, -46, 58, -58, 70, -70, 84, -84];
/** A curve may rise within this length, and then run level: so it clears even the first vertex of a long row. */
const RISE = 40;

/** @param {Segment} segment @param {number} t  from 0 to 1 @returns {Point} */
export function along([from, to, first, second], t) {
  const s = 1 - t;
  /** @param {number} axis */
  const at = (axis) =>
    first && second
      ? s ** 3 * from[axis] + 3 * s * t * (s * first[axis] + t * second[axis]) + t ** 3 * to[axis]
      : s * from[axis] + t * to[axis];
  return [at(0), at(1)];
}

/** Points that are close enough to stand for it. @param {Segment} segment @returns {Point[]} */
export const flattened = (segment) =>
  segment.length === 2 ? segment : Array.from({ length: 25 }, (_, i) => along(segment, i / 24));

/** At `x` along a curve of height 1: its height and slope. @param {number} x @param {number} length @param {number} rise */
function profile(x, length, rise) {
  let t = 0.5;
  for (let step = 0.25; step > 0.002; step /= 2) {
    const reached = 3 * (1 - t) * t * ((1 - t) * rise + t * (length - rise)) + t ** 3 * length;
    t += reached < x ? step : -step;
  }
  const speed = 3 * (rise * ((1 - t) ** 2 + t ** 2) + 2 * t * (1 - t) * (length - 2 * rise));
  return { level: 4 * t * (1 - t), slope: (4 - 8 * t) / speed };
}

/**
 * The curve that keeps clearest of the vertices, if the edge needs one.
 * @param {Point[]} positions @param {Edge} edge @param {boolean} long @param {Point} middle  long edges bend towards it
 * @returns {Segment | undefined}
 */
function curve(positions, [u, v], long, middle) {
  const [from, to] = [positions[u], positions[v]];
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [cos, sin] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  /** @param {Point} point */
  const aside = (point) => (point[1] - from[1]) * cos - (point[0] - from[0]) * sin;
  /** @type {{x: number, y: number}[]} */
  const beside = [];
  for (let w = 0; w < positions.length; w++) {
    const x = (positions[w][0] - from[0]) * cos + (positions[w][1] - from[1]) * sin;
    if (
      x > 0 &&
      x < length &&
      w !== u &&
      w !== v &&
      Math.abs(aside(positions[w])) < 1.5 * HEIGHTS[HEIGHTS.length - 2]
    )
      beside.push({ x, y: aside(positions[w]) });
  }
  const straight = Math.min(CLEARANCE.ample, ...beside.map(({ y }) => Math.abs(y)));
  if (!long && straight >= CLEARANCE.least) return undefined;
  // An edge through the middle has no side to prefer, and is followed most easily if it stays straight.
  const side = Math.abs(aside(middle)) < CLEARANCE.least ? 0 : Math.sign(aside(middle));
  const wanted = long ? side * Math.min(length / 7, 48) : 0;
  const options = [length / 3, Math.min(RISE, length / 3)].flatMap((rise) => {
    const near = beside.map(({ x, y }) => ({ y, ...profile(x, length, rise) }));
    return HEIGHTS.map((height) => {
      const gaps = near.map(
        ({ y, level, slope }) => Math.abs(y - height * level) / Math.hypot(1, height * slope),
      );
      const clearance = Math.min(CLEARANCE.ample, ...gaps);
      return { height, rise, clearance, merit: clearance - Math.abs(height - wanted) / 20 };
    });
  });
  const { height, rise, clearance } = options.reduce((best, option) =>
    option.merit > best.merit ? option : best,
  );
  if (clearance < Math.min(straight, CLEARANCE.least)) return undefined;
  /** @param {number} x @returns {Point} */
  const control = (x) => [
    from[0] + x * cos - (4 / 3) * height * sin,
    from[1] + x * sin + (4 / 3) * height * cos,
  ];
  return [from, to, control(rise), control(length - rise)];
}

/** @param {Point[]} positions @param {Edge[]} edges @returns {Map<number, Segment | undefined>} */
function curves(positions, edges) {
  const order = positions.length;
  if (order * edges.length > MOST_WORK) return new Map();
  const lengths = edges.map(([u, v]) =>
    Math.hypot(positions[u][0] - positions[v][0], positions[u][1] - positions[v][1]),
  );
  const short = lengths.toSorted((a, b) => a - b)[edges.length >> 2];
  // A dense graph is best known by its straight lines.
  const limit =
    4 * edges.length < order * (order - 1) ? Math.max(LONG.absolute, LONG.relative * short) : Infinity;
  const middle = /** @type {Point} */ (
    [0, 1].map((axis) => positions.reduce((sum, point) => sum + point[axis], 0) / order)
  );
  return new Map(
    edges.map(([u, v], e) => {
      const long =
        lengths[e] > limit &&
        edges.some(([a, b]) => crosses(positions[u], positions[v], positions[a], positions[b]));
      return [edgeKey([u, v]), curve(positions, [u, v], long, middle)];
    }),
  );
}

/** @type {WeakMap<Point[], {edges: Edge[], found: ReturnType<typeof curves>}>} */
const known = new WeakMap();

/** @param {{positions: Point[], edges: Edge[]}} drawing @returns {Router} */
export function router({ positions, edges }) {
  const kept = known.get(positions);
  const found = kept?.edges === edges ? kept.found : curves(positions, edges);
  known.set(positions, { edges, found });
  return (edge) => found.get(edgeKey(edge)) ?? [positions[edge[0]], positions[edge[1]]];
}
