/** @import { Drawing, Point } from "./drawing.js" */
import { parseEdgeText } from "./edge-text.js";

const { drawing } = /** @type {{drawing: Drawing}} */ (
  parseEdgeText("a-b-c-d-e-f-g-h-i-j-k-l-m, c-n-o, n-p, c-q-r, g-s, g-t, k-u-v, u-w")
);

const XS = [
  -160, -80, 0, 80, 160, 240, 320, 360, 360, 320, 240, 160, 80, 0, -40, 40, -80, -160, 320, 400, 240, 200,
  280,
];
const YS = [
  -80, -40, 0, 0, 0, -40, -80, 0, 80, 160, 200, 200, 200, -80, -160, -160, 40, 80, -160, -120, 280, 360, 360,
];

/**
 * The graph a first visit opens on. It needs balls of different radii, and as a tree it is answered
 * without waiting for SciPy and suits every algorithm.
 */
export const WELCOME = { ...drawing, positions: XS.map((x, v) => /** @type {Point} */ ([x, YS[v]])) };
