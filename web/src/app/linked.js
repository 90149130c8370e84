/** From a link's fragment to the document that it names. docs/links.md lists the fields. */

/** @import { Document } from "../document/format.js" */
/** @import { App } from "./app.js" */
import { withForced } from "../document/forcing.js";
import { readDocument } from "../document/format.js";
import { parseGraph6 } from "../document/graph6.js";
import { SHARE_KEY, unpackLink } from "../document/link.js";
import { DEFAULT_SETTINGS, readSettings } from "../document/settings.js";
import { exampleFigure } from "./catalogue.js";
import { figureDocument } from "./opening.js";
import { readEdgeLink } from "./typing.js";

/** @type {Record<string, (value: string, app: App) => Promise<Document>>} */
const TYPED_LINKS = {
  g6: async (code) => figureDocument({ ...parseGraph6(code), positions: null }),
  async edges(text, app) {
    const { drawing, notes } = await readEdgeLink(app, text);
    return { ...figureDocument({ ...drawing, positions: null }), notes };
  },
  family: async (spec, { solving }) => figureDocument(await solving.ask({ task: "family", spec }), spec),
  example: async (name) => figureDocument(await exampleFigure(name), name),
};

const OTHER_FIELDS = ["embed", "theme", "present", "edit", "in", "out", "lesson", "scene", "work"];

/** A plus stays a plus, `&amp;` left over from HTML is an `&`, and a sentence's full stop goes. @param {string} fragment */
export const fieldsOf = (fragment) =>
  new URLSearchParams(
    fragment
      .replace(/^#|\.$/g, "")
      .replaceAll("+", "%2B")
      .replaceAll("&amp;", "&"),
  );

/** @param {string} name */
const namesGraph = (name) => Object.hasOwn(TYPED_LINKS, name) || SHARE_KEY.test(name);

/** The field that names the graph. @param {URLSearchParams} fields */
export const graphKey = (fields) => [...fields.keys()].find(namesGraph);

/** A note for each field that means nothing to us. @param {URLSearchParams} fields */
export const unknownFields = (fields) =>
  [...fields]
    .filter(
      ([name, value]) =>
        value && !namesGraph(name) && ![...Object.keys(DEFAULT_SETTINGS), ...OTHER_FIELDS].includes(name),
    )
    .map(([name]) => `The link’s “${name.slice(0, 40)}” is not known, and was ignored.`);

/** @param {App} app @param {URLSearchParams} fields @param {string} key @returns {Promise<Document>} */
export async function linkedDocument(app, fields, key) {
  const typed = readSettings(Object.fromEntries(fields));
  const value = fields.get(key) ?? "";
  const linked =
    key in TYPED_LINKS ? await TYPED_LINKS[key](value, app) : readDocument(await unpackLink(key, value));
  const drawing = withForced(linked.drawing, fields);
  const still = Object.keys(typed).length || drawing !== linked.drawing ? null : linked.still;
  return {
    ...linked,
    drawing,
    still,
    ...(linked.settings && { settings: { ...linked.settings, ...typed } }),
  };
}
