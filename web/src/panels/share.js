/** The dialog with the link and the embed code. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Document } from "../document/format.js" */
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { embedCode, linkTo } from "../app/sharing.js";
import { createDrawing, LIMITS } from "../document/drawing.js";
import { documentOf } from "../views/index.js";
import { menu, typed } from "../widgets/controls.js";
import { copyBox, lengthWarning } from "../widgets/copying.js";
import { openDialog, whenDialogCloses } from "../widgets/dialog.js";

/** @type {[string, string][]} */
const OPENINGS = [
  ["", "What is on screen now"],
  ["try-broadcast", "An exercise: find a broadcast"],
  ["try-packing", "An exercise: find a multipacking"],
];
/** @type {[string, string][]} */
const THEMES = [
  ["auto", "Follow the reader’s settings"],
  ["light", "Light"],
  ["dark", "Dark"],
];

/** @param {ReturnType<typeof documentOf>} document @param {string} view @returns {Document} */
function asExercise({ drawing, settings, answer }, view) {
  const unmarked = createDrawing({ ...drawing, powers: undefined, picked: undefined, forced: undefined });
  return { drawing: unmarked, settings: { ...settings, view }, answer, still: null };
}

/** @param {App} app */
export function showShare({ store }) {
  const form = { opening: "", theme: "auto", caption: store.state.drawing.caption, link: "" };
  /** Packing a link takes a moment, and the copy buttons wait for it. */
  let packing = Promise.resolve();
  let turn = 0;
  /** @param {Partial<typeof form>} change */
  function update(change) {
    const { opening, caption } = Object.assign(form, change);
    const [onScreen, mine] = [documentOf(store.state), ++turn];
    const shown = { ...onScreen, drawing: { ...onScreen.drawing, caption: caption.trim() } };
    packing = linkTo(opening ? asExercise(shown, opening) : shown).then((link) => {
      if (mine === turn) form.link = link;
      refresh();
    });
  }
  /** The links follow every key, but the drawing takes the caption as one step to undo. */
  function keepCaption() {
    const caption = form.caption.trim();
    if (caption !== store.state.drawing.caption) store.edit((drawing) => ({ ...drawing, caption }));
  }
  /** @param {string} theme */
  function setTheme(theme) {
    form.theme = theme;
    refresh();
  }
  const tall = () =>
    form.opening !== "" || ["steps", "matrix", "what-if", "proof"].includes(store.state.settings.view);
  const refresh = openDialog(
    "Share",
    () => html`
      ${menu("Opens on", OPENINGS, form.opening, (opening) => update({ opening }))}
      <label class="field"><span>Caption</span><input maxlength=${LIMITS.label} placeholder="What to notice (optional)"
        .value=${live(form.caption)} @change=${keepCaption}
        @input=${(/** @type {Event} */ event) => update({ caption: typed(event) })} /></label>
      <h3>Link</h3>
      <p class="definition">The link holds the whole graph, and it will open in every later version of this page.
        ${store.state.answer ? "It carries the answer too, so the reader does not have to wait for it." : "There is no answer yet, so the link carries none."}</p>
      ${copyBox("Link", form.link, "Copy link", { ready: () => packing })}
      ${lengthWarning(form.link)}
      <h3>Embed in a web page</h3>
      ${menu("Theme", THEMES, form.theme, setTheme)}
      ${copyBox("Embed code", form.link && embedCode(form.link, form.theme, tall() ? 520 : 400), "Copy embed code", { ready: () => packing })}`,
  );
  const inputs = (/** @type {State} */ state) => [state.drawing, state.answer, state.detail];
  whenDialogCloses(store.watch(inputs, () => update({})));
  whenDialogCloses(keepCaption);
}
