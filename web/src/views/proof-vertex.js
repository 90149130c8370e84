/** What a step of a proof says about the vertex that the reader points at. */

/** @import { State } from "../app/store.js" */
/** @import { Drawing } from "../document/drawing.js" */
/** @import { ProofFrame, Row, Scene, Walk } from "./proof-steps.js" */
import { adjacency, reach } from "../document/drawing.js";
import { VERTEX_RADIUS } from "../scene/shapes.js";
import { counted } from "../widgets/text.js";
import { membersOf } from "./proof-steps.js";

/** A longer list of balls is cut short. */
const MOST_NAMED = 12;
/** The tokens around a vertex are given for this many radii. */
const MOST_RADII = 6;

/** The vertex under the keyboard's cursor or the pointer, or else the one that was tapped last. @param {State} state */
export function pointedAt({ cursor, pointed, selection, drawing }) {
  if (!cursor) return pointed ?? selection.vertices.at(-1) ?? null;
  const under = drawing.positions.findIndex(
    ([x, y]) => Math.hypot(x - cursor[0], y - cursor[1]) <= VERTEX_RADIUS,
  );
  return under < 0 ? null : under;
}

/** @param {number} count */
export const times = (count) => (count === 1 ? "once" : count === 2 ? "twice" : `${count} times`);

/** Such as "a, b and c". @param {unknown[]} items */
function inWords(items) {
  const words = items.map(String);
  if (words.length > MOST_NAMED)
    words.splice(MOST_NAMED - 1, Infinity, `${items.length - MOST_NAMED + 1} more`);
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
}

/** @param {Drawing} drawing @param {Walk} walk @param {Row[]} rows @param {number} upTo  how many rows have been counted @param {number} vertex */
function howOftenCounted(drawing, walk, rows, upTo, vertex) {
  const holding = rows.slice(0, upTo).filter((row) => membersOf(drawing, walk, row).has(vertex));
  const [name, finished] = [drawing.labels[vertex], upTo === rows.length];
  if (holding.length === 0)
    return `Vertex ${name} ${finished ? "is not counted" : "has not been counted yet"}.`;
  const total = holding.reduce((sum, row) => sum + row.times, 0);
  /** @param {Row} row */
  const repeats = (row) => (row.times > 1 ? ` (${times(row.times)})` : "");
  const balls = holding.flatMap((row) => {
    if (!row.ball) return [];
    const { center, radius } = row.ball;
    const ambiguous = rows.some((other) => other !== row && other.ball?.center === center);
    return `${drawing.labels[center]}${ambiguous ? ` with radius ${radius}` : ""}${repeats(row)}`;
  });
  const lemmas = holding.flatMap((row) => (row.ball ? [] : `Lemma ${Number(row.lemma) + 1}${repeats(row)}`));
  const sources = [
    balls.length && `by the ${balls.length === 1 ? "ball" : "balls"} centred at ${inWords(balls)}`,
    lemmas.length && `by ${inWords(lemmas)}`,
  ];
  return `Vertex ${name} is counted ${times(total)}${finished ? "" : " so far"}, ${sources.filter(Boolean).join(", and ")}.`;
}

/** @param {Drawing} drawing @param {[number, number][]} tokens @param {number} vertex */
function tokensAround(drawing, tokens, vertex) {
  const distances = reach(adjacency(drawing), vertex, MOST_RADII);
  const radii = Array.from({ length: Math.max(1, ...distances.values()) }, (_, i) => i + 1);
  /** @param {number} radius */
  const within = (radius) =>
    tokens.reduce((sum, [v, amount]) => sum + ((distances.get(v) ?? Infinity) <= radius ? amount : 0), 0);
  const balls =
    radii.length === 1
      ? `The ball of radius 1 around it holds ${within(1)}.`
      : `The balls of radius ${inWords(radii)} around it hold ${inWords(radii.map(within))}.`;
  return `Vertex ${drawing.labels[vertex]} has ${counted(within(0), "token")}. ${balls}`;
}

/** @param {Drawing} drawing @param {NonNullable<Scene["cover"]>} cover @param {number} vertex */
function coveredBy(drawing, cover, vertex) {
  const distances = reach(adjacency(drawing), vertex);
  const centres = cover
    .filter(({ center, radius }) => (distances.get(center) ?? Infinity) <= radius)
    .map(({ center }) => drawing.labels[center]);
  return `Vertex ${drawing.labels[vertex]} lies in the ${centres.length === 1 ? "ball" : "balls"} centred at ${inWords(centres)}.`;
}

/**
 * What the step knows about a vertex. Without a vertex, it invites the reader to point at one. It is empty where
 * pointing would tell nothing.
 * @param {Drawing} drawing @param {Walk} walk @param {ProofFrame} frame @param {number | null} vertex
 */
export function aboutVertex(drawing, walk, frame, vertex) {
  const { rows, tokens, cover, barred = [] } = walk.scenes[frame.scene];
  if (vertex === null || vertex >= drawing.labels.length) {
    const what =
      (rows && "how often it is counted, and by which balls") ??
      (cover && "which ball it lies in") ??
      (tokens?.length && "how many tokens the balls around it hold");
    return what ? `Point at a vertex, or tap it, to see ${what}.` : "";
  }
  const radii = barred.filter(([v]) => v === vertex).map(([, radius]) => radius);
  const name = drawing.labels[vertex];
  return [
    rows && howOftenCounted(drawing, walk, rows, frame.counted ?? rows.length, vertex),
    cover && coveredBy(drawing, cover, vertex),
    tokens?.length && tokensAround(drawing, tokens, vertex),
    radii[0] === 0 && `In this case there is no diamond on vertex ${name}.`,
    radii[0] > 0 &&
      `This case rules out ${radii.length === 1 ? "radius" : "the radii"} ${inWords(radii)} at vertex ${name}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
