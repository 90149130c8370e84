/**
 * A scene is a list of these shapes, painted in order. Lines have round ends, and one shape's lines
 * are one stroke, so a translucent shape does not darken where it overlaps itself.
 *
 * @typedef {{kind: "lines", segments: Segment[], color: string, width: number, dashed?: boolean, opacity?: number, behind?: number}} Lines  `behind` text of that size, and of no use without it
 * @typedef {{kind: "dots", points: Point[], radius: number, fill?: string, stroke?: string, width?: number, dashed?: boolean}} Dots
 * @typedef {{kind: "polygon", points: Point[], fill: string, stroke: string, width: number, dashed?: boolean}} Polygon
 * @typedef {{kind: "text", at: Point, text: string, sub?: string, size: number, color: string}} Text  centred on `at`
 * @typedef {Lines | Dots | Polygon | Text} Shape
 */

/** @import { Box, Point } from "../document/drawing.js" */
/** @import { Segment } from "./curves.js" */
/** @import { Palette } from "./palette.js" */
import { boxAround } from "../document/drawing.js";
import { flattened } from "./curves.js";
import { shifted } from "./geometry.js";

/** Holds three characters. */
export const VERTEX_RADIUS = 15;
/** Characters; a longer label would cover several vertices. */
const LONGEST_LABEL = 40;
/** With round ends, dashes and gaps look alike. */
export const DASH = [5, 6];
export const FONT = "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif";
/** In font sizes: how large and how low a subscript is, and how far the baseline is below the centre. */
export const TYPE = { subSize: 0.72, subDrop: 0.22, baseline: 0.35 };

export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** `v_10` and `v_{10}` get a subscript; every other label is plain text. @param {string} label */
export function splitLabel(label) {
  const match = label.match(/^(\p{L})_(?:(\d+|\p{L})|\{([\p{L}\d,+-]+)\})$/u);
  return match ? { text: match[1], sub: match[2] ?? match[3] } : { text: label, sub: "" };
}

const SUBSCRIPTED =
  /(γb(?:,[fk]|,\d+)?|(?<![^\s([{–·])(?:mp|\p{L})_(?:\d+|\p{L}|\{[\p{L}\d,+-]+\})(?![^\s.,;:)[\]}–]))/u;

/** The runs of a sentence, in which γb, mp_f, v_10 and the like have subscripts. @param {string} sentence */
export const splitSentence = (sentence) =>
  sentence.split(SUBSCRIPTED).map((part, index) => {
    const [text, sub] =
      index % 2 === 0 ? [part, ""] : part.includes("_") ? part.split("_") : ["γ", part.slice(1)];
    return { text, sub: sub.replace(/[{}]/g, "") };
  });

/** An estimate, so that a scene is the same with any font. @param {{text: string, sub?: string}} words @param {number} size */
export function textWidth({ text, sub = "" }, size) {
  let units = sub.length * TYPE.subSize;
  for (const character of text)
    units += character > "\u2e7f" || /[MW@%]/.test(character) ? 1.65 : /[ .,/il:]/.test(character) ? 0.6 : 1;
  return units * size * 0.62;
}

/** A short label sits inside its vertex, a long one below it. @param {string} label */
function lettered(label) {
  const characters = [...label.replace(/\p{Cc}/gu, " ")];
  if (characters.length > LONGEST_LABEL) characters.splice(LONGEST_LABEL - 1, Infinity, "…");
  const words = splitLabel(characters.join(""));
  const fitting = Math.min(17, 25 / textWidth(words, 1));
  const inside = fitting >= 9.5;
  const size = inside ? fitting : 12;
  return { ...words, size, inside, halfWidth: textWidth(words, size) / 2 };
}

/** @type {WeakMap<string[], ReturnType<typeof lettered>[]>} */
const typeset = new WeakMap();

/** @param {string[]} labels */
export function lettering(labels) {
  const letters = typeset.get(labels) ?? labels.map(lettered);
  typeset.set(labels, letters);
  return letters;
}

/** Text on a pill. @param {Point} at @param {{text: string, sub?: string}} words @param {{fill: string, color: string, rim?: string, size?: number}} look @returns {Shape[]} */
export function badge(at, words, { fill, color, rim, size = 12 }) {
  const half = Math.max(0, textWidth(words, size) / 2 - 4);
  /** @type {[Point, Point][]} */
  const segments = [[shifted(at, -half, 0), shifted(at, half, 0)]];
  return [
    ...(rim ? [/** @type {Shape} */ ({ kind: "lines", segments, color: rim, width: 1.5 * size + 2.5 })] : []),
    { kind: "lines", segments, color: fill, width: 1.5 * size, behind: rim ? undefined : size },
    { kind: "text", at, ...words, size, color },
  ];
}

/** The mark of a packed vertex. @param {Point} at @param {number} r @param {Palette} palette @param {number} width @returns {Shape} */
export function diamond(at, r, palette, width) {
  const points = [shifted(at, 0, -r), shifted(at, r, 0), shifted(at, 0, r), shifted(at, -r, 0)];
  return { kind: "polygon", points, fill: palette.packed, stroke: palette.onPacked, width };
}

/** The box that holds all the ink. @param {Shape[]} shapes @param {number} margin @returns {Box} */
export function extent(shapes, margin) {
  /** @type {(points: Point[], dx: number, dy?: number) => Point[]} */
  const corners = (points, dx, dy = dx) => {
    const { left, top, right, bottom } = boxAround(points);
    return points.length
      ? [
          [left - dx, top - dy],
          [right + dx, bottom + dy],
        ]
      : [];
  };
  const points = shapes.flatMap((shape) => {
    if (shape.kind === "lines") return corners(shape.segments.flatMap(flattened), shape.width / 2);
    if (shape.kind === "text") return corners([shape.at], textWidth(shape, shape.size) / 2, shape.size);
    return corners(shape.points, shape.kind === "dots" ? shape.radius : 0);
  });
  return boxAround(points, margin);
}
