/** Why nothing does better: a checked proof, case by case. */

/** @import { App } from "../app/app.js" */
/** @import { Store } from "../app/store.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { Download } from "lucide";
import { loadPart } from "../app/catalogue.js";
import { attempt } from "../app/command.js";
import { download, graphStem } from "../app/files.js";
import { icon, segmented } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { frameOf, player, stepList } from "./playing.js";
import { ballList } from "./witnesses.js";

/** @type {[string, string][]} */
const SIDES = [
  ["multipacking", "No larger multipacking"],
  ["broadcast", "No cheaper broadcast"],
];

/** @param {Store} store @param {string} of */
export const showProof = (store, of) => store.configure({ view: "proof", of, step: 0 });

/** @param {App} app */
function files(app) {
  const { detail, drawing, proof, settings } = app.store.state;
  const saveChecker = async () => download("check_proof.py", await loadPart("checker.txt"), "text/x-python");
  return html`<p class="verdict good" role="status">${prose(`${proof ? "The file’s proof" : "A proof"} that mp = ${detail.checked.multipacking} and γb = ${detail.checked.broadcast} has been checked exactly.`)}</p>
    <p class="definition">A dashed ring marks what a case bars. To check it without this page, run
      <code>python check_proof.py FILE</code>.${detail.sides[settings.of].whole ? "" : " The walk shows only its first cases."}</p>
    <div class="row">
      <button type="button" class="small" @click=${() => download(`${graphStem(drawing)}-proof.json`, detail.text, "application/json")}>${icon(Download)}Download the proof</button>
      <button type="button" class="small" @click=${() => attempt(app, saveChecker)}>${icon(Download)}The checker</button>
    </div>`;
}

/** @type {View} */
export const proofView = {
  title: "",
  names: ["proof"],
  request: () => ({ task: "proof" }),
  picture: (state) => frameOf(state)?.picture ?? {},
  sentence: (state) => [frameOf(state).sentence, frameOf(state).sum].join(" ").trim(),

  panel(app) {
    const { state } = app.store;
    const sending = frameOf(state)?.picture.balls?.filter(({ intensity }) => intensity) ?? [];
    return html`
      ${segmented("Proof that there is", SIDES, state.settings.of, (of) => showProof(app.store, of))}
      <section class="card">${state.detail ? files(app) : html`<p class="definition">A proof by cases, which needs no solver to be checked, is sought first.</p>`}</section>
      ${sending.length ? html`<details><summary>The balls of this case</summary>${ballList(app, sending)}</details>` : nothing}
      ${stepList(app)}`;
  },

  dock: (app) => [
    player(app),
    app.store.state.detail
      ? html`<p class="sum math">${frameOf(app.store.state).sum ?? nothing}</p>`
      : nothing,
  ],
};
