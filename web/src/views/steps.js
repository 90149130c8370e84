/** The player for the survey's four algorithms. Python sends a whole run, so stepping never waits. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { framesOf, stepOf } from "../app/player.js";
import { menu } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { offerExample } from "./detail.js";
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

/** @param {[string, string][]} pairs */
const terms = (pairs) => pairs.map(([name, text]) => html`<dt>${prose(name)}</dt><dd>${prose(text)}</dd>`);

/** @param {State} state */
const facts = (state) => html`<dl class="facts">${terms(frameOf(state).facts)}</dl>`;

/** @param {State} state */
const introduction = ({ detail }) => html`<p class="introduction">${prose(detail.introduction)}</p>`;

/** @param {State} state */
const legend = ({ detail }) =>
  html`<section class="card"><h2>Symbols and terms</h2><dl class="legend">${terms(detail.legend)}</dl></section>`;

/** The pseudocode and the legend, folded away, for a lesson's scene. @param {State} state */
export const symbolsOf = (state) =>
  html`<details><summary>Pseudocode and symbols</summary>${pseudocode(state)}<dl class="legend">${terms(state.detail.legend)}</dl></details>`;

/** The introduction goes with the first step. @param {State} state */
const opening = (state) =>
  state.detail && stepOf(state) === 0
    ? html`<p class="opening">${prose(state.detail.introduction)}</p>`
    : null;

/**
 * The player, and another graph if the algorithm refuses this one or has got stuck on it.
 * @param {App} app @param {unknown} [preface]
 */
function controls(app, preface) {
  const { state } = app.store;
  const { detail, obstacle, settings } = state;
  const failed = obstacle?.picture || (detail?.stuck && stepOf(state) === framesOf(state).length - 1);
  return [
    player(app, preface),
    failed ? offerExample(app, detail?.algorithm ?? settings.algorithm) : nothing,
  ];
}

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
        ${detail ? [introduction, pseudocode, facts].map((part) => part(store.state)) : nothing}
        ${shown === "farber" ? weightFields(app) : nothing}
      </section>
      ${detail ? legend(store.state) : nothing}
      ${stepList(app)}`;
  },

  dock: (app) => controls(app, opening(app.store.state)),
  /** A projector shows the introduction in the pseudocode's place. */
  gist(app) {
    const { state } = app.store;
    return state.presenting && state.detail
      ? html`<div class="lesson">${opening(state) ?? pseudocode(state)}<div>${controls(app)}${facts(state)}</div></div>`
      : [opening(state), controls(app)];
  },
};
