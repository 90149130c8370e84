/**
 * Drawing + picture -> shapes. The canvas and every exported figure paint this one list.
 *
 * @typedef {object} Picture  what a view lays over the graph; Python sends these for steps too
 * @property {PaintedBall[]} [balls]
 * @property {number[]} [packed]  drawn as diamonds
 * @property {[number, string][]} [notes]  text under a vertex
 * @property {[number, string][]} [weights]  notes in the colour of a packing
 * @property {{vertices?: number[], edges?: Edge[], tone: Tone}[]} [marks]  rings and heavy edges; "bad" is dashed
 * @property {number[]} [faded]
 * @property {[number, number][]} [shades]  vertices, each with how strongly it is filled, up to 1
 * @property {Redrawing} [redrawing]
 * @property {boolean} [tight]  the vertices are drawn close together
 *
 * @typedef {object} Redrawing  another graph on some of the same vertices, shown in place of the drawing
 * @property {(Point | null)[]} positions
 * @property {Edge[]} edges
 * @property {Edge[]} triangles  the foot and the tip of each branch
 */

/** @import { Drawing, Edge, Point } from "../document/drawing.js" */
/** @import { Router } from "./curves.js" */
/** @import { PaintedBall } from "./halos.js" */
/** @import { Palette, Tone } from "./palette.js" */
/** @import { Shape } from "./shapes.js" */
import { router } from "./curves.js";
import { shifted } from "./geometry.js";
import { colorOf, haloShapes, radiusBadges, vertexTints } from "./halos.js";
import { mix } from "./palette.js";
import { badge, diamond, lettering, VERTEX_RADIUS } from "./shapes.js";

/** Half the diagonal of the diamond that holds a vertex's circle. */
const DIAMOND = 22;

/** @param {Point[]} positions @param {Edge[]} edges @returns {[Point, Point][]} */
export const segmentsOf = (positions, edges) => edges.map(([u, v]) => [positions[u], positions[v]]);

/** @param {Router} route @param {Edge[]} edges @param {Picture} picture @param {Palette} palette @returns {Shape[]} */
function edgeShapes(route, edges, { faded = [], marks = [] }, palette) {
  const gone = new Set(faded);
  const faint = gone.size ? edges.filter(([u, v]) => gone.has(u) || gone.has(v)) : [];
  const plain = gone.size ? edges.filter(([u, v]) => !gone.has(u) && !gone.has(v)) : edges;
  /** @type {(some: Edge[], color: string, width: number) => Shape} */
  const lines = (some, color, width) => ({ kind: "lines", segments: some.map(route), color, width });
  return [
    lines(faint, palette.faint, 1.25),
    lines(plain, palette.edge, 1.75),
    ...marks.map(({ edges = [], tone }) => lines(edges, palette[tone], 5)),
  ];
}

/** @param {Drawing} drawing @param {Point[]} positions @param {Picture} picture @param {Palette} palette @returns {Shape[]} */
function vertexShapes(drawing, positions, { balls = [], packed = [], faded = [], shades = [] }, palette) {
  const { labels } = drawing;
  const [diamonds, gone] = [new Set(packed), new Set(faded)];
  const centres = new Map(balls.map((ball, index) => [ball.center, colorOf(ball, index, palette)]));
  const shown = [...labels.keys()].filter((v) => positions[v]);
  const round = shown.filter((v) => !diamonds.has(v) && !centres.has(v));
  /** @type {(vertices: number[], fill: string, stroke: string) => Shape} */
  const dots = (vertices, fill, stroke) => {
    const points = vertices.map((v) => positions[v]);
    return { kind: "dots", points, radius: VERTEX_RADIUS, fill, stroke, width: 1.75 };
  };
  /** @type {Shape[]} */
  const shapes = [
    dots(
      round.filter((v) => gone.has(v)),
      palette.paper,
      palette.faint,
    ),
    dots(
      round.filter((v) => !gone.has(v)),
      palette.vertex,
      palette.ink,
    ),
  ];
  /** @type {Map<string, number[]>} */
  const fills = new Map();
  const shaded = shades.map(
    ([v, share]) => /** @type {[number, string]} */ ([v, mix(palette.packed, palette.vertex, share)]),
  );
  for (const [v, fill] of [...vertexTints(drawing, balls, palette), ...shaded])
    fills.get(fill)?.push(v) ?? fills.set(fill, [v]);
  for (const [fill, vertices] of fills) shapes.push(dots(vertices, fill, palette.ink));
  for (const v of packed)
    shapes.push(diamond(positions[v], centres.has(v) ? DIAMOND + 4 : DIAMOND, palette, 1.75));
  for (const [v, color] of centres) shapes.push(dots([v], color, color));
  const letters = lettering(labels);
  const filled = new Set([...packed, ...shades.filter(([, share]) => share === 1).map(([v]) => v)]);
  for (const v of shown) {
    const { text, sub, size, inside } = letters[v];
    const ink = gone.has(v) ? mix(palette.ink, palette.paper, 0.5) : palette.ink;
    if (inside) {
      const color = centres.has(v) ? palette.paper : filled.has(v) ? palette.onPacked : ink;
      shapes.push({ kind: "text", at: positions[v], text, sub, size, color });
    } else {
      shapes.push(...badge(shifted(positions[v], 0, 30), { text, sub }, { fill: palette.paper, color: ink }));
    }
  }
  return shapes;
}

