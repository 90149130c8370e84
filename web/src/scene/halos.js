/**
 * Balls. A ball is a set of vertices, not a disc, so its halo hugs its vertices and the edges between
 * them. Balls that share a vertex get halos of different widths, nested like contour lines. A halo fades
 * with the distance from its centre, and is slim along curved or crowded edges, which would else be a tangle.
 */

/** @import { Ball } from "../document/answer.js" */
/** @import { Drawing, Edge, Point } from "../document/drawing.js" */
/** @import { Palette, Tone } from "./palette.js" */
/** @import { Shape } from "./shapes.js" */
import { approximate, brief } from "../document/answer.js";
import { adjacency, reach } from "../document/drawing.js";
import { router } from "./curves.js";
import { isDense, shifted } from "./geometry.js";
import { ballColor, mix } from "./palette.js";
import { badge, textWidth } from "./shapes.js";

/** @typedef {Ball & {tone?: Tone, hue?: number}} PaintedBall  without either, its place in the list picks the colour */
/** @typedef {{members: number[], edges: Edge[]}} Part */
/** @typedef {Part & {level: number, rings: Part[]}} Halo  with a ring for each shade, from the rim inwards */

/** A wider halo would reach the next vertex. */
const DEEPEST_LEVEL = 3;
/** More translucent balls than this are one blur; they keep their badges and light up on request. */
const MOST_TRANSLUCENT = 40;
/** The eye tells no more shades apart. Even the deepest keeps edges legible, and leaves the rim of a halo its tint. */
const SHADING = { steps: 6, depth: 0.5, core: 0.65 };
/** How far a halo reaches from a vertex and from an edge; less where vertices are drawn close together. */
const GIRTH = {
  plain: { vertex: 27, edge: 15, level: 5 },
  tight: { vertex: 21, edge: 10, level: 3 },
  slim: 4,
};

/** Moving a vertex changes no halo. @type {WeakMap<PaintedBall[], Halo[]>} */
const known = new WeakMap();

/** @param {Drawing} drawing @param {PaintedBall[]} balls @returns {Halo[]} */
function halosOf(drawing, balls) {
  if (known.has(balls)) return /** @type {Halo[]} */ (known.get(balls));
  const neighbours = adjacency(drawing);
  const levelsAt = neighbours.map(() => 0);
  const halos = balls.map(({ center, radius }) => {
    const inside = reach(neighbours, center, radius);
    const members = [...inside.keys()];
    const used = members.reduce((bits, v) => bits | levelsAt[v], 0);
    let level = 0;
    while (level < DEEPEST_LEVEL && used & (1 << level)) level++;
    for (const v of members) levelsAt[v] |= 1 << level;
    const edges = members.flatMap((u) =>
      neighbours[u].filter((v) => u < v && inside.has(v)).map((v) => /** @type {Edge} */ ([u, v])),
    );
    return { members, edges, level, rings: ringsOf(inside, edges) };
  });
  known.set(balls, halos);
  return halos;
}

/** @param {Map<number, number>} distances @param {Edge[]} edges @returns {Part[]} */
function ringsOf(distances, edges) {
  const farthest = [...distances.values()].at(-1) ?? 0;
  const steps = farthest > 1 ? Math.min(farthest, SHADING.steps) : 0;
  const shade = (/** @type {number} */ v) =>
    Math.round(steps * (1 - Number(distances.get(v)) / (farthest || 1)));
  /** @type {Part[]} */
  const rings = Array.from({ length: steps + 1 }, () => ({ members: [], edges: [] }));
  for (const v of distances.keys()) rings[shade(v)].members.push(v);
  for (const edge of edges) rings[Math.min(shade(edge[0]), shade(edge[1]))].edges.push(edge);
  return rings;
}

/** How much more of the colour a ring has than the rim. @param {number} shade @param {Part[]} rings */
const depth = (shade, rings) => (SHADING.depth * shade) / (rings.length - 1 || 1);

