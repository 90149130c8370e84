/** What a view shows while it has no reply from Python, or when its algorithm does not apply. */

/** @import { App } from "../app/app.js" */
import { html, nothing } from "lit-html";
import { exampleFigure } from "../app/catalogue.js";
import { attempt } from "../app/command.js";
import { openExample } from "../app/opening.js";
import { stopwatch } from "../widgets/stopwatch.js";
import { problemBox, prose } from "../widgets/text.js";

const FARBER = {
  need: "Farber’s algorithm needs a strongly chordal graph, such as a tree.",
  example: "farber-example",
};
/** For each algorithm and method that suits only some graphs: which those are, and one from the gallery.
 * @type {Record<string, {need: string, example: string} | undefined>} */
const SUITED = {
  elimination: { ...FARBER, need: "Only strongly chordal graphs, such as trees, have this ordering." },
  farber: FARBER,
  "farber-broadcast": FARBER,
  tree: { need: "The tree algorithm needs a graph without cycles.", example: "findtreemp-example" },
};

/**
 * Says which graphs an algorithm or a method needs, with a button that opens one.
 * It is empty for a method that suits every graph, and in an embed, whose graph cannot be replaced.
 * @param {App} app @param {string} algorithmOrMethod
 */
export function offerExample(app, algorithmOrMethod) {
  const suited = SUITED[algorithmOrMethod];
  if (!suited || app.embedded) return nothing;
  const open = async () => {
    await openExample(app, await exampleFigure(suited.example), suited.example);
    // Steps may have shown this algorithm in place of the one in the settings.
    if (app.store.state.settings.view === "steps") app.store.configure({ algorithm: algorithmOrMethod });
  };
  return html`<p class="offer">${suited.need}
    <button type="button" class="small" @click=${() => attempt(app, open)}>Open a graph on which it works</button></p>`;
}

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
  return html`<p class="waiting">${detailProgress === "stopped" ? "Stopped." : still ? "This picture was saved with the link." : "Not computed yet."}
    <button type="button" class="small" @click=${() => solving.retry()}>${still ? "Run it here" : "Compute"}</button></p>`;
}
