/** The player for the survey's four algorithms. Python sends a whole run, so stepping never waits. */

/** @import { App } from "../app/app.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { framesOf, goTo, PLAYER, stepOf } from "../app/player.js";
import { commandButton, menu, typed } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { detailStatus } from "./detail.js";
import { matrixTable } from "./matrix-table.js";
import { weightFields } from "./variants.js";

/** @type {[string, string][]} */
const ALGORITHMS = [
  ["elimination", "1. Strong elimination ordering"],
  ["farber", "2. Farber: weighted domination"],
  ["farber-broadcast", "3. Farber: broadcasts"],
  ["tree", "4. FindTreeMP: trees"],
];

/** @type {Record<string, string>} */
const SUMMARIES = {
  elimination:
    "A vertex is simple if its neighbours’ closed neighbourhoods form a chain. A graph is strongly chordal exactly when simple vertices can be removed until nothing is left.",
  farber:
    "Going down the rows, give each vertex as much y as the slack h of its columns allows. Then, going back along the columns, choose each x that is tight and still needed for the set T.",
  "farber-broadcast":
    "Farber’s two passes on the matrix of all balls, in an order without a Γ. The rows with y = 1 are a multipacking, and the columns with x = 1 a broadcast of the same cost.",
  tree: "Lay the tree along a longest path. A branch casts a triangle on that path, and an edge under no triangle is free (drawn thick). Work back from the right end, packing a vertex whenever two edges are free.",
};

/** How many steps the list shows on each side of the current one. */
const NEARBY = 3;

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

/** @type {View} */
export const stepsView = {
  title: "Steps",
  names: ["steps"],
  request: ({ settings: { algorithm }, drawing }) => ({
    task: "steps",
    algorithm,
    weights: algorithm === "farber" ? drawing.weights : undefined,
  }),
  picture: (state) => framesOf(state)[stepOf(state)]?.picture ?? {},
  sentence: (state) => framesOf(state)[stepOf(state)].sentence,

  panel(app) {
    const { store } = app;
    const { algorithm } = store.state.settings;
    const facts = framesOf(store.state)[stepOf(store.state)]?.facts ?? [];
    return html`
      ${menu("Algorithm", ALGORITHMS, algorithm, (algorithm) => store.configure({ algorithm, step: 0 }))}
      <section class="card">
        <p class="definition">${SUMMARIES[algorithm]}</p>
        ${facts.length ? html`<dl class="facts">${facts.map(([name, text]) => html`<dt>${prose(name)}</dt><dd>${prose(text)}</dd>`)}</dl>` : nothing}
        ${algorithm === "farber" ? weightFields(app) : nothing}
      </section>
      ${stepList(app)}`;
  },

  dock(app) {
    const { store } = app;
    const [frames, step] = [framesOf(store.state), stepOf(store.state)];
    if (frames.length === 0) return detailStatus(app);
    const { sentence, margins } = frames[step];
    const { first, back, play, pause, next, last } = PLAYER;
    return html`
      <div class="player" role="group" aria-label="Player">
        ${[first, back, store.state.playing ? pause : play, next, last].map((command) => commandButton(app, command))}
        <input type="range" aria-label="Step" min="1" max=${frames.length} .value=${live(String(step + 1))}
          @input=${(/** @type {Event} */ event) => goTo(store, Number(typed(event)) - 1)} />
        <span class="count">${step + 1} / ${frames.length}</span>
      </div>
      <p class="sentence" role="status">${prose(sentence)}</p>
      ${margins ? matrixTable(app, store.state.detail.matrix, margins) : nothing}`;
  },
};
