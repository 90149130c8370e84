/** Putting another graph on the canvas. */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { App } from "./app.js" */
import { InputError } from "../document/drawing.js";
import { parseEdgeText } from "../document/edge-text.js";
import { parseGraph6 } from "../document/graph6.js";
import { WELCOME } from "../document/welcome.js";
import { layOut } from "../layout/client.js";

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

/** @param {App} app */
export function openAddress(app) {
  const fields = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  const [g6, edges] = [fields.get("g6"), fields.get("edges")];
  let drawing = WELCOME;
  try {
    if (g6 !== null) drawing = parseGraph6(g6);
    else if (edges !== null) drawing = parseEdgeText(edges).drawing;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    app.store.alert(`This link cannot be opened. ${error.message}`);
  }
  app.store.show(drawing);
  app.stage.fit();
  if (drawing !== WELCOME) arrangeInPlace(app);
}
