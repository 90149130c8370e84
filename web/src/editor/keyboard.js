/** The keyboard: shortcuts anywhere, and a cursor that walks the canvas while the canvas has the focus. */

import { attempt, isEnabled } from "../app/command.js";
/** @import { App } from "../app/app.js" */
/** @import { Command } from "../app/command.js" */
/** @import { Point } from "../document/drawing.js" */
import { GRID, move, snap } from "../document/drawing.js";
import { shifted } from "../scene/geometry.js";
import { viewOf } from "../views/index.js";
import { vertexAt } from "./hit.js";
import { tap } from "./taps.js";

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Such as "Ctrl+Shift+Z", with ⌘ counted as Ctrl. @param {KeyboardEvent} event */
function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  const letter = /^[a-z]$/i.test(key);
  const modifiers = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && letter && "Shift"];
  return [...modifiers.filter(Boolean), letter ? key.toUpperCase() : key].join("+");
}

/** @param {App} app @param {KeyboardEvent} event @returns {boolean} whether the key was the cursor's */
function steerCursor(app, event) {
  const { store, stage } = app;
  const { drawing, selection, cursor, lens } = store.state;
  if (stage.redrawn || event.ctrlKey || event.metaKey || event.altKey) return false;
  const { left, top, right, bottom } = stage.camera.box;
  const here = cursor ?? snap(lens.invert([(left + right) / 2, (top + bottom) / 2]), true);
  const vertex = vertexAt(store.state, here);
  const count = drawing.labels.length;
  /** @type {Point} */
  let next = here;
  if (event.key in ARROWS) {
    const [dx, dy] = lens.invert(ARROWS[event.key]).map((step) => Math.sign(step) * GRID);
    const carried = !(event.shiftKey && stage.movable)
      ? []
      : selection.vertices.length || vertex === null
        ? selection.vertices
        : [vertex];
    next = carried.length ? shifted(here, dx, dy) : snap(shifted(here, dx, dy), true);
    if (carried.length) store.edit(() => move(drawing, carried, (point) => shifted(point, dx, dy)));
  } else if (/^[np]$/i.test(event.key) && count > 0) {
    const forwards = event.key.toLowerCase() === "n";
    next = drawing.positions[((vertex ?? (forwards ? -1 : 0)) + (forwards ? 1 : count - 1)) % count];
  } else if (event.key === "Enter" || event.key === " ") {
    const own = viewOf(store.state).tap;
    if (own && vertex !== null) own(app, vertex, event.shiftKey);
    else if (stage.editable) tap(store, here, { slack: 4, adding: true });
  } else {
    return false;
  }
  stage.following = false;
  stage.camera.reveal(lens.apply(next));
  store.set({ cursor: next });
  return true;
}

/** @param {App} app @param {Record<string, Command>} commands */
export function listenToKeyboard(app, commands) {
  const { canvas } = app.stage;
  canvas.addEventListener("blur", () => app.store.state.renaming === null && app.store.set({ cursor: null }));
  window.addEventListener("keydown", (event) => {
    const target = /** @type {Element} */ (event.target);
    // A clicker's keys get through from a menu, which keeps the focus after a choice.
    const menus = event.key.startsWith("Page") ? "" : "select, ";
    const typing = target.closest(`${menus}textarea, input:not([type=radio], [type=checkbox], [type=range])`);
    const scrolling = target.closest(".matrix") && event.key in ARROWS;
    if (typing || scrolling || document.querySelector("dialog[open]") || event.defaultPrevented) return;
    const chord = chordOf(event);
    const command = Object.values(commands).find(
      (each) => each.keys?.includes(chord) && isEnabled(each, app),
    );
    // The player has the left and right arrows, until another key has brought the cursor out.
    const stepping = command && !(app.store.state.cursor && event.key in ARROWS);
    if (target === canvas && !stepping && steerCursor(app, event)) {
      event.preventDefault();
    } else if (command) {
      event.preventDefault();
      attempt(app, command.run);
    }
  });
}
