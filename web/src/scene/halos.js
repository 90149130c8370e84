/**
 * Balls. A ball is a set of vertices, not a disc, so its halo hugs its vertices and the edges between
 * them. Balls that share a vertex get halos of different widths, nested like contour lines.
 */

/** @import { Ball } from "../document/answer.js" */
/** @import { Drawing, Edge, Point } from "../document/drawing.js" */
/** @import { Palette, Tone } from "./palette.js" */
/** @import { Shape } from "./shapes.js" */
import { approximate, brief } from "../document/answer.js";
import { adjacency, reach } from "../document/drawing.js";
import { shifted } from "./geometry.js";
import { ballColor, mix } from "./palette.js";
import { badge, textWidth } from "./shapes.js";

/** @typedef {Ball & {tone?: Tone, hue?: number}} PaintedBall  without either, its place in the list picks the colour */
/** @typedef {{members: number[], edges: Edge[], level: number}} Halo */

/** A wider halo would reach the next vertex. */
const DEEPEST_LEVEL = 3;
/** More translucent balls than this are one blur; they keep their badges and light up on request. */
const MOST_TRANSLUCENT = 40;

/** Moving a vertex changes neither members nor levels. @type {WeakMap<PaintedBall[], Halo[]>} */
const known = new WeakMap();

/** @param {Drawing} drawing @param {PaintedBall[]} balls @returns {Halo[]} */
function halosOf(drawing, balls) {
  const neighbours = adjacency(drawing);
  const levelsAt = neighbours.map(() => 0);
  return balls.map(({ center, radius }) => {
    const inside = reach(neighbours, center, radius);
    const members = [...inside.keys()];
    const used = members.reduce((bits, v) => bits | levelsAt[v], 0);
    let level = 0;
    while (level < DEEPEST_LEVEL && used & (1 << level)) level++;
    for (const v of members) levelsAt[v] |= 1 << level;
    const edges = members.flatMap((u) =>
      neighbours[u].filter((v) => u < v && inside.has(v)).map((v) => /** @type {Edge} */ ([u, v])),
    );
    return { members, edges, level };
  });
}

/** @param {PaintedBall} ball @param {number} index @param {Palette} palette */
export function colorOf(ball, index, palette) {
  return ball.tone ? palette[ball.tone] : ballColor(palette, ball.hue ?? (ball.intensity ? 0 : index));
}

/** @param {Drawing} drawing @param {PaintedBall[]} balls @param {Palette} palette @returns {Shape[]} */
export function haloShapes(drawing, balls, palette) {
  if (balls.length > MOST_TRANSLUCENT && balls[0].intensity) return [];
  const halos = known.get(balls) ?? halosOf(drawing, balls);
  known.set(balls, halos);
  const { positions } = drawing;
  const widestFirst = [...halos.keys()].sort((a, b) => halos[b].level - halos[a].level);
  return widestFirst.flatMap((index) => {
    const { members, edges, level } = halos[index];
    const { intensity } = balls[index];
    const color = colorOf(balls[index], index, palette);
    const points = members.map((v) => positions[v]);
    const segments = edges.map(([u, v]) => /** @type {[Point, Point]} */ ([positions[u], positions[v]]));
    if (intensity && balls.length > 1) {
      const opacity = 1.5 * palette.tint * approximate(intensity);
      if (segments.length === 0) segments.push([points[0], points[0]]);
      return [{ kind: "lines", segments, color, width: 50, opacity }];
    }
    /** @type {(paint: string, grow: number) => Shape[]} */
    const layer = (paint, grow) => [
      { kind: "dots", points, radius: 27 + 5 * level + grow, fill: paint },
      { kind: "lines", segments, color: paint, width: 2 * (15 + 5 * level + grow) },
    ];
    return [
      ...layer(mix(color, palette.paper, 0.65), 1.5),
      ...layer(mix(color, palette.paper, palette.tint), 0),
    ];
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
