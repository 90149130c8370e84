/** What a click, a tap or Enter does at a point of the canvas. */

/** @import { Selection, Store } from "../app/store.js" */
/** @import { Point } from "../document/drawing.js" */
import { NOTHING } from "../app/store.js";
import { addVertex, remove, snap } from "../document/drawing.js";
import { edgeAt, vertexAt } from "./hit.js";

/** @param {Selection} selection */
export const sizeOf = ({ vertices, edges }) => vertices.length + edges.length;

/** @param {Selection} selection @param {keyof Selection} kind @param {number} index @param {boolean} adding @returns {Selection} */
function toggled(selection, kind, index, adding) {
  const had = selection[kind].includes(index);
  if (!adding) return had && sizeOf(selection) === 1 ? NOTHING : { ...NOTHING, [kind]: [index] };
  return {
    ...selection,
    [kind]: had ? selection[kind].filter((other) => other !== index) : [...selection[kind], index],
  };
}

/** @param {Store} store @param {Point} point @param {{slack: number, adding: boolean}} how */
export function tap(store, point, { slack, adding }) {
  const { drawing, selection, tool, snapping } = store.state;
  const vertex = vertexAt(store.state, point, slack);
  const edge = vertex === null ? edgeAt(store.state, point, slack) : null;
  const index = vertex ?? edge;
  if (index !== null) {
    const kind = vertex === null ? "edges" : "vertices";
    const target = { ...NOTHING, [kind]: [index] };
    if (tool === "erase") store.edit(() => remove(drawing, target.vertices, target.edges));
    else store.set({ selection: toggled(selection, kind, index, adding) });
  } else if (sizeOf(selection) > 0) {
    store.set({ selection: NOTHING });
  } else if (tool === "draw" && vertexAt(store.state, snap(point, snapping)) === null) {
    store.edit(() => addVertex(drawing, snap(point, snapping)));
  }
}
