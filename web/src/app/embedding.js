/** An embed starts Python as late as it can: a page of notes may hold many, and each Python is costly. */

/** @import { App } from "./app.js" */
import { html } from "lit-html";
import { PENDING } from "../document/drawing.js";
import { copyBox } from "../panels/copying.js";
import { openDialog } from "../panels/dialog.js";
import { byId } from "../panels/widgets.js";
import { documentOf, linkTo } from "./sharing.js";

const PAUSE_MS = 100;
/** About one start of Python, so that the embeds of a page take turns. */
const TURN_MS = 1500;

/** This frame's place among those of the host page, from 1. */
const place = () =>
  1 + Math.max(0, Array.from({ length: parent.length }, (_, i) => parent[i]).indexOf(window));

/** A sandbox may forbid a new window, and says so only to a script. @param {Event} event @param {string} address */
function openEditor(event, address) {
  event.preventDefault();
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
  anchor.addEventListener("click", (event) => openEditor(event, anchor.href));
  // A graph that only Python can build must be there when the page is printed, in view or not.
  setTimeout(() => solving.runErrands(), place() * TURN_MS);
  let timer = 0;
  store.watch(
    ({ drawing, settings, answer }) => [drawing, settings, answer],
    ({ drawing }) => {
      clearTimeout(timer);
      if (drawing === PENDING) return;
      timer = window.setTimeout(
        async () => anchor.setAttribute("href", await linkTo(documentOf(store.state))),
        PAUSE_MS,
      );
    },
  );
  // A finger that only scrolls past the embed ends in pointercancel.
  for (const name of ["pointerup", "click", "keydown"]) {
    addEventListener(name, ({ target }) => target !== anchor && solving.wake());
  }
}

/** @param {App} app */
export function wakeInView({ solving, stage }) {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    solving.wake();
  });
  observer.observe(stage.canvas);
}
