/** Reading a typed edge list: at once where that is safe, and otherwise by Python. */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { App } from "./app.js" */
import { createDrawing } from "../document/drawing.js";
import { parseEdgeLink } from "../document/edge-text.js";

/** @typedef {{drawing: Drawing, notes: string[]}} Typed */

/**
 * Rejects with an InputError that names the line.
 * @param {App} app @param {string} text @param {boolean} link whether the text is that of a link
 * @returns {Promise<Typed>}
 */
export async function askPython({ solving }, text, link = false) {
  const { labels, edges, notes } = await solving.ask({ task: "edges", text, link }, "edges");
  return { drawing: createDrawing({ labels, edges }), notes };
}

/** @param {App} app @param {string} text @returns {Promise<Typed>} */
export async function readEdgeLink(app, text) {
  return parseEdgeLink(text) ?? askPython(app, text, true);
}
