/** A matrix of vertices against balls. Pointing at a column lights its ball. */

/** @import { App } from "../app/app.js" */
/** @import { Ball } from "../document/answer.js" */
/** @import { Table } from "../figures/table.js" */
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { prose, vertexName } from "../widgets/text.js";

/** @param {App} app @param {Table} table */
export function matrixTable({ store }, { matrix, beside, below, words = {}, rows, columns }) {
  const { labels } = store.state.drawing;
  /** @type {Ball | undefined} */
  let lit;
  /** @param {Event} event */
  const point = ({ target }) => {
    const cell = /** @type {Element} */ (target).closest("td, th");
    const ball = cell instanceof HTMLTableCellElement ? matrix.columns[cell.cellIndex - 1] : undefined;
    if (ball !== lit) store.set({ spotlight: ball ? { balls: [{ ...ball, tone: "focus" }] } : null });
    lit = ball;
  };
  const leave = () => {
    lit = undefined;
    store.set({ spotlight: null });
  };
  /** @param {Ball} ball */
  const heading = ({ center, radius }) =>
    html`<th scope="col"><button type="button"
      ><span>${vertexName(labels[center])}</span><small><span class="offscreen">radius </span>${radius}</small></button></th>`;
  /** @param {string} entries */
  const cells = (entries) =>
    Array.from(entries, (entry) => (entry === "1" ? html`<td>1</td>` : html`<td class="zero">0</td>`));
  const current = new Set(columns);
  return html`<div class="matrix" tabindex="0" role="group" aria-label="Matrix"
    style="--rows: ${matrix.rows.length + below.length}; --columns: ${matrix.columns.length + 2 * beside.length}">
    <table @pointerover=${point} @focusin=${point} @mouseleave=${leave} @focusout=${leave}>
      <colgroup><col />${matrix.columns.map((_, j) => html`<col class=${current.has(j) ? "current" : ""} />`)}</colgroup>
      <thead><tr>
        <th scope="col" class="axes">centre<small>radius</small></th>${guard([matrix], () => matrix.columns.map(heading))}
        ${beside.map(([name]) => html`<th scope="col" class="margin"><small class="word">${words[name]}</small> <i class="math">${name}</i></th>`)}
      </tr></thead>
      <tbody>${matrix.rows.map(
        (v, i) => html`<tr class=${rows.includes(i) ? "current" : ""}>
          <th scope="row">${vertexName(labels[v])}</th>${guard([matrix], () => cells(matrix.entries[i]))}
          ${beside.map(([, values]) => html`<td class="margin">${prose(values[i])}</td>`)}
        </tr>`,
      )}</tbody>
      <tfoot>${below.map(
        ([name, values]) =>
          html`<tr><th scope="row"><small class="word">${words[name]}</small> <i class="math">${name}</i></th>${values.map(
            (value, j) => html`<td class=${current.has(j) ? "current" : ""}>${value}</td>`,
          )}${beside.map(() => html`<td></td>`)}</tr>`,
      )}</tfoot>
    </table>
  </div>`;
}
