/** The player under the graph, and the list of frames beside it. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { framesOf, goTo, PLAYER, stepOf } from "../app/player.js";
import { commandButton, typed } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { detailStatus } from "./detail.js";

/** How many steps the list holds on each side of the current one: more than a screen shows. */
const NEARBY = 8;

/** @param {App} app */
export function stepList({ store }) {
  const [frames, step] = [framesOf(store.state), stepOf(store.state)];
  const first = Math.max(0, Math.min(step - NEARBY, frames.length - 2 * NEARBY - 1));
  return html`<ol class="steps" aria-label="Steps">${frames.slice(first, first + 2 * NEARBY + 1).map(
    ({ sentence }, i) =>
      html`<li><button type="button" aria-current=${first + i === step ? "step" : nothing} @click=${() => goTo(store, first + i)}
        ><b>${first + i + 1}</b><span>${prose(sentence)}</span></button></li>`,
  )}</ol>`;
}

/** @param {State} state */
export const frameOf = (state) => framesOf(state)[stepOf(state)];

/** @param {App} app @param {unknown} [preface]  what goes before the sentence */
export function player(app, preface = nothing) {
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
    ${preface}
    <p class="sentence" role="status">${prose(frames[step].sentence)}</p>`;
}
