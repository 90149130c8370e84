/** The buttons at the top of the page. */

/** @import { App } from "../app/app.js" */
import { html, render } from "lit-html";
import { Ellipsis } from "lucide";
import { byId, commandButton, icon } from "../widgets/controls.js";
import { dropdown } from "../widgets/dropdown.js";
import { COMMANDS } from "./commands.js";

const UNDER_MORE = [
  "help",
  "present",
  "addScene",
  "text",
  "layout",
  "snap",
  "zoomIn",
  "zoomOut",
  "fit",
  "theme",
];

/** @param {App} app */
function buttons(app) {
  /** @param {string} name */
  const named = (name, kind = "") => commandButton(app, COMMANDS[name], { named: true, kind });
  return [
    named("learn", "primary"),
    ["examples", "open", "export", "share"].map((name) => named(name)),
    dropdown(
      "more-menu",
      html`${icon(Ellipsis)}<span>More</span>`,
      UNDER_MORE.map((name) => named(name)),
      "named",
    ),
  ];
}

/** @param {App} app */
export function attachHeader(app) {
  app.store.watch(
    (state) => [
      state.dark,
      state.snapping,
      state.showText,
      state.reading,
      state.lesson,
      state.drawing.labels,
    ],
    () => render(buttons(app), byId("actions")),
  );
}
