/** The bars that float over the canvas. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { repeat } from "lit-html/directives/repeat.js";
import { isEnabled } from "../app/command.js";
import { adjacency, LIMITS, rename } from "../document/drawing.js";
import { vertexAt } from "../editor/hit.js";
import { sizeOf } from "../editor/taps.js";
import { commandButton, typed } from "../widgets/controls.js";
import { counted, prose } from "../widgets/text.js";
import { COMMANDS } from "./commands.js";

const CLICK = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
const HINTS = {
  draw: `${CLICK} to add a vertex. Drag from one vertex to another to add an edge.`,
  move: "Drag a vertex to move it. Drag across empty space to select several.",
  erase: `${CLICK} or sweep over vertices and edges to delete them.`,
};

/** @param {App} app @param {string[]} names @param {boolean} named */
const buttons = (app, names, named = false) =>
  names.map((name) => commandButton(app, COMMANDS[name], { named }));

/** @param {App} app @param {number} vertex */
function renameBox({ store, stage }, vertex) {
  const { drawing, lens } = store.state;
  const [x, y] = stage.camera.transform.apply(lens.apply(drawing.positions[vertex]));
  /** @param {Event} event @param {boolean} keep */
  const finish = (event, keep) => {
    if (store.state.renaming !== vertex) return;
    const label = typed(event).trim();
    store.set({ renaming: null });
    if (keep) store.edit((current) => rename(current, vertex, label), { selection: store.state.selection });
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if ((event.key !== "Enter" && event.key !== "Escape") || event.isComposing) return;
    event.preventDefault();
    finish(event, event.key === "Enter");
    stage.canvas.focus();
  };
  return keyed(
    vertex,
    html`<input class="rename" aria-label="Name of the vertex" maxlength=${LIMITS.label} autocapitalize="off"
    style="left: ${x}px; top: ${y}px" .value=${drawing.labels[vertex]} ${ref(selectSoon)}
    @keydown=${onKey} @blur=${(/** @type {Event} */ event) => finish(event, true)} />`,
  );
}

/** @param {Element | undefined} input */
function selectSoon(input) {
  if (!(input instanceof HTMLInputElement)) return;
  queueMicrotask(() => {
    input.focus();
    input.select();
  });
}

/** What a screen reader hears as the keyboard's cursor moves. @param {State} state */
function cursorText(state) {
  const { cursor, drawing, selection } = state;
  if (!cursor) return "";
  const vertex = vertexAt(state, cursor);
  if (vertex === null) return `No vertex at ${cursor[0]}, ${cursor[1]}.`;
  const neighbours = adjacency(drawing)[vertex].map((v) => drawing.labels[v]);
  const selected = selection.vertices.includes(vertex) ? ", selected" : "";
  return `Vertex ${drawing.labels[vertex]}${selected}, joined to ${neighbours.join(", ") || "nothing"}.`;
}

/** @param {App} app */
function selectionBar(app) {
  const { selection } = app.store.state;
  const names = ["join", "rename", "remove"].filter((name) => isEnabled(COMMANDS[name], app));
  const what = selection.vertices.length
    ? counted(selection.vertices.length, "vertex", "vertices")
    : counted(selection.edges.length, "edge");
  return html`<div class="bar selection" role="group" aria-label="Selection">
    <span>${what}</span>${buttons(app, names, true)}${buttons(app, ["deselect"])}
  </div>`;
}

/** @param {App} app */
export function canvasBars(app) {
  const { state } = app.store;
  const hearing = app.stage.way?.sentence;
  const announcement = html`<p class="offscreen" role="status">${cursorText(state)} ${state.cursor ? hearing : nothing}</p>`;
  const zoomBar = html`<div class="bar zoom" role="group" aria-label="Zoom">${buttons(app, ["zoomOut", "zoomIn", "fit"])}</div>`;
  if (state.presenting) {
    const names = app.embedded ? ["fullScreen"] : ["fullScreen", "leave"];
    return html`<div class="bar corner" role="group" aria-label="Presentation">${buttons(app, names)}</div>${announcement}`;
  }
  if (app.embedded) return [zoomBar, announcement];
  if (state.lesson) return [state.panned ? zoomBar : nothing, announcement];
  const { editable } = app.stage;
  const hint = hearing ?? (editable && HINTS[state.tool]);
  const tools = state.reading ? ["edit"] : editable ? ["draw", "move", "erase"] : [];
  const history = ["undo", "redo", "clear"].filter((name) => isEnabled(COMMANDS[name], app));
  return html`
    <div class="tools">
      <div class="bar" role="group" aria-label="Tools" ?hidden=${!tools.length}>${buttons(app, tools, true)}</div>
      <div class="bar" role="group" aria-label="Drawing" ?hidden=${!history.length}>${repeat(history, String, (name) => buttons(app, [name], true))}</div>
    </div>
    ${sizeOf(state.selection) && editable ? selectionBar(app) : hint ? html`<p class="hint ${hearing ? "hearing" : ""}">${prose(hint)}</p>` : nothing}
    ${state.panned ? zoomBar : nothing} ${announcement}
    ${state.renaming === null ? nothing : renameBox(app, state.renaming)}`;
}
