/** The commands that change the drawing or the view of it. */

/** @import { Command } from "../app/command.js" */
/** @import { IconNode } from "lucide" */
/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Edge } from "../document/drawing.js" */
import * as icons from "lucide";
import { layOutAgain } from "../app/opening.js";
import { NOTHING } from "../app/store.js";
import { addEdges, addVertex, EMPTY, inBox, move, remove, snap } from "../document/drawing.js";
import { vertexAt } from "./hit.js";
import { sizeOf } from "./taps.js";

/** The selection, or else the vertex under the keyboard's cursor. @param {State} state */
function subject(state) {
  const { selection, cursor } = state;
  const vertex = cursor && vertexAt(state, cursor);
  return sizeOf(selection) > 0 || vertex === null ? selection : { vertices: [vertex], edges: [] };
}

/** Joins the selected vertices to each other, or to the cursor, where there may be no vertex yet. @param {App} app */
function join({ store }) {
  const { drawing, cursor, selection } = store.state;
  const { vertices } = selection;
  const target = cursor && vertexAt(store.state, cursor);
  if (!cursor || (target !== null && vertices.includes(target))) {
    const pairs = vertices.flatMap((u, i) => vertices.slice(0, i).map((v) => /** @type {Edge} */ ([v, u])));
    store.edit(() => addEdges(drawing, pairs), { selection: NOTHING });
  } else {
    const joined = () =>
      target === null
        ? addVertex(drawing, cursor, vertices)
        : addEdges(
            drawing,
            vertices.map((v) => [v, target]),
          );
    store.edit(joined, { selection: { vertices: [target ?? drawing.labels.length], edges: [] } });
  }
}

/** A view that was fitted to one graph is fitted to the one that comes back. @param {App} app @param {"undo" | "redo"} way */
function travel({ store, stage }, way) {
  store[way]();
  const { drawing, lens } = store.state;
  if (stage.following || !lens.all(drawing.positions).some((point) => inBox(stage.camera.box, point)))
    stage.fit();
}

/** @param {State["tool"]} name @param {string} label @param {IconNode} icon @param {string} key @returns {Command} */
const tool = (name, label, icon, key) => ({
  label,
  icon,
  keys: [key],
  run: ({ store }) => store.set({ tool: name }),
  pressed: (state) => state.tool === name,
  enabled: ({ reading }) => !reading,
});

/** @param {State} state */
const hasVertices = (state) => state.drawing.labels.length > 0;
/** Joining more than this many vertices to each other would pass the limit on edges. */
const MOST_JOINED = 600;

/** @type {Record<string, Command>} */
export const EDITING = {
  edit: {
    label: "Edit",
    icon: icons.Pencil,
    keys: ["I"],
    run: ({ store, stage }) => {
      store.set({ reading: false });
      if (!stage.editable) store.configure({ view: "answer" });
      if (stage.following) stage.fit();
    },
    enabled: ({ reading, presenting, lesson }) => reading && !presenting && !lesson,
  },
  draw: tool("draw", "Draw", icons.Pencil, "D"),
  move: tool("move", "Move", icons.Move, "M"),
  erase: tool("erase", "Erase", icons.Eraser, "E"),
  undo: {
    label: "Undo",
    icon: icons.Undo2,
    keys: ["Ctrl+Z"],
    run: (app) => travel(app, "undo"),
    enabled: (_, { store }) => store.history.canUndo,
    inEmbeds: true,
  },
  redo: {
    label: "Redo",
    icon: icons.Redo2,
    keys: ["Ctrl+Shift+Z", "Ctrl+Y"],
    run: (app) => travel(app, "redo"),
    enabled: (_, { store }) => store.history.canRedo,
    inEmbeds: true,
  },
  selectAll: {
    label: "Select all",
    keys: ["Ctrl+A"],
    run: ({ store }) =>
      store.set({ selection: { vertices: [...store.state.drawing.labels.keys()], edges: [] } }),
    enabled: (_, { stage }) => stage.editable,
  },
  deselect: {
    label: "Deselect",
    icon: icons.X,
    keys: ["Escape"],
    run: ({ store }) => store.set({ selection: NOTHING }),
  },
  join: {
    label: "Join",
    icon: icons.Spline,
    keys: ["J"],
    run: join,
    enabled: ({ selection: { vertices }, cursor }, { stage }) =>
      stage.editable && vertices.length >= (cursor ? 1 : 2) && vertices.length <= MOST_JOINED,
  },
  rename: {
    label: "Rename",
    icon: icons.TextCursorInput,
    keys: ["R", "F2"],
    run: ({ store }) => store.set({ renaming: subject(store.state).vertices[0] }),
    enabled: (state, { stage }) => stage.editable && subject(state).vertices.length === 1,
  },
  remove: {
    label: "Delete",
    icon: icons.Trash2,
    keys: ["Delete", "Backspace"],
    run: ({ store }) => {
      const { vertices, edges } = subject(store.state);
      store.edit((drawing) => remove(drawing, vertices, edges));
    },
    enabled: (state, { stage }) => stage.editable && sizeOf(subject(state)) > 0,
  },
  clear: {
    label: "Clear",
    icon: icons.FilePlus2,
    keys: ["Shift+C"],
    run: ({ store, stage }) => {
      // An empty canvas is of use only where one can draw.
      if (!stage.editable) store.configure({ view: "answer" });
      store.edit(() => EMPTY, { tool: "draw" });
      stage.fit();
    },
    enabled: (state) => hasVertices(state) && !state.presenting && !state.reading,
  },
  snap: {
    label: "Snap to grid",
    icon: icons.Magnet,
    keys: ["G"],
    run: ({ store }) => {
      const snapping = !store.state.snapping;
      const vertices = snapping ? store.state.selection.vertices : [];
      store.edit(
        (drawing) => (vertices.length ? move(drawing, vertices, (point) => snap(point, true)) : drawing),
        { snapping },
      );
    },
    pressed: (state) => state.snapping,
    enabled: ({ reading }) => !reading,
  },
  layout: {
    label: "Lay out again",
    icon: icons.WandSparkles,
    keys: ["L"],
    run: layOutAgain,
    enabled: (state) => hasVertices(state) && !state.reading,
  },
  text: {
    label: "Edge list",
    icon: icons.List,
    keys: ["T"],
    run: ({ store }) => store.set({ showText: !store.state.showText }),
    pressed: (state) => state.showText,
    enabled: ({ lesson }) => !lesson,
  },
  zoomIn: {
    label: "Zoom in",
    icon: icons.Plus,
    keys: ["+", "="],
    run: ({ stage }) => stage.zoomBy(1.25),
    inEmbeds: true,
  },
  zoomOut: {
    label: "Zoom out",
    icon: icons.Minus,
    keys: ["-"],
    run: ({ stage }) => stage.zoomBy(0.8),
    inEmbeds: true,
  },
  fit: {
    label: "Fit to view",
    icon: icons.Maximize,
    keys: ["F"],
    run: ({ stage }) => stage.fit(),
    inEmbeds: true,
  },
};
