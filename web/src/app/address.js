/** Opening what the page's address names, or else the visitor's own drawing. */

/** @import { Document } from "../document/format.js" */
/** @import { App } from "./app.js" */
/** @import { Home } from "./autosave.js" */
import { InputError, PENDING } from "../document/drawing.js";
import { parseEdgeText } from "../document/edge-text.js";
import { readDocument } from "../document/format.js";
import { parseGraph6 } from "../document/graph6.js";
import { SHARE_KEY, unpackLink } from "../document/link.js";
import { DEFAULT_SETTINGS, readSettings } from "../document/settings.js";
import { WELCOME } from "../document/welcome.js";
import { exampleFigure } from "./catalogue.js";
import { wakeInView } from "./embedding.js";
import { figureDocument, openDocument } from "./opening.js";

/** @type {Record<string, (value: string, app: App) => Promise<Document>>} */
const TYPED_LINKS = {
  g6: async (code) => figureDocument({ ...parseGraph6(code), positions: null }),
  async edges(text, { store }) {
    const { drawing, notes } = parseEdgeText(text);
    if (notes.length) store.tell(notes.join(" "));
    return figureDocument({ ...drawing, positions: null });
  },
  family: async (spec, { solving }) => figureDocument(await solving.ask({ task: "family", spec })),
  example: async (name) => figureDocument(await exampleFigure(name)),
};

/** Counts the addresses, so that a slow one gives way to the next. */
let latest = 0;

/** A plus stays a plus, and `&amp;` left over from HTML is an `&`. */
export const addressFields = () =>
  new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B").replaceAll("&amp;", "&"));

/** @param {App} app @param {URLSearchParams} fields @param {string} key @returns {Promise<Document>} */
async function linkedDocument(app, fields, key) {
  if (typeof history.state === "string") return readDocument(history.state);
  const typed = readSettings(Object.fromEntries(fields));
  const value = fields.get(key) ?? "";
  app.store.configure(typed);
  if (key === "family" && app.embedded) wakeInView(app);
  if (key in TYPED_LINKS) return TYPED_LINKS[key](value, app);
  const shared = readDocument(await unpackLink(key, value));
  const still = Object.keys(typed).length ? null : shared.still;
  return { ...shared, settings: { ...shared.settings, ...typed }, still };
}

/** @param {App} app @returns {Document} */
const ownDocument = ({ embedded, autosave }) => (!embedded && autosave.restore()) || { drawing: WELCOME };

/** @param {App} app */
export async function openAddress(app) {
  const { store, autosave, embedded } = app;
  const turn = ++latest;
  const fields = addressFields();
  const key = [...fields.keys()].find((name) => Object.hasOwn(TYPED_LINKS, name) || SHARE_KEY.test(name));
  const before = { home: autosave.suspend(), drawing: store.state.drawing, settings: store.state.settings };
  store.edit(() => PENDING, { settings: DEFAULT_SETTINGS, notice: null });

  /** @type {Home} */
  let home = key ? "address" : "storage";
  /** @type {Document | undefined} */
  let opened;
  try {
    opened = key ? await linkedDocument(app, fields, key) : ownDocument(app);
    if (!embedded && turn === latest && before.home !== "address") autosave.remind(home);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (turn !== latest) return;
    home = before.home ?? "storage";
    if (!embedded) opened = before.home ? before : ownDocument(app);
    store.alert(`This link cannot be opened. ${error.message}`);
  }
  if (!opened || turn !== latest) return;
  if (embedded && !opened.answer) wakeInView(app);
  const untouched = await openDocument(app, opened);
  if (!embedded && turn === latest) autosave.resume(home, !untouched);
}
