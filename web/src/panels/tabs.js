/** The row of views above the panel. Those that a newcomer needs first have tabs, and the others are in a list. */

/** @import { App } from "../app/app.js" */
/** @import { View } from "../views/index.js" */
import { html } from "lit-html";
import { ChevronDown } from "lucide";
import { VIEWS, viewOf } from "../views/index.js";
import { icon } from "../widgets/controls.js";
import { dropdown } from "../widgets/dropdown.js";

const IN_TABS = ["Answer", "Steps", "Try it"];

/** @param {App} app */
export function tabs({ store }) {
  const current = viewOf(store.state);
  /** @param {View} view */
  function open(view) {
    if (view === current) return;
    store.set({ insists: false });
    store.configure({ view: view.names[0] });
  }
  /** @param {View} view */
  const tab = (view) =>
    html`<button type="button" aria-pressed=${view === current} @click=${() => open(view)}>${view.title}</button>`;
  const others = VIEWS.filter(({ title }) => title && !IN_TABS.includes(title));
  const inList = others.includes(current);
  const label = html`<span class=${inList ? "offscreen" : ""}>More views</span>
    <span aria-hidden="true">${inList ? current.title : ""}</span>${icon(ChevronDown)}`;
  return [
    VIEWS.filter(({ title }) => IN_TABS.includes(title)).map(tab),
    dropdown("views-menu", label, others.map(tab), inList ? "current" : ""),
  ];
}
