/** The relatives of the three values, as Python's table of parameters declares them. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { valueText } from "../document/answer.js";
import { LIMITS, setWeight } from "../document/drawing.js";
import { menu, typed } from "../widgets/controls.js";
import { listed, prose, vertexName } from "../widgets/text.js";
import { detailStatus } from "./detail.js";
import { ballList, packingList } from "./witnesses.js";

/** @param {State} state */
const variantOf = ({ settings }) =>
  /** @type {(typeof VARIANTS)[0]} */ (VARIANTS.find(({ key }) => key === settings.view));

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
const lead = (state) =>
  `${variantOf(state).symbol.replace(/k$/, String(state.settings.k))} ${state.detail.lower === state.detail.upper ? "=" : "is in the range"}`;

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
  names: VARIANTS.map(({ key }) => key),
  request(state) {
    const { key, option } = variantOf(state);
    const given = { k: state.settings.k, weights: state.drawing.weights };
    return { task: "variant", kind: key, ...(option && { [option]: given[option] }) };
  },
  picture: ({ detail }) => detail?.picture ?? {},
  sentence: (state) => `${variantOf(state).name}: ${lead(state)} ${valueText(state.detail)}.`,
  gist: (app) => [app.store.state.detail ? result(app.store.state) : nothing, detailStatus(app)],

  panel(app) {
    const { state } = app.store;
    const { key: view, definition, option } = variantOf(state);
    const { balls, packed } = state.detail?.picture ?? {};
    /** @type {[string, string][]} */
    const options = VARIANTS.map(({ key, name }) => [key, name]);
    return html`
      ${menu("Variant", options, view, (view) => app.store.configure({ view }))}
      <section class="card">
        <p class="definition">${prose(definition)}</p>
        ${option === "k" ? radiusField(app) : option === "weights" ? weightFields(app) : nothing}
        ${state.detail ? result(state) : nothing}
        ${balls ? ballList(app, balls) : packed ? packingList(app, packed) : nothing}
        ${state.detail?.reason ? html`<p class="reason">${prose(state.detail.reason)}</p>` : nothing}
        ${detailStatus(app)}
      </section>`;
  },
};