/** @param {string[]} labels @param {Point[]} positions @param {Picture} picture @param {Palette} palette */
function noteShapes(labels, positions, { notes = [], weights = [] }, palette) {
  const letters = lettering(labels);
  /** @type {(entries: [number, string][], look: Parameters<typeof badge>[2]) => Shape[]} */
  const under = (entries, look) =>
    entries.flatMap(([v, text]) =>
      badge(shifted(positions[v], 0, letters[v].inside ? 24 : 48), { text }, look),
    );
  return [
    ...under(notes, { fill: palette.paper, color: palette.ink, rim: palette.faint, size: 10 }),
    ...under(weights, { fill: palette.packed, color: palette.onPacked, rim: palette.paper, size: 10 }),
  ];
}

/** The shadows that branches cast on the path. @param {Point[]} positions @param {Edge[]} branches @param {Palette} palette @returns {Shape[]} */
function triangleShapes(positions, branches, palette) {
  const fill = mix(palette.balls[0], palette.paper, palette.tint / 2);
  const triangles = segmentsOf(positions, branches).map(([foot, tip]) => {
    const [dx, dy] = [tip[0] - foot[0], tip[1] - foot[1]];
    return [shifted(foot, dy, -dx), tip, shifted(foot, -dy, dx)];
  });
  const sides = triangles.flatMap((corners) =>
    segmentsOf(corners, [
      [0, 1],
      [2, 1],
    ]),
  );
  return [
    ...triangles.map(
      /** @returns {Shape} */ (points) => ({ kind: "polygon", points, fill, stroke: fill, width: 1 }),
    ),
    { kind: "lines", segments: sides, color: palette.balls[0], width: 1.5, dashed: true },
  ];
}

/** @param {Drawing} drawing @param {Picture} picture @param {Palette} palette @returns {Shape[]} */
export function buildScene(drawing, picture, palette) {
  const { balls = [], marks = [], redrawing } = picture;
  const positions = /** @type {Point[]} */ ((redrawing ?? drawing).positions);
  /** @type {Router} */
  const route = redrawing ? ([u, v]) => [positions[u], positions[v]] : router(drawing);
  return [
    ...haloShapes(drawing, balls, palette, picture.tight),
    ...triangleShapes(positions, redrawing?.triangles ?? [], palette),
    ...edgeShapes(route, (redrawing ?? drawing).edges, picture, palette),
    ...marks.map(
      /** @returns {Shape} */ ({ vertices = [], tone }) => ({
        kind: "dots",
        points: vertices.map((v) => positions[v]),
        radius: VERTEX_RADIUS + 7,
        stroke: palette[tone],
        width: 3,
        dashed: tone === "bad",
      }),
    ),
    ...vertexShapes(drawing, positions, picture, palette),
    ...noteShapes(drawing.labels, positions, picture, palette),
    ...radiusBadges(positions, balls, palette),
  ];
}
