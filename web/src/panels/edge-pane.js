/**
 * The edge list as text beside the canvas. Text that is not understood, or not yet, leaves the drawing alone. It stays in
 * the box, also after a reload, until the graph changes.
 */

/** @import { App } from "../app/app.js" */
/** @import { Drawing } from "../document/drawing.js" */
/** @import { Typed } from "../app/typing.js" */
import { arrangeInPlace } from "../app/opening.js";
import { recall, remember } from "../app/storage.js";
import { askPython } from "../app/typing.js";
import { edgeKey, InputError, sameGraph } from "../document/drawing.js";
import { formatEdgeText, parseEdgeText, retype } from "../document/edge-text.js";
import { cleared } from "../layout/clearing.js";
import { byId } from "../widgets/controls.js";

/** Longer than the gap between two keystrokes. */
const PAUSE_MS = 350;

/** Stored ahead of faulty text, to tell which graph it was typed for. @param {Drawing} drawing */
const heading = ({ labels, edges }) => `${JSON.stringify([labels, edges])}\n`;

/** @param {Drawing} drawing @returns {string | null} the faulty text that was typed for this graph */
function keptFor(drawing) {
  const stored = recall("faulty-text");
  return stored?.startsWith(heading(drawing)) ? stored.slice(stored.indexOf("\n") + 1) : null;
}

/** No new edge runs through a vertex, and no new vertex lies on an edge. @param {Drawing} old @param {Drawing} drawing */
function withClearEdges(old, drawing) {
  if (drawing === old) return old;
  const was = new Map(old.labels.map((label, v) => [label, v]));
  const [oldEdges, index] = [
    new Set(old.edges.map(edgeKey)),
    drawing.labels.map((label) => was.get(label) ?? NaN),
  ];
  /** @type {Parameters<typeof cleared>[2]} */
  const isNew = (v, [a, b]) => Number.isNaN(index[v]) || !oldEdges.has(edgeKey([index[a], index[b]]));
  return { ...drawing, positions: cleared(drawing.positions, drawing.edges, isNew) };
}

/** @param {App} app */
export function attachEdgePane(app) {
  const { store } = app;
  const box = /** @type {HTMLTextAreaElement} */ (byId("edge-text"));
  /** The edges that the text already describes. @type {Drawing["edges"] | null} */
  let described = null;
  let timer = 0;
  let turn = 0;
  let seen = false;

  /** @param {string} message @param {boolean} invalid */
  function report(message, invalid) {
    byId("edge-message").textContent = message;
    box.setAttribute("aria-invalid", String(invalid));
  }

  /** @param {Typed} reading */
  function adopt({ drawing: typed, notes }) {
    const old = store.state.drawing;
    const known = new Set(old.labels);
    const fresh = typed.labels.filter((label) => !known.has(label)).length;
    const drawing = withClearEdges(old, retype(old, typed));
    described = drawing.edges;
    if (keptFor(old) !== null) remember("faulty-text", "");
    report(notes.join(" "), false);
    store.edit(() => drawing, drawing === old ? {} : { reading: false });
    if (fresh > 2 && 2 * fresh > typed.labels.length) arrangeInPlace(app);
    else if (fresh > 0) app.stage.fit();
  }

  async function apply() {
    timer = 0;
    const [text, before, mine] = [box.value, store.state.drawing, ++turn];
    const keep = () => remember("faulty-text", heading(before) + text);
    const current = () => mine === turn && box.value === text && sameGraph(store.state.drawing, before);
    try {
      const quick = parseEdgeText(text);
      if ("drawing" in quick) return adopt(quick);
      keep();
      if (store.state.python.phase !== "ready")
        report(`Line ${quick.line} will be read once Python has loaded.`, false);
      const reading = await askPython(app, text);
      if (current()) adopt(reading);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!current()) return;
      report(error.message, true);
      keep();
    }
  }

  function applyNow() {
    if (!timer) return;
    clearTimeout(timer);
    apply();
  }

  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = window.setTimeout(apply, PAUSE_MS);
  });
  box.addEventListener("blur", applyNow);
  // Capturing puts this ahead of the autosave.
  for (const event of ["pagehide", "visibilitychange"]) addEventListener(event, applyNow, { capture: true });
  store.watch(
    ({ drawing, showText }) => [drawing.labels, drawing.edges, showText],
    ({ drawing, showText }) => {
      byId("edge-pane").hidden = !showText;
      const typedHere = drawing.edges === described;
      described = null;
      if (typedHere) return;
      const faulty = app.embedded ? null : keptFor(drawing);
      seen ||= showText;
      if (faulty !== null && !seen) store.set({ showText: true });
      if (!showText) return;
      box.value = faulty ?? formatEdgeText(drawing);
      report("", false);
      if (faulty !== null) apply();
    },
  );
}
