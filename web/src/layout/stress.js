/**
 * Stress layout of a connected graph: distances on the page imitate distances in the graph, which
 * keeps balls compact. Solved by stochastic descent (Zheng, Pawar and Goodman, 2018) from a start
 * given by distances to a few far-apart pivots. One unit is one edge.
 */

/** @import { Point } from "../document/drawing.js" */
import { reach } from "../document/drawing.js";

/** Up to this order, terms for all pairs take a fraction of a second. */
const ALL_PAIRS_UP_TO = 300;
/** Beyond it, this many far vertices keep the overall shape; more change little. */
const PIVOTS = 40;
/** And this many near ones the local shape, in time linear in the order. */
const NEAR_VERTICES = 30;

/** Seeded, so that a link always gets the same picture. @param {number} seed */
function randomSource(seed) {
  let state = seed * 7919 + 17;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Far-apart vertices, each with its distance to every vertex. @param {number[][]} neighbours */
function pivots(neighbours) {
  const nearest = neighbours.map(() => Infinity);
  const chosen = [];
  for (let vertex = 0; chosen.length < Math.min(PIVOTS, neighbours.length); ) {
    const distances = new Float64Array(neighbours.length);
    for (const [v, distance] of reach(neighbours, vertex)) {
      distances[v] = distance;
      nearest[v] = Math.min(nearest[v], distance);
    }
    chosen.push({ vertex, distances });
    vertex = nearest.indexOf(Math.max(...nearest));
  }
  return chosen;
}

/** Pivot MDS: the two main axes of the centred squared distances. @param {Float64Array[]} columns */
function mainAxes(columns) {
  /** @type {(a: Float64Array, b: Float64Array) => number} */
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const squares = columns.map((column) => {
    const mean = dot(column, column) / column.length;
    return column.map((distance) => distance ** 2 - mean);
  });
  const means = squares[0].map(
    (_, v) => squares.reduce((sum, column) => sum + column[v], 0) / squares.length,
  );
  const centred = squares.map((column) => column.map((value, v) => value - means[v]));
  const random = randomSource(0);
  /** @type {Float64Array[]} */
  const axes = [];
  while (axes.length < 2) {
    let axis = means.map(() => random() - 0.5);
    for (let round = 0; round < 15; round++) {
      const loads = centred.map((column) => dot(column, axis));
      axis = axis.map((_, v) => centred.reduce((sum, column, p) => sum + loads[p] * column[v], 0));
      for (const other of axes) {
        const overlap = dot(axis, other);
        axis = axis.map((value, v) => value - overlap * other[v]);
      }
      const length = Math.sqrt(dot(axis, axis)) || 1;
      axis = axis.map((value) => value / length);
    }
    axes.push(axis);
  }
  return axes;
}

/**
 * A term pulls `u`, and `v` too if it is mutual, towards their distance in the graph.
 * @typedef {{u: number, v: number, distance: number, weight: number, mutual: boolean}} Term
 * @param {number[][]} neighbours @param {ReturnType<typeof pivots>} far @returns {Term[]}
 */
function termsOf(neighbours, far) {
  const order = neighbours.length;
  const all = order <= ALL_PAIRS_UP_TO;
  /** @type {Term[]} */
  const terms = [];
  neighbours.forEach((row, u) => {
    const radius = all ? Infinity : row.length < NEAR_VERTICES ? 2 : 1;
    let rank = 0;
    for (const [v, distance] of reach(neighbours, u, radius)) {
      if (!all && distance > 1 && ++rank > NEAR_VERTICES) break;
      if (u < v) terms.push({ u, v, distance, weight: distance ** -2, mutual: true });
    }
    if (all) return;
    for (const { vertex: v, distances } of far) {
      // A pivot stands for its share of the graph, but for no more than lies that near to it.
      const distance = distances[u];
      const weight = Math.min(order / far.length, distance) / distance ** 2;
      if (distance > 2) terms.push({ u, v, distance, weight, mutual: false });
    }
  });
  return terms;
}

/** @param {Point[]} points @param {Term[]} terms @param {number} firstStep @param {() => number} random */
function descend(points, terms, firstStep, random) {
  const rounds = terms.length < 5000 ? 80 : 30;
  for (let round = 0; round < rounds; round++) {
    const step = firstStep * (0.01 / firstStep) ** (round / (rounds - 1));
    for (let i = terms.length - 1; i >= 0; i--) {
      const pick = Math.floor(random() * (i + 1));
      const term = terms[pick];
      terms[pick] = terms[i];
      terms[i] = term;
      const p = points[term.u];
      const q = points[term.v];
      const dx = p[0] - q[0];
      const dy = p[1] - q[1];
      const length = Math.sqrt(dx * dx + dy * dy) || 1e-6;
      const pull = (Math.min(term.weight * step, 1) * (length - term.distance)) / (2 * length);
      p[0] -= pull * dx;
      p[1] -= pull * dy;
      if (term.mutual) {
        q[0] += pull * dx;
        q[1] += pull * dy;
      }
    }
  }
  return points;
}

/** The first layout starts from the pivots, the others at random. @param {number[][]} neighbours @param {number} count */
export function stressLayouts(neighbours, count) {
  const far = pivots(neighbours);
  const terms = termsOf(neighbours, far);
  const width = Math.max(1, ...far.map(({ distances }) => Math.max(...distances)));
  const [xs, ys] = mainAxes(far.map(({ distances }) => distances));
  const scale = (width * Math.sqrt(neighbours.length)) / 4;
  return Array.from({ length: count }, (_, attempt) => {
    const random = randomSource(attempt);
    const guide = attempt === 0 ? scale : 0;
    /** @type {Point[]} */
    const start = neighbours.map((_, v) => [xs[v] * guide + random() / 2, ys[v] * guide + random() / 2]);
    return descend(start, terms, width ** 2, random);
  });
}
