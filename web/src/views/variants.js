/** The relatives of the three values: domination, packings of small balls, and efficient broadcasts. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { LIMITS, setWeight } from "../document/drawing.js";
import { valueText } from "../panels/results.js";
import { listed, menu, prose, typed, vertexName } from "../panels/widgets.js";
import { detailStatus } from "./detail.js";
import { ballList, packingList } from "./witnesses.js";

/** @type {Record<string, {title: string, symbol: string, definition: string}>} */
const VARIANTS = {
  domination: {
    title: "Dominating set",
    symbol: "γ",
    definition:
      "A lightest set of vertices that every other vertex is adjacent to. Without weights it is a broadcast with no power above 1, so γb ≤ γ.",
  },
  "two-packing": {
    title: "2-packing",
    symbol: "ρ",
    definition: "A largest set with at most one vertex in each ball of radius 1. So mp ≤ ρ ≤ γ.",
  },
  "k-multipacking": {
    title: "k-multipacking",
    symbol: "mp_k",
    definition:
      "A largest set with at most r vertices in each ball of radius r, for r up to k only. As k grows, it falls from ρ to mp.",
  },
  efficient: {
    title: "Efficient broadcast",
    symbol: "γb",
    definition:
      "A cheapest broadcast in which every vertex hears exactly one transmitter. It never costs more than any other optimal one.",
  },
};

/** @param {App} app */
export function weightFields({ store }) {
  const { labels, weights } = store.state.drawing;
  /** @param {number} v @param {Event} event */
  const change = (v, event) => {
    store.edit((drawing) => setWeight(drawing, v, typed(event)));
    /** @type {HTMLInputElement} */ (event.target).value = store.state.drawing.weights[v];
  };
  return html`<details><summary>Vertex weights</summary>
    <p class="definition">Positive numbers, such as 2, 0.5 or 3/2.</p>
    <div class="weights">${listed(
      labels,
      (label, v) => html`<label><span>${vertexName(label)}</span><input aria-label="Weight of ${label}"
        maxlength=${LIMITS.weight} .value=${weights[v]} @change=${(/** @type {Event} */ event) => change(v, event)} /></label>`,
    )}</div>
  </details>`;
}

/** @param {App} app */
function radiusField({ store }) {
  /** @param {Event} event */
  const change = (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (input.reportValidity()) store.configure({ k: input.valueAsNumber });
  };
  return html`<label class="field"><span>Largest radius <i>k</i></span><input type="number" required min="1"
    max=${LIMITS.vertices} .value=${live(String(store.state.settings.k))} @change=${change} /></label>`;
}

/** What stands before the value. @param {State} state */
const lead = ({ settings, detail }) =>
  `${VARIANTS[settings.view].symbol.replace("_k", `_${settings.k}`)} ${detail.lower === detail.upper ? "=" : "is in the range"}`;

/** @param {State} state */
function result(state) {
  const { detail } = state;
  const proved = detail.lower === detail.upper;
  return html`<p class="value"><span class="math">${prose(lead(state))}</span>
    <output name="variant" data-value=${proved ? detail.lower : nothing}>${valueText(detail)}</output></p>`;
}

/** @type {View} */
export const variantsView = {
  title: "Variants",
  names: Object.keys(VARIANTS),
  request: ({ settings: { view, k }, drawing }) => ({
    task: "variant",
    kind: view,
    k: view === "k-multipacking" ? k : undefined,
    weights: view === "domination" ? drawing.weights : undefined,
  }),
  picture: ({ detail }) => detail?.picture ?? {},
  sentence: (state) => `${VARIANTS[state.settings.view].title}: ${lead(state)} ${valueText(state.detail)}.`,
  gist: (app) => [app.store.state.detail ? result(app.store.state) : nothing, detailStatus(app)],

  panel(app) {
    const { state } = app.store;
    const { view } = state.settings;
    const { balls, packed } = state.detail?.picture ?? {};
    /** @type {[string, string][]} */
    const options = Object.entries(VARIANTS).map(([name, { title }]) => [name, title]);
    return html`
      ${menu("Variant", options, view, (view) => app.store.configure({ view }))}
      <section class="card">
        <p class="definition">${prose(VARIANTS[view].definition)}</p>
        ${view === "k-multipacking" ? radiusField(app) : view === "domination" ? weightFields(app) : nothing}
        ${state.detail ? result(state) : nothing}
        ${balls ? ballList(app, balls) : packed ? packingList(app, packed) : nothing}
        ${state.detail?.reason ? html`<p class="reason">${prose(state.detail.reason)}</p>` : nothing}
        ${detailStatus(app)}
      </section>`;
  },
};
