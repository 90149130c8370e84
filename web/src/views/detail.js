/** What a view shows while it has no reply from Python. */

/** @import { App } from "../app/app.js" */
import { html, nothing } from "lit-html";
import { stopwatch } from "../widgets/stopwatch.js";
import { problemBox, prose } from "../widgets/text.js";

/** @param {App} app */
export function detailStatus(app) {
  const { still } = app.store.state;
  return [still ? html`<p class="sentence">${prose(still.sentence)}</p>` : nothing, progressLine(app)];
}

/** @param {App} app */
function progressLine({ store, solving }) {
  const { obstacle, detailProgress, python, still } = store.state;
  if (obstacle) return problemBox(obstacle);
  if (detailProgress === "done") return nothing;
  if (detailProgress === "solving") {
    return html`<p class="waiting late">${python.phase === "loading" ? `${python.message}…` : html`Working… ${stopwatch(store.state.drawing)}`}
      <button type="button" class="small" @click=${() => solving.stop()}>Stop</button></p>`;
  }
  return html`<p class="waiting">${detailProgress === "stopped" ? "Stopped." : still ? "Saved with the link." : "Not computed yet."}
    <button type="button" class="small" @click=${() => solving.retry()}>${still ? "Run it here" : "Compute"}</button></p>`;
}
