/** The player for the survey's four algorithms. Python sends a whole run, so stepping never waits. */

/** @import { State } from "../app/store.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { menu } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { frameOf, player, stepList } from "./playing.js";
import { weightFields } from "./variants.js";

/** @type {[string, string][]} */
export const ALGORITHMS = [
  ["elimination", "1. Strong elimination ordering"],
  ["farber", "2. Farber: weighted domination"],
  ["farber-broadcast", "3. Farber: broadcasts"],
  ["tree", "4. FindTreeMP: trees"],
];

/** @param {State} state */
const pseudocode = (state) =>
  html`<ol class="code" aria-label="Pseudocode">${state.detail.code.map(
    (/** @type {string} */ line, /** @type {number} */ i) =>
      html`<li style="--depth: ${line.search(/\S/) / 2}" aria-current=${i === frameOf(state).line ? "step" : nothing}>${line.trim()}</li>`,
  )}</ol>`;

/** @param {State} state */
const facts = (state) =>
  html`<dl class="facts">${frameOf(state).facts.map(([name, text]) => html`<dt>${prose(name)}</dt><dd>${prose(text)}</dd>`)}</dl>`;

/** @type {View} */
export const stepsView = {
  title: "Steps",
  names: ["steps"],
  request: ({ settings: { algorithm }, drawing, insists }) => ({
    task: "steps",
    algorithm,
    fallback: !insists,
    weights: algorithm === "farber" ? drawing.weights : undefined,
  }),
  picture: (state) => frameOf(state)?.picture ?? {},
  sentence: (state) => frameOf(state).sentence,

  table(state) {
    const margins = frameOf(state)?.margins;
    return margins && { matrix: state.detail.matrix, ...margins };
  },

  panel(app) {
    const { store } = app;
    const { settings, detail } = store.state;
    const shown = detail?.algorithm ?? settings.algorithm;
    /** @param {string} algorithm */
    const choose = (algorithm) =>
      store.set({ settings: { ...settings, algorithm, step: 0 }, insists: true, still: null });
    return html`
      ${menu("Algorithm", ALGORITHMS, shown, choose)}
      <section class="card" ?hidden=${!detail && shown !== "farber"}>
        ${detail ? [pseudocode(store.state), facts(store.state)] : nothing}
        ${shown === "farber" ? weightFields(app) : nothing}
      </section>
      ${stepList(app)}`;
  },

  dock: player,
  gist(app) {
    const { state } = app.store;
    return state.presenting && state.detail
      ? html`<div class="lesson">${pseudocode(state)}<div>${player(app)}${facts(state)}</div></div>`
      : player(app);
  },
};
