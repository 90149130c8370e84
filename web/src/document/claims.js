/**
 * What a document claims about its graph: the answer, and the still of a view. Anyone can write these,
 * so only their shape is checked here, and the page marks them as saved until Python has replaced them.
 */

/** @import { Answer, Value } from "./answer.js" */
/** @import { Still } from "./format.js" */
/** @import { Check } from "./shape-checks.js" */
import { PARAMETERS } from "./answer.js";
import { LIMITS } from "./drawing.js";
import { below, isPoint, isText, listOf, optional, pair, record } from "./shape-checks.js";

/** @type {Check} */
const isExact = (value) => isText(20_000)(value) && /^\d+(\/[1-9]\d*)?$/.test(value);
/** @type {Check} */
const isTone = (value) => ["focus", "good", "bad"].includes(value);

/** The checks that depend on the number of vertices. @param {number} order */
function checksFor(order) {
  const vertex = below(order);
  /** No true witness has more entries than vertices, and a false one must not be slow to paint. @type {(check: Check) => Check} */
  const few = (check) => (list) => listOf(check)(list) && list.length <= order;
  const ball = record({
    center: vertex,
    radius: below(LIMITS.vertices + 1),
    intensity: optional(isExact),
    tone: optional(isTone),
    hue: optional(below(order)),
  });
  return { vertex, few, balls: few(ball), vertices: few(vertex), edges: listOf(pair(vertex, vertex)) };
}

/** @param {Value} value */
const claim = ({ lower, upper }) => (lower === upper ? { value: lower } : { lower, upper });

/** @param {Answer | null} answer */
export function writeAnswer(answer) {
  if (!answer) return undefined;
  const { multipacking, fractional, broadcast } = answer;
  return {
    multipacking: { ...claim(multipacking), vertices: multipacking.vertices },
    fractional: { ...claim(fractional), weights: fractional.weights, balls: fractional.balls },
    broadcast: { ...claim(broadcast), balls: broadcast.balls },
  };
}

/** @param {any} data @param {number} order @returns {Answer | null} */
export function readAnswer(data, order) {
  const { vertex, few, balls, vertices } = checksFor(order);
  const fits = record({
    multipacking: record({ vertices }),
    fractional: record({ weights: few(pair(vertex, isExact)), balls }),
    broadcast: record({ balls }),
  });
  /** @type {Check} */
  const isRange = ({ value, lower = value, upper = value }) => isExact(lower) && isExact(upper);
  if (!fits(data) || !PARAMETERS.every((name) => isRange(data[name]))) return null;
  /** @param {any} claim */
  const saved = ({ value, ...claimed }) => ({
    lower: value,
    upper: value,
    ...claimed,
    reason: "",
    method: "open",
    saved: "link",
  });
  return {
    multipacking: saved(data.multipacking),
    fractional: saved(data.fractional),
    broadcast: saved(data.broadcast),
  };
}

/** @param {any} data @param {number} order @returns {Still | null} */
export function readStill(data, order) {
  const positions = data?.picture?.redrawing?.positions;
  const { vertex, few, balls, vertices, edges } = checksFor(order);
  const notes = optional(few(pair(vertex, isText(LIMITS.label))));
  const picture = record({
    balls: optional(balls),
    packed: optional(vertices),
    faded: optional(vertices),
    shades: optional(few(pair(vertex, (share) => share > 0 && share <= 1))),
    notes,
    weights: notes,
    marks: optional(listOf(record({ vertices: optional(vertices), edges: optional(edges), tone: isTone }))),
    redrawing: optional(
      record({
        positions: listOf((point) => point === null || isPoint(point), order),
        edges,
        triangles: edges,
      }),
    ),
  });
  if (!record({ picture, sentence: isText(LIMITS.label) })(data)) return null;
  if (!positions) return data;
  // A redrawing may leave vertices out, so nothing else may refer to those.
  const { packed = [], marks = [], redrawing } = /** @type {Still} */ (data).picture;
  const used = [
    packed,
    redrawing?.edges,
    redrawing?.triangles,
    marks.map((mark) => [mark.vertices, mark.edges]),
  ];
  const placed = used.flat(4).every((v) => v === undefined || positions[v]);
  return placed
    ? { sentence: data.sentence, picture: { packed, marks, redrawing, faded: data.picture.faded } }
    : null;
}
