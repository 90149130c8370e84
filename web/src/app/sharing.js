/** The page's state as a document, a link and an embed. */

/** @import { Document } from "../document/format.js" */
/** @import { State } from "./store.js" */
import { LIMITS } from "../document/drawing.js";
import { writeDocument } from "../document/format.js";
import { packLink } from "../document/link.js";
import { viewOf } from "../views/index.js";

/** @param {State} state */
export function documentOf(state) {
  const { drawing, settings, answer, detail } = state;
  const view = viewOf(state);
  const sentence = detail && view.sentence?.(state);
  const still = sentence
    ? { picture: view.picture(state), sentence: sentence.slice(0, LIMITS.label) }
    : state.still;
  return { drawing, settings, answer, still };
}

/** The full editor's address for a document. @param {Document} document */
export const linkTo = async (document) =>
  `${location.origin}${location.pathname}#${await packLink(writeDocument(document))}`;

/** @param {string} link @param {string} theme  "auto" follows the reader's system @param {number} height */
export function embedCode(link, theme, height) {
  const source = `${link}&embed=1${theme === "auto" ? "" : `&theme=${theme}`}`.replaceAll("&", "&amp;");
  const style = "width: 100%; border: 1px solid #8884; border-radius: 8px";
  return `<iframe src="${source}" title="Broadcast and multipacking of a graph" height="${height}" style="${style}"></iframe>`;
}