/** A slim halo shows little of its shades, so its vertices take them too. @param {Drawing} drawing @param {PaintedBall[]} balls @param {Palette} palette @returns {[number, string][]} */
export function vertexTints(drawing, balls, palette) {
  if (balls.length === 0 || (balls.length > 1 && balls[0].intensity)) return [];
  return halosOf(drawing, balls).flatMap(({ members, edges, rings }, index) => {
    if (!isDense(members.length, edges.length)) return [];
    return rings.flatMap((ring, shade) => {
      const tint = mix(colorOf(balls[index], index, palette), palette.vertex, depth(shade, rings));
      return ring.members.map(/** @returns {[number, string]} */ (v) => [v, tint]);
    });
  });
}

/** @param {PaintedBall} ball @param {number} index @param {Palette} palette */
export function colorOf(ball, index, palette) {
  return ball.tone ? palette[ball.tone] : ballColor(palette, ball.hue ?? (ball.intensity ? 0 : index));
}

/** @param {Drawing} drawing @param {PaintedBall[]} balls @param {Palette} palette @param {boolean} [tight] @returns {Shape[]} */
export function haloShapes(drawing, balls, palette, tight) {
  if (balls.length === 0 || (balls.length > MOST_TRANSLUCENT && balls[0].intensity)) return [];
  const halos = halosOf(drawing, balls);
  const { positions } = drawing;
  const [route, girth] = [router(drawing), tight ? GIRTH.tight : GIRTH.plain];
  const widestFirst = [...halos.keys()].sort((a, b) => halos[b].level - halos[a].level);
  return widestFirst.flatMap((index) => {
    const { members, edges, level, rings } = halos[index];
    const { center, intensity } = balls[index];
    const color = colorOf(balls[index], index, palette);
    if (intensity && balls.length > 1) {
      const opacity = 1.5 * palette.tint * approximate(intensity);
      const segments = (edges.length ? edges : [/** @type {Edge} */ ([center, center])]).map(route);
      return [{ kind: "lines", segments, color, width: 2 * girth.vertex - 4, opacity }];
    }
    const crowded = isDense(members.length, edges.length);
    /** @type {(vertices: number[], some: Edge[], share: number, grow?: number) => Shape[]} */
    const layer = (vertices, some, share, grow = 0) => {
      const [paint, wider, segments] = [
        mix(color, palette.paper, share),
        girth.level * level + grow,
        some.map(route),
      ];
      const slim = segments.filter((segment) => crowded || segment.length > 2);
      const broad = crowded ? [] : segments.filter((segment) => segment.length === 2);
      return [
        {
          kind: "dots",
          points: vertices.map((v) => positions[v]),
          radius: girth.vertex + wider,
          fill: paint,
        },
        {
          kind: "lines",
          segments: broad,
          color: paint,
          width: 2 * (girth.edge + wider) * (share > palette.tint && !grow ? SHADING.core : 1),
        },
        ...(slim.length && !grow
          ? [/** @type {Shape} */ ({ kind: "lines", segments: slim, color: paint, width: 2 * GIRTH.slim })]
          : []),
      ];
    };
    const shades = rings
      .slice(1)
      .map((ring, i) => layer(ring.members, ring.edges, palette.tint + depth(i + 1, rings)));
    return [layer(members, edges, 0.65, 1.5), layer(members, edges, palette.tint), ...shades].flat();
  });
}

/** The radius, written at each centre. @param {Point[]} positions @param {PaintedBall[]} balls @param {Palette} palette */
export function radiusBadges(positions, balls, palette) {
  /** @type {Map<number, number>} */
  const stacked = new Map();
  return balls.flatMap((ball, index) => {
    const row = stacked.get(ball.center) ?? 0;
    stacked.set(ball.center, row + 1);
    const look = { fill: colorOf(ball, index, palette), color: palette.paper, rim: palette.paper };
    if (ball.intensity) {
      const text = `${brief(ball.intensity)} × r${ball.radius}`;
      return badge(shifted(positions[ball.center], 0, -22 - 16 * row), { text }, { ...look, size: 9.5 });
    }
    const words = { text: `${ball.radius}` };
    return badge(shifted(positions[ball.center], 14 + textWidth(words, 6), -17 - 20 * row), words, look);
  });
}
