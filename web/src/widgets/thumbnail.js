/** @import { Figure } from "../app/catalogue.js" */
import { html } from "lit-html";
import { boxAround, createDrawing } from "../document/drawing.js";

/** More lines than this are a blot at this size, and slow to draw. */
const MOST_EDGES = 5000;

/** A small picture of a graph. @param {Figure} figure */
export function thumbnail({ labels, edges, positions }) {
  const points = positions ?? createDrawing({ labels, edges }).positions;
  const { left, top, right, bottom } = boxAround(points, 30);
  const lines = edges.slice(0, MOST_EDGES).map(([u, v]) => `M${points[u]}L${points[v]}`);
  return html`<svg class="thumbnail" aria-hidden="true" viewBox="${left} ${top} ${right - left} ${bottom - top}">
    <path d=${lines.join("")} /><path class="dots" d=${points.map((point) => `M${point}h0`).join("")} /></svg>`;
}
