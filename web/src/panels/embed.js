/** The page as a guest in someone's notes. */

/** @import { App } from "../app/app.js" */
import { html } from "lit-html";
import { editingLink } from "../app/sharing.js";
import { PENDING } from "../document/drawing.js";
import { documentOf } from "../views/index.js";
import { byId } from "../widgets/controls.js";
import { copyBox } from "../widgets/copying.js";
import { openDialog } from "../widgets/dialog.js";

/** A drag changes the link in every frame; it is packed once that rests. */
const PAUSE_MS = 100;
/** About one start of Python, so that the embeds of a page take turns. */
const TURN_MS = 1500;

/** This frame's place among those of the host page, from 1. */
const place = () =>
  1 + Math.max(0, Array.from({ length: parent.length }, (_, i) => parent[i]).indexOf(window));

/** A sandbox may forbid a new window, and says so only to a script. @param {string} address */
export function openEditor(address) {
  const opened = window.open(address, "_blank");
  if (opened) opened.opener = null;
  else
    openDialog(
      "Open in the editor",
      () =>
        html`<p>This frame may not open a window. Paste the address into a new tab.</p>${copyBox("Link", address, "Copy link")}`,
    );
}

/** @param {App} app */
export function behaveAsEmbed({ store, solving }) {
  const anchor = /** @type {HTMLAnchorElement} */ (byId("editor-link"));
  anchor.href = location.href.replace(/(?<=[#&;])embed=1/, "").replace(/&$/, "");
  anchor.hidden = false;
  anchor.addEventListener("click", (event) => {
    event.preventDefault();
    openEditor(anchor.href);
  });
  // A graph that only Python can build must be there when the page is printed, in view or not.
  setTimeout(() => solving.runErrands(), place() * TURN_MS);
  let timer = 0;
  store.watch(
    ({ drawing, settings, answer }) => [drawing, settings, answer],
    ({ drawing }) => {
      clearTimeout(timer);
      if (drawing === PENDING) return;
      timer = window.setTimeout(
        async () => anchor.setAttribute("href", await editingLink(documentOf(store.state))),
        PAUSE_MS,
      );
    },
  );
  // A finger that only scrolls past the embed ends in pointercancel.
  for (const name of ["pointerup", "click", "keydown"]) {
    addEventListener(name, ({ target }) => target !== anchor && solving.wake());
  }
}
