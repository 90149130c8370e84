/** The row of views above the panel. */

/** @import { App } from "../app/app.js" */
import { html } from "lit-html";
import { VIEWS, viewOf } from "../views/index.js";

/** @param {App} app */
export function tabs({ store }) {
  const current = viewOf(store.state);
  /** @param {string} view */
  function open(view) {
    store.set({ insists: false });
    store.configure({ view });
  }
  return VIEWS.filter(({ title }) => title).map(
    (view) => html`<button type="button" aria-pressed=${view === current}
      @click=${() => view !== current && open(view.names[0])}>${view.title}</button>`,
  );
}
