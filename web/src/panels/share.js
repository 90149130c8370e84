/** The sheet with the link and the embed code. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Document } from "../document/format.js" */
import { html, nothing } from "lit-html";
import { embedCode, linkTo } from "../app/sharing.js";
import { createDrawing, LIMITS } from "../document/drawing.js";
import { documentOf } from "../views/index.js";
import { menu, typed } from "../widgets/controls.js";
import { copyBox } from "../widgets/copying.js";
import { openDialog, whenDialogCloses } from "../widgets/dialog.js";
import { counted } from "../widgets/text.js";

/** @type {[string, string][]} */
const OPENINGS = [
  ["", "What is on screen now"],
  ["try-broadcast", "An exercise: find a broadcast"],
  ["try-packing", "An exercise: find a multipacking"],
];
/** @type {[string, string][]} */
const THEMES = [
  ["auto", "As the reader’s system"],
  ["light", "Light"],
  ["dark", "Dark"],
];
/** Mail programs and chats may cut a link that is longer. */
const SAFE_LENGTH = 8000;

/** @param {ReturnType<typeof documentOf>} document @param {string} view @returns {Document} */
function asExercise({ drawing, settings, answer }, view) {
  const unmarked = createDrawing({ ...drawing, powers: undefined, picked: undefined, forced: undefined });
  return { drawing: unmarked, settings: { ...settings, view }, answer, still: null };
}

/** @param {App} app */
export function showShare({ store }) {
  const form = { opening: "", theme: "auto", link: "" };
  let turn = 0;
  /** @param {string} opening */
  async function choose(opening) {
    const [shown, mine] = [documentOf(store.state), ++turn];
    form.opening = opening;
    const link = await linkTo(opening ? asExercise(shown, opening) : shown);
    if (mine === turn) form.link = link;
    refresh();
  }
  /** @param {Event} event */
  const setCaption = (event) => store.edit((drawing) => ({ ...drawing, caption: typed(event).trim() }));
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
      ${menu("Opens on", OPENINGS, form.opening, choose)}
      <label class="field"><span>Caption</span><input maxlength=${LIMITS.label} placeholder="What to notice (optional)"
        .value=${store.state.drawing.caption} @change=${setCaption} /></label>
      <h3>Link</h3>
      <p class="definition">Everything is in the link itself, and it will open in every later version.
        ${store.state.answer ? "It carries the answer as far as it is known, which shows at once." : "There is no answer yet, so the link carries none."}</p>
      ${copyBox("Link", form.link, "Copy link")}
      ${form.link.length > SAFE_LENGTH ? html`<p class="problem">This link has ${counted(form.link.length, "character")}, and some programs cut such links. A saved file is safer.</p>` : nothing}
      <h3>Embed in a web page</h3>
      ${menu("Theme", THEMES, form.theme, setTheme)}
      ${copyBox("Embed code", form.link && embedCode(form.link, form.theme, tall() ? 520 : 400), "Copy embed code")}`,
  );
  const inputs = (/** @type {State} */ state) => [state.drawing, state.answer, state.detail];
  whenDialogCloses(store.watch(inputs, () => choose(form.opening)));
}
