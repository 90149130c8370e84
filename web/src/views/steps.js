/** The player for the survey's four algorithms. Python sends a whole run, so stepping never waits. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { framesOf, goTo, PLAYER, stepOf } from "../app/player.js";
import { commandButton, menu, typed } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { detailStatus } from "./detail.js";
import { weightFields } from "./variants.js";

/** @type {[string, string][]} */
export const ALGORITHMS = [
  ["elimination", "1. Strong elimination ordering"],
  ["farber", "2. Farber: weighted domination"],
  ["farber-broadcast", "3. Farber: broadcasts"],
  ["tree", "4. FindTreeMP: trees"],
];

/** How many steps the list holds on each side of the current one: more than a screen shows. */
const NEARBY = 8;

/** @param {App} app */
function stepList({ store }) {
  const [frames, step] = [framesOf(store.state), stepOf(store.state)];
  const first = Math.max(0, Math.min(step - NEARBY, frames.length - 2 * NEARBY - 1));
  return html`<ol class="steps" aria-label="Steps">${frames.slice(first, first + 2 * NEARBY + 1).map(
    ({ sentence }, i) =>
      html`<li><button type="button" aria-current=${first + i === step ? "step" : nothing} @click=${() => goTo(store, first + i)}
        ><b>${first + i + 1}</b><span>${prose(sentence)}</span></button></li>`,
  )}</ol>`;
}

/** @param {State} state */
const frameOf = (state) => framesOf(state)[stepOf(state)];

/** @param {State} state */
const pseudocode = (state) =>
  html`<ol class="code" aria-label="Pseudocode">${state.detail.code.map(
    (/** @type {string} */ line, /** @type {number} */ i) =>
      html`<li style="--depth: ${line.search(/\S/) / 2}" aria-current=${i === frameOf(state).line ? "step" : nothing}>${line.trim()}</li>`,
  )}</ol>`;

/** @param {State} state */
const facts = (state) =>
  html`<dl class="facts">${frameOf(state).facts.map(([name, text]) => html`<dt>${prose(name)}</dt><dd>${prose(text)}</dd>`)}</dl>`;

/** @param {App} app */
function player(app) {
  const { store } = app;
  const [frames, step] = [framesOf(store.state), stepOf(store.state)];
  if (frames.length === 0) return detailStatus(app);
  const { first, back, play, pause, next, last } = PLAYER;
  return html`
    <div class="player" role="group" aria-label="Player">
      ${[first, back, store.state.playing ? pause : play, next, last].map((command) => commandButton(app, command))}
      <input type="range" aria-label="Step" min="1" max=${frames.length} .value=${live(String(step + 1))}
        @input=${(/** @type {Event} */ event) => goTo(store, Number(typed(event)) - 1)} />
      <span class="count">${step + 1} / ${frames.length}</span>
    </div>
    <p class="sentence" role="status">${prose(frames[step].sentence)}</p>`;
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
