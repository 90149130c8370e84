/** Putting another graph on the canvas. */

import { createDrawing, InputError, PENDING } from "../document/drawing.js";
import { parseEdgeText } from "../document/edge-text.js";
import { parseGraph6 } from "../document/graph6.js";
import { WELCOME } from "../document/welcome.js";
import { layOut } from "../layout/client.js";
/** @import { Drawing } from "../document/drawing.js" */
/** @import { App } from "./app.js" */
/** @import { Figure } from "./catalogue.js" */
import { exampleFigure } from "./catalogue.js";

/** The drawing laid out, unless the user has moved on meanwhile. @param {App} app @returns {Promise<Drawing | null>} */
async function arranged({ store }) {
  const before = store.state.drawing;
  try {
    const positions = await layOut(before);
    return store.state.drawing.positions === before.positions ? { ...store.state.drawing, positions } : null;
  } catch (error) {
    store.alert(/** @type {Error} */ (error).message);
    return null;
  }
}

/** Finishes a change that brought a graph without positions; it is no step of its own to undo. @param {App} app */
export async function arrangeInPlace(app) {
  const drawing = await arranged(app);
  if (!drawing) return;
  app.store.show(drawing);
  app.stage.fit();
}

/** @param {App} app */
export async function layOutAgain(app) {
  const drawing = await arranged(app);
  if (!drawing) return;
  app.store.edit(() => drawing);
  app.stage.fit();
}

/** Replaces the drawing, as a step that can be undone. @param {App} app @param {Figure} figure */
export function openFigure(app, { positions, ...parts }) {
  app.store.edit(() => createDrawing({ ...parts, positions: positions ?? undefined }));
  app.store.configure({ step: 0 });
  app.stage.fit();
  if (!positions) arrangeInPlace(app);
}

/** @param {App} app @param {URLSearchParams} fields @returns {Promise<Figure>} */
async function linkedFigure({ solving }, fields) {
  const [g6, edges, family, example] = ["g6", "edges", "family", "example"].map((key) => fields.get(key));
  if (g6 !== null) return { ...parseGraph6(g6), positions: null };
  if (edges !== null) return { ...parseEdgeText(edges).drawing, positions: null };
  if (family !== null) return solving.ask({ task: "family", spec: family });
  return example === null ? WELCOME : exampleFigure(example);
}

/** @param {App} app */
export async function openAddress(app) {
  const fields = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  app.store.show(PENDING);
  try {
    openFigure(app, await linkedFigure(app, fields));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    app.store.alert(`This link cannot be opened. ${error.message}`);
  }
}
