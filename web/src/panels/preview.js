/** A graph that has been read, shown before it replaces the drawing. */

/** @import { App } from "../app/app.js" */
/** @import { Reading } from "../app/importing.js" */
import { html, nothing } from "lit-html";
import { openDocument } from "../app/opening.js";
import { layOut } from "../layout/client.js";
import { closeDialog } from "../widgets/dialog.js";
import { sizeText } from "../widgets/text.js";
import { thumbnail } from "../widgets/thumbnail.js";

/** Enough to see whether the names were read rightly. */
const EDGES_SHOWN = 12;

/** If this fails, it is tried again, and reported, when the graph is opened. @param {Reading} reading */
export async function arrange(reading) {
  const { document } = reading;
  const positions = document.unplaced && (await layOut(document.drawing).catch(() => null));
  if (positions)
    reading.document = { ...document, drawing: { ...document.drawing, positions }, unplaced: false };
}

/** @param {Reading} reading @param {string} origin  follows the graph's size */
export function preview({ document: { drawing, unplaced }, notes }, origin) {
  const { labels, edges } = drawing;
  const first = edges.slice(0, EDGES_SHOWN).map(([u, v]) => `${labels[u]} – ${labels[v]}`);
  return html`<div class="card reading">
    ${unplaced ? html`<span class="thumbnail"></span>` : thumbnail(drawing)}
    <div>
      <p><b>${sizeText(drawing)}</b>${origin}</p>
      <p class="definition">${first.join(", ")}${edges.length > EDGES_SHOWN ? ", …" : ""}</p>
      ${notes.length ? html`<ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>` : nothing}
    </div>
  </div>`;
}

/** @param {App} app @param {Reading | null} reading */
export function confirmation(app, reading) {
  const accept = () => {
    closeDialog();
    if (!reading) return;
    if (reading.lesson) return location.assign(reading.lesson);
    if (!app.store.state.lesson) app.store.set({ reading: false });
    openDocument(app, reading.document);
  };
  return html`<div class="row"><button type="button" class="primary" ?disabled=${!reading} @click=${accept}>Open this ${reading?.lesson ? "lesson" : "graph"}</button></div>`;
}
