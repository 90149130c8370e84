/** @import { Point } from "./drawing.js" */
import { parseEdgeText } from "./edge-text.js";

/** @type {Record<string, Point>} */
const PLACES = {
  a: [0, 0],
  b: [80, 0],
  c: [160, 0],
  d: [120, -80],
  e: [120, -160],
  f: [120, 80],
  g: [120, 160],
  h: [240, -40],
  i: [320, -80],
  j: [240, 40],
  k: [320, 80],
  l: [400, 120],
  m: [480, 120],
  n: [560, 80],
  o: [520, 200],
  p: [400, -120],
  q: [480, -160],
  r: [480, -80],
};

const { drawing } = parseEdgeText("a-b-c-d-e, c-f-g, b-d, c-h-i, c-j-k-l-m-n, m-o, h-j, i-p-q-r-p");

/** The graph a first visit opens on: small, with balls of different radii. */
export const WELCOME = { ...drawing, positions: drawing.labels.map((label) => PLACES[label]) };
