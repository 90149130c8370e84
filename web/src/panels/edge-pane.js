/** The edge list as text beside the canvas. Text that does not parse stays in the box and leaves the drawing alone. */

/** @import { App } from "../app/app.js" */
/** @import { Drawing } from "../document/drawing.js" */
import { arrangeInPlace } from "../app/opening.js";
import { InputError } from "../document/drawing.js";
import { formatEdgeText, parseEdgeText, retype } from "../document/edge-text.js";
import { byId } from "./widgets.js";

const PAUSE_MS = 350;

/** @param {App} app */
export function attachEdgePane(app) {
  const { store } = app;
  const box = /** @type {HTMLTextAreaElement} */ (byId("edge-text"));
  /** The edges that the text already describes. @type {Drawing["edges"] | null} */
  let described = null;
  let timer = 0;

  /** @param {string} message @param {boolean} invalid */
  function report(message, invalid) {
    byId("edge-message").textContent = message;
    box.setAttribute("aria-invalid", String(invalid));
  }

  function apply() {
    timer = 0;
    try {
      const { drawing: typed, notes } = parseEdgeText(box.value);
      const old = store.state.drawing;
      const known = new Set(old.labels);
      const fresh = typed.labels.filter((label) => !known.has(label)).length;
      const drawing = retype(old, typed);
      described = drawing.edges;
      report(notes.join(" "), false);
      store.edit(() => drawing);
      if (fresh > 2 && 2 * fresh > typed.labels.length) arrangeInPlace(app);
      else if (fresh > 0) app.stage.fit();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(error.message, true);
    }
  }

  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = window.setTimeout(apply, PAUSE_MS);
  });
  box.addEventListener("blur", () => {
    if (!timer) return;
    clearTimeout(timer);
    apply();
  });
  store.watch(
    ({ drawing, showText }) => [drawing.labels, drawing.edges, showText],
    ({ drawing, showText }) => {
      byId("edge-pane").hidden = !showText;
      const typedHere = drawing.edges === described;
      described = null;
      if (!showText || typedHere) return;
      box.value = formatEdgeText(drawing);
      report("", false);
    },
  );
}
