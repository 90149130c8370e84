/** An embed starts Python as late as it can: a page of notes may hold many, and each Python is costly. */

/** @import { App } from "./app.js" */
import { PENDING } from "../document/drawing.js";
import { byId } from "../panels/widgets.js";
import { documentOf, linkTo } from "./sharing.js";

const PAUSE_MS = 100;

/** @param {App} app */
export function behaveAsEmbed({ store, solving }) {
  const anchor = /** @type {HTMLAnchorElement} */ (byId("editor-link"));
  anchor.href = location.href.replace(/(?<=[#&;])embed=1/, "").replace(/&$/, "");
  anchor.hidden = false;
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
