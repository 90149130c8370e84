/** Opening what the page's address names, or else the visitor's own drawing. */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { Document } from "../document/format.js" */
/** @import { App } from "./app.js" */
/** @import { Home } from "./autosave.js" */
import { InputError, PENDING } from "../document/drawing.js";
import { readDocument } from "../document/format.js";
import { History } from "../document/history.js";
import { SHARE_KEY } from "../document/link.js";
import { DEFAULT_SETTINGS, readSettings } from "../document/settings.js";
import { knownAnswer } from "./catalogue.js";
import { attempt } from "./command.js";
import { linkedLesson, showScene } from "./lesson.js";
import { fieldsOf, graphKey, linkedDocument, unknownFields } from "./linked.js";
import { figureDocument, openDocument } from "./opening.js";
import { wakeInView } from "./waking.js";

/** Apart, so that no undo puts a linked graph in the place of the visitor's own. @type {Record<Home, History<Drawing>>} */
const histories = { storage: new History(), address: new History() };
/** Counts the addresses, so that a slow one gives way to the next. */
let latest = 0;

/** @param {App} app @param {URLSearchParams} fields @param {string} key @returns {Promise<Document>} */
async function addressedDocument(app, fields, key) {
  if (history.state && typeof history.state === "string") return readDocument(history.state);
  app.store.configure(readSettings(Object.fromEntries(fields)));
  if (!SHARE_KEY.test(key) && app.embedded) wakeInView(app);
  return linkedDocument(app, fields, key);
}

/** @param {App} app @returns {Document} */
const ownDocument = ({ embedded, autosave }) =>
  (!embedded && autosave.restore()) || figureDocument(GALLERY.welcome);

/** @param {App} app @param {URLSearchParams} fields @param {string[]} [notes] */
function reportNotes({ store }, fields, notes = []) {
  const all = [...unknownFields(fields), ...notes];
  if (all.length) store.alert(all.join(" "));
}

/** @param {App} app */
export async function openAddress(app) {
  const { store, autosave, embedded } = app;
  const turn = ++latest;
  const fields = fieldsOf(location.hash);
  const key = graphKey(fields);
  const { drawing, settings, reading } = store.state;
  const before = { home: autosave.suspend(), drawing, settings };
  /** @type {Home} */
  let home = key ? "address" : "storage";
  store.history = histories[home];
  store.show(PENDING, {
    settings: DEFAULT_SETTINGS,
    notice: null,
    lesson: null,
    reading: Boolean(key) && fields.get("edit") !== "1",
    insists: fields.has("algorithm"),
    presenting: fields.get("present") === "1",
  });

  /** @type {Document | undefined} */
  let opened;
  try {
    if (fields.has("lesson")) {
      // The autosave stays suspended, so that no scene takes the place of the visitor's own drawing.
      const lesson = await linkedLesson(fields);
      if (turn !== latest) return;
      showScene(app, lesson);
      return reportNotes(app, fields);
    }
    opened = key ? await addressedDocument(app, fields, key) : ownDocument(app);
    if (!opened.answer && !embedded) opened.answer = await knownAnswer(opened.drawing);
    if (turn !== latest) return;
    reportNotes(app, fields, opened.notes);
    if (before.home === "address" && home === "address") store.history.record(before.drawing);
    if (before.home !== "address" && !embedded) autosave.remind(home);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (turn !== latest) return;
    home = before.home ?? "storage";
    store.history = histories[home];
    store.set({ reading: home === "address" && reading });
    if (!embedded) opened = before.home ? before : ownDocument(app);
    store.alert(`This ${fields.has("lesson") ? "lesson" : "link"} cannot be opened. ${error.message}`);
  }
  if (!opened) return;
  if (key && opened.settings && opened.settings.algorithm !== DEFAULT_SETTINGS.algorithm)
    store.set({ insists: true });
  if (embedded && !opened.answer) wakeInView(app);
  const untouched = await openDocument(app, opened);
  if (!embedded && turn === latest) autosave.resume(home, !untouched);
}

/** Back and Forward between the visitor's own drawings, which share one address. @param {App} app */
export function openEntry(app) {
  if (
    app.autosave.home === "storage" &&
    typeof history.state === "string" &&
    history.state &&
    !graphKey(fieldsOf(location.hash))
  )
    attempt(app, () => openDocument(app, readDocument(history.state)));
}
