/**
 * The saved document: the JSON of a file, of the autosave and, compressed, of a share link. Every
 * version must open for ever; docs/links.md describes it, and tests/web/frozen/ holds samples.
 *
 * @typedef {{picture: Picture, sentence: string}} Still  what a view showed, to paint before Python has loaded
 * @typedef {object} Document
 * @property {Drawing} drawing
 * @property {Settings} [settings]
 * @property {Answer | null} [answer]
 * @property {Still | null} [still]
 * @property {boolean} [unplaced]  the positions are makeshift, and wait for a layout
 * @property {string} [proof]  the proof file that it was read from
 * @property {string[]} [notes]  what was dropped or guessed in reading it
 */

/** @import { Picture } from "../scene/scene.js" */
/** @import { Answer } from "./answer.js" */
/** @import { Drawing } from "./drawing.js" */
/** @import { Settings } from "./settings.js" */
import { readAnswer, readStill, writeAnswer } from "./claims.js";
import { checkLimits, createDrawing, InputError, isWeight, LIMITS, markings } from "./drawing.js";
import { DEFAULT_SETTINGS, readSettings, writeSettings } from "./settings.js";
import { below, isPoint, isText, listOf, pair } from "./shape-checks.js";

export const VERSION = 1;
export const NEWER = "It was made by a newer version of this page. Reload while online to get that version.";

/** @param {Document} document */
export const writeDocument = (document) => JSON.stringify(documentData(document));

/** @param {Document} document */
export function documentData({ drawing, settings = DEFAULT_SETTINGS, answer = null, still, unplaced }) {
  const { labels, edges, positions, caption, name } = drawing;
  return {
    format: "multipacking",
    version: VERSION,
    labels,
    edges,
    positions: unplaced ? undefined : positions,
    ...markings((key, blank) => (drawing[key].some((mark) => mark !== blank) ? drawing[key] : undefined)),
    caption: caption || undefined,
    name: name || undefined,
    settings: writeSettings(settings),
    answer: writeAnswer(answer),
    still: still ?? undefined,
  };
}

/** @param {any} data @returns {Drawing} */
function readDrawing(data) {
  const { labels, edges } = data;
  if (!Array.isArray(labels) || !Array.isArray(edges))
    throw new InputError("It lacks its labels or its edges.");
  checkLimits(labels.length, edges.length);
  /** @type {(field: string, fits: (item: any) => boolean, expected: string) => void} */
  const each = (field, fits, expected) => {
    const at = data[field].findIndex((/** @type {unknown} */ item) => !fits(item));
    if (at >= 0) throw new InputError(`Entry ${at + 1} of “${field}” is not ${expected}.`);
  };
  /** @type {typeof each} */
  const perVertex = (field, fits, expected) => {
    if (data[field] === undefined) return;
    if (!listOf(() => true, labels.length)(data[field]))
      throw new InputError(`“${field}” needs one entry for each vertex.`);
    each(field, fits, expected);
  };
  const seen = new Set([""]);
  /** @param {string} label */
  const isName = (label) => isText(LIMITS.label)(label) && !seen.has(label) && Boolean(seen.add(label));
  const isVertex = below(labels.length);
  each("labels", isName, `a name of its own with 1 to ${LIMITS.label} characters`);
  each(
    "edges",
    (edge) => pair(isVertex, isVertex)(edge) && edge[0] !== edge[1],
    "a pair of two vertex numbers",
  );
  perVertex("positions", isPoint, "a pair of coordinates");
  perVertex(
    "weights",
    (weight) => typeof weight === "string" && isWeight(weight),
    "a positive number in quotes",
  );
  perVertex("powers", below(LIMITS.vertices + 1), "a power");
  perVertex("picked", (picked) => typeof picked === "boolean", "true or false");
  perVertex("forced", (least) => least === -1 || below(LIMITS.vertices + 1)(least), "a least power, or -1");
  for (const field of ["caption", "name"])
    if (!isText(LIMITS.label)(data[field] ?? "")) throw new InputError(`Its ${field} is not a short text.`);
  return createDrawing(data);
}

/** @param {string} text @returns {any} */
export function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is not complete JSON: ${/** @type {Error} */ (error).message}.`);
  }
}

/** @param {string} text */
export const readDocument = (text) => checkedDocument(parseJson(text));

/** A faulty drawing is refused. A faulty answer or still is left out, as it is recomputed anyway. @param {any} data @returns {Required<Omit<Document, "notes" | "proof">>} */
export function checkedDocument(data) {
  if (data?.format !== "multipacking") throw new InputError("It is not a document of this page.");
  if (Number.isInteger(data.version) && data.version > VERSION) throw new InputError(NEWER);
  if (data.version !== VERSION) throw new InputError("It does not state its version.");
  const drawing = readDrawing(data);
  const order = drawing.labels.length;
  return {
    drawing,
    settings: { ...DEFAULT_SETTINGS, ...readSettings(data.settings ?? {}) },
    answer: readAnswer(data.answer, order),
    still: readStill(data.still, order),
    unplaced: !data.positions,
  };
}
