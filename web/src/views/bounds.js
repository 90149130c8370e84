/**
 * The chain of bounds, each with its witness, and the table of uniform weights.
 *
 * @typedef {{key: string, name: string, statement: string, sentence: string, picture: Picture | null}} Bound
 * @typedef {{radius: number, center: number, size: number, weight: string, least: boolean}} Uniform
 */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { counted, listed, prose, vertexName } from "../widgets/text.js";
import { detailStatus } from "./detail.js";
import { pointingChip } from "./witnesses.js";

/** @param {App} app @param {Bound} bound */
function boundCard({ store }, { key, name, statement, sentence, picture }) {
  const shown = key === store.state.settings.bound;
  return html`<li class="card bound">
    <h2>${prose(name)}${
      picture
        ? html`<button type="button" class="small" aria-label="Show: ${name}" aria-pressed=${shown}
            @click=${() => store.configure({ bound: key })}>Show</button>`
        : nothing
    }</h2>
    <p class="math">${prose(statement)}</p>
    <p class="definition">${prose(sentence)}</p>
  </li>`;
}

/** @param {App} app @param {Uniform[]} rows */
function uniformTable(app, rows) {
  const { labels } = app.store.state.drawing;
  return html`<section class="card">
    <h2>Uniform weights</h2>
    <p class="definition">Suppose that all vertices have the same weight. A ball of radius <i>r</i> may hold a total weight
      of <i>r</i>, so the largest such ball limits each vertex to <i>w</i>(<i>r</i>) = <i>r</i> / (its number of vertices).
      The smallest of these limits is <i>w</i>*.</p>
    <table class="plain">
      <thead><tr><th scope="col"><i>r</i></th><th scope="col">Largest ball</th><th scope="col"><i>w</i>(<i>r</i>)</th></tr></thead>
      <tbody>${listed(
        rows,
        ({ radius, center, size, weight, least }) => html`<tr>
          <td>${radius}</td>
          <td>${pointingChip(app, { balls: [{ center, radius }] }, html`<span>${counted(size, "vertex", "vertices")} around ${vertexName(labels[center])}</span>`)}</td>
          <td>${least ? html`<b>${weight} = <i>w</i>*</b>` : weight}</td>
        </tr>`,
      )}</tbody>
    </table>
  </section>`;
}

/** @param {State} state @returns {Bound | undefined} */
const shownBound = ({ detail, settings }) =>
  detail?.bounds.find((/** @type {Bound} */ { key }) => key === settings.bound);

/** @param {State} state */
function boundSentence(state) {
  const bound = shownBound(state);
  return bound ? `${bound.statement}. ${bound.sentence}` : "";
}

/** @type {View} */
export const boundsView = {
  title: "Bounds",
  names: ["bounds"],
  request: () => ({ task: "bounds" }),
  picture: (state) => shownBound(state)?.picture ?? {},

  sentence: boundSentence,
  gist: (app) =>
    shownBound(app.store.state) ? html`<p>${prose(boundSentence(app.store.state))}</p>` : detailStatus(app),

  panel(app) {
    /** @type {{bounds: Bound[], uniform: Uniform[]}} */
    const { bounds, uniform } = app.store.state.detail ?? { bounds: [], uniform: [] };
    return html`
      <ol class="chain" aria-label="Bounds, from low to high">${bounds.map((bound) => boundCard(app, bound))}</ol>
      ${detailStatus(app)}
      ${uniform.length ? uniformTable(app, uniform) : nothing}`;
  },
};
