/**
 * From the bytes of a file, or of pasted text, to a document. Python's reader does the work, except for
 * this page's own documents, links, lessons and proofs, which hold more than a graph.
 *
 * @typedef {object} Dialect  how Python read a text; a field that its format does not have is null
 * @property {boolean | null} header
 * @property {boolean | null} counts
 * @property {string | null} separator
 * @property {number[] | null} ends
 * @property {number | null} skip
 *
 * @typedef {{document: Document, format: string, count: number, notes: string[], lesson?: string, dialect?: Dialect}} Reading
 *   For a lesson, `lesson` is the fragment that opens it, and `document` is its first scene.
 */

/** @import { Edge, Point } from "../document/drawing.js" */
/** @import { Document } from "../document/format.js" */
/** @import { Lesson } from "../document/lesson.js" */
/** @import { App } from "./app.js" */
import { InputError, LIMITS } from "../document/drawing.js";
import { readDocument } from "../document/format.js";
import { readLesson } from "../document/lesson.js";
import { toBase64 } from "../document/link.js";
import { DEFAULT_SETTINGS, readSettings } from "../document/settings.js";
import { rescaled } from "../layout/rescale.js";
import { addressOf, lessonAt, lessonFragment } from "./lesson.js";
import { fieldsOf, graphKey, linkedDocument, unknownFields } from "./linked.js";
import { figureDocument } from "./opening.js";

/** A link alone, in embed code, or where an exported figure has it. */
const LINK =
  /^\s*(?:https?:\/\/[^\s#]*)?#(\w+=\S*)\s*$|(?:^\s*<iframe src="|Edit this figure: |tEXtSource\0)https?:\/\/[^\s#]*#([^\s"<]*)/;

/** @param {App} app @param {string} proof @returns {Promise<Reading>} */
async function proofReading(app, proof) {
  const { labels, edges, multipacking, broadcast } = await app.solving.ask({ task: "verify", text: proof });
  // Through the document's own reader, which refuses what the page cannot hold.
  const document = readDocument(
    JSON.stringify({ format: "multipacking", version: 1, labels, edges, settings: { view: "proof" } }),
  );
  const notes = [`The proof holds: mp = ${multipacking} and γb = ${broadcast}.`];
  return { document: { ...document, proof }, format: "proof", count: 1, notes };
}

/** @param {Lesson} lesson @param {string} fragment @returns {Reading} */
function lessonReading({ title, scenes }, fragment) {
  const notes = [
    `It is called “${title}”, and this is its first scene of ${scenes.length}. Your own drawing is kept.`,
  ];
  return { document: scenes[0].document, format: "lesson", count: 1, notes, lesson: fragment };
}

/** @param {App} app @param {Uint8Array} bytes @returns {Promise<Reading | null>} */
async function ownReading(app, bytes) {
  const encoding = { 65534: "utf-16le", 65279: "utf-16be" }[bytes[0] * 256 + bytes[1]];
  const text = new TextDecoder(encoding).decode(bytes);
  if (/^\s*\{/.test(text) && /"format"\s*:\s*"multipacking-lesson"/.test(text)) {
    const lesson = readLesson(text);
    return lessonReading(lesson, lessonFragment(await addressOf(lesson)));
  }
  if (/^\s*\{/.test(text) && /"format"\s*:\s*"multipacking"/.test(text)) {
    return { document: readDocument(text), format: "json", count: 1, notes: [] };
  }
  if (/^\s*\{/.test(text) && /"format"\s*:\s*"multipacking-proof"/.test(text)) return proofReading(app, text);
  const link = text.slice(0, 2_000_000).match(LINK);
  const fragment = link?.[1] ?? link?.[2] ?? "";
  const fields = fieldsOf(fragment);
  const address = fields.get("lesson");
  if (address)
    return lessonReading((await lessonAt(address)).content, `#${fragment.replace(/&(amp;)?embed=1/, "")}`);
  const key = graphKey(fields);
  if (!key) return null;
  const settings = { ...DEFAULT_SETTINGS, ...readSettings(Object.fromEntries(fields)) };
  const document = { settings, ...(await linkedDocument(app, fields, key)) };
  return { document, format: "link", count: 1, notes: [...unknownFields(fields), ...(document.notes ?? [])] };
}

/**
 * @param {App} app @param {Blob} source
 * @param {string} format  empty to detect it
 * @param {number} index  which of the file's graphs
 * @param {object} options  the fields of the dialect that the visitor has set
 * @returns {Promise<Reading>}
 */
export async function readSource(app, source, format, index, options) {
  if (source.size > LIMITS.bytes) throw new InputError(`The page takes up to ${LIMITS.bytes / 1e6} MB.`);
  const buffer = await source.arrayBuffer().catch(() => null);
  if (!buffer) throw new InputError("The browser could not read this file.");
  const bytes = new Uint8Array(buffer);
  const own = ["", "json"].includes(format) && !Object.keys(options).length && (await ownReading(app, bytes));
  if (own) return own;
  const name = source instanceof File ? source.name : "";
  const reply = await app.solving.ask({ task: "read", data: toBase64(bytes), format, index, name, options });
  return readingOf(reply, name.replace(/\.[^.]*$/, ""));
}

/**
 * @param {{labels: string[], edges: Edge[], positions: Point[] | null} & Omit<Reading, "document">} reply  Python's
 * @param {string} name @returns {Reading}
 */
export function readingOf({ labels, edges, positions, ...about }, name) {
  const figure = { labels, edges, positions: positions && rescaled(positions, edges), caption: "" };
  return { ...about, document: figureDocument(figure, name) };
}
