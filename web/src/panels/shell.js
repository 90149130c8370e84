/** Draws the page around the canvas from the store. */

/** @import { App } from "../app/app.js" */
import { html, nothing, render } from "lit-html";
import { X } from "lucide";
import { isExercise } from "../document/settings.js";
import { hidesAnswer } from "../views/exercise.js";
import { pictureOf, viewInputs, viewOf } from "../views/index.js";
import { matrixTable } from "../views/matrix-table.js";
import { describePicture } from "../views/witnesses.js";
import { byId, commandButton, icon } from "../widgets/controls.js";
import { centre } from "../widgets/scrolling.js";
import { prose, sizeText } from "../widgets/text.js";
import { canvasBars } from "./canvas-bars.js";
import { COMMANDS } from "./commands.js";
import { resultsChain, statusLine } from "./results.js";
import { tabs } from "./tabs.js";

/** Time to read two sentences and reach the button. */
const NOTICE_MS = 7000;

/** @param {App} app */
function noticeBar({ store }) {
  const { notice } = store.state;
  if (!notice) return nothing;
  const dismiss = () => store.set({ notice: null });
  const act = () => {
    dismiss();
    notice.action?.run();
  };
  return html`<div class="notice ${notice.alert ? "alert" : ""}" role=${notice.alert ? "alert" : "status"}>
    <span>${notice.text}</span>
    ${notice.action ? html`<button type="button" class="small" @click=${act}>${notice.action.label}</button>` : nothing}
    <button type="button" class="square" aria-label="Dismiss" @click=${dismiss}>${icon(X)}</button>
  </div>`;
}

/** @param {App} app */
const headerButtons = (app) => [
  ...["examples", "open", "export", "present"].map((name) =>
    commandButton(app, COMMANDS[name], { named: true }),
  ),
  commandButton(app, COMMANDS.share, { named: true, kind: "primary" }),
  ...["theme", "help"].map((name) => commandButton(app, COMMANDS[name])),
];

/** @param {App} app */
export function attachShell(app) {
  const { store, stage } = app;
  store.watch(
    (state) => [
      ...[
        state.drawing.labels,
        state.drawing.edges,
        state.selection,
        state.tool,
        state.snapping,
        state.showText,
      ],
      ...[state.renaming, state.cursor, state.pointed, state.presenting, state.settings.view],
      ...[store.history.canUndo, store.history.canRedo, stage.redrawn],
    ],
    ({ drawing, tool }) => {
      render(canvasBars(app), byId("bars"));
      stage.canvas.dataset.tool = tool;
      stage.canvas.setAttribute("aria-label", `Graph editor: ${sizeText(drawing)}. Press ? for the keys.`);
    },
  );
  store.watch(
    (state) => [
      state.answer,
      state.progress,
      state.python,
      state.drawing.edges,
      state.offline,
      state.checked,
      state.presenting,
      hidesAnswer(state),
    ],
    () => {
      render(resultsChain(app), byId("results"));
      render(statusLine(app), byId("status"));
    },
  );
  store.watch(
    (state) => [state.drawing.caption, isExercise(state)],
    (state) => {
      byId("caption").hidden = !state.drawing.caption || isExercise(state); // It may give the answer away.
      render(prose(state.drawing.caption), byId("caption"));
    },
  );
  store.watch(
    (state) => [
      ...viewInputs(state),
      state.detailProgress,
      state.playing,
      state.python.message,
      state.dark,
      state.presenting,
    ],
    (state) => {
      const view = viewOf(state);
      const compact = app.embedded || state.presenting;
      const table = view.table?.(state);
      const parts = {
        dock: (compact ? (view.gist ?? view.dock) : view.dock)?.(app),
        table: table && matrixTable(app, table),
      };
      for (const [id, content] of Object.entries(parts)) {
        render(content || nothing, byId(id));
        byId(id).hidden = !content;
      }
      stage.canvas.textContent = describePicture(state.drawing.labels, pictureOf(state));
      render(compact ? nothing : tabs(app), byId("tabs"));
      render(compact ? nothing : view.panel(app), byId("view"));
    },
  );
  store.watch(
    ({ detail, settings, presenting }) => [detail, settings.step, settings.of, presenting],
    () => {
      centre(document.querySelector(".matrix"), "tr.current", "col.current");
      centre(document.querySelector(".steps"), "[aria-current]");
    },
  );
  let timer = 0;
  store.watch(
    ({ notice }) => [notice],
    ({ notice }) => {
      render(noticeBar(app), byId("notices"));
      clearTimeout(timer);
      if (notice && !notice.lasting) timer = window.setTimeout(() => store.set({ notice: null }), NOTICE_MS);
    },
  );
  if (!app.embedded)
    store.watch(
      ({ dark }) => [dark],
      () => render(headerButtons(app), byId("actions")),
    );
}
