/** The optimal broadcast and multipacking, together or alone, and their fractional relaxation. */

/** @import { App } from "../app/app.js" */
/** @import { Value } from "../document/answer.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { brief } from "../document/answer.js";
import { menu, segmented } from "../widgets/controls.js";
import { problemBox, prose, SYMBOLS } from "../widgets/text.js";
import { ballList, packingList, weightList } from "./witnesses.js";

/** @type {[string, string][]} */
const SHOWN = [
  ["answer", "Both"],
  ["broadcast", "Broadcast"],
  ["multipacking", "Packing"],
  ["fractional", "Fractional"],
];

/** @type {[string, string][]} */
const METHODS = [
  ["auto", "Automatic"],
  ["ip", "Integer programs (HiGHS)"],
  ["farber", "Farber’s algorithm"],
  ["tree", "Tree algorithm"],
];

/** @param {unknown} title @param {unknown} definition @param {Value | undefined} value @param {unknown} witness */
const section = (title, definition, value, witness) => html`<section class="card">
  <h2>${title}</h2>
  <p class="definition">${definition}</p>
  ${witness}
  ${value?.reason ? html`<p class="reason">${prose(value.reason)}</p>` : nothing}
</section>`;

/** @param {App} app */
function broadcastSection(app) {
  const value = app.store.state.answer?.broadcast;
  return section(
    html`Dominating broadcast ${SYMBOLS.broadcast}`,
    html`Put transmitters on vertices. One of power <i>r</i> costs <i>r</i> and is heard up to <i>r</i> edges away, in its
      <em>ball</em>. Every vertex must hear one, at the least total cost.`,
    value,
    value && ballList(app, value.balls),
  );
}

/** @param {App} app */
function multipackingSection(app) {
  const value = app.store.state.answer?.multipacking;
  return section(
    html`Multipacking ${SYMBOLS.multipacking}`,
    html`Choose as many vertices as you can, so that no ball of radius <i>r</i> holds more than <i>r</i> of them. Any
      broadcast must then pay at least 1 for each.`,
    value,
    value && packingList(app, value.vertices),
  );
}

/** @param {App} app @param {boolean} inFull */
function fractionalSection(app, inFull) {
  const value = app.store.state.answer?.fractional;
  const exact = value && value.lower === value.upper && brief(value.lower) !== value.lower;
  return section(
    html`Fractional ${SYMBOLS.fractional}`,
    html`Let vertices have any weight, at most <i>r</i> in each ball of radius <i>r</i>, and let balls send at any
      intensity, at least 1 in all to each vertex. The two optima are equal.`,
    value,
    value && inFull
      ? html`${exact ? html`<details><summary>Exact value</summary><p class="exact">${value.lower}</p></details>` : nothing}
        <h3>Weights</h3>${weightList(app, value.weights)}<h3>Intensities</h3>${ballList(app, value.balls)}`
      : nothing,
  );
}

/** @type {View} */
export const answerView = {
  title: "Answer",
  names: SHOWN.map(([name]) => name),

  picture({ answer, problem, settings: { view } }) {
    if (!answer) return problem?.picture ?? {};
    if (view === "fractional") {
      const { balls, weights } = answer.fractional;
      return { balls, weights: weights.map(([v, weight]) => [v, brief(weight)]) };
    }
    return {
      balls: view === "multipacking" ? [] : answer.broadcast.balls,
      packed: view === "broadcast" ? [] : answer.multipacking.vertices,
    };
  },

  gist: ({ store: { state } }) => state.problem && problemBox(state.problem),

  panel(app) {
    const { store } = app;
    const { settings, problem } = store.state;
    /** @param {string} name */
    const shows = (name) => settings.view === "answer" || settings.view === name;
    return html`
      ${segmented("Show", SHOWN, settings.view, (view) => store.configure({ view }))}
      ${menu("Method", METHODS, settings.method, (method) => store.configure({ method }))}
      ${problem ? problemBox(problem) : nothing}
      ${shows("broadcast") ? broadcastSection(app) : nothing}
      ${shows("multipacking") ? multipackingSection(app) : nothing}
      ${shows("fractional") ? fractionalSection(app, settings.view === "fractional") : nothing}`;
  },
};
