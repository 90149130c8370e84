/** Putting another graph on the canvas. */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { Document } from "../document/format.js" */
/** @import { App } from "./app.js" */
/** @import { Figure } from "./catalogue.js" */
import { createDrawing, LIMITS } from "../document/drawing.js";
import { layOut } from "../layout/client.js";
import { answerOf } from "./catalogue.js";
import { linkTo } from "./sharing.js";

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
  if (!drawing) return false;
  app.store.show(drawing);
  app.stage.fit();
  return true;
}

/** @param {App} app */
export async function layOutAgain(app) {
  const drawing = await arranged(app);
  if (!drawing) return;
  app.store.edit(() => drawing);
  app.stage.fit();
}

/** @param {Figure} figure @param {string} name @returns {Document} */
export function figureDocument(figure, name = "") {
  const positions = figure.positions ?? undefined;
  return {
    drawing: createDrawing({ ...figure, name: name.slice(0, LIMITS.label), positions }),
    answer: answerOf(figure),
    unplaced: !positions,
  };
}

/**
 * Replaces the drawing, as a step that can be undone.
 * @param {App} app @param {Document} document
 * @returns {Promise<boolean>} whether the user has left the drawing alone while it was laid out
 */
export async function openDocument(app, document) {
  const { drawing, settings, answer = null, still = null, unplaced, proof } = document;
  const { store } = app;
  // A graph that is opened during a lesson gets an address of its own, from which Back returns to the lesson.
  if (store.state.lesson) {
    location.assign(await linkTo(document));
    return true;
  }
  store.edit(() => drawing, {
    settings: settings ?? store.state.settings,
    answer,
    still,
    playing: false,
    ...(proof && { proof }),
  });
  app.stage.fit();
  return !unplaced || arrangeInPlace(app);
}

/** Goes on to another example, from which Back returns. @param {App} app @param {Figure} figure @param {string} [name] */
export function openExample(app, figure, name) {
  app.autosave.branch();
  const { settings, lesson } = app.store.state;
  app.store.set({ insists: false });
  // A lesson is left by a link, which needs neither the scene's view nor an answer that the gallery has anyway.
  const view = lesson ? { answer: null } : { settings: { ...settings, step: 0, optimum: 0 } };
  return openDocument(app, { ...figureDocument(figure, name), ...view });
}
