/** A document as a link and as an embed. */

/** @import { Document } from "../document/format.js" */
import { writeDocument } from "../document/format.js";
import { packLink } from "../document/link.js";

export const PAGE = `${location.origin}${location.pathname}`;

/** The page's address for a document. @param {Document} document */
export const linkTo = async (document) => `${PAGE}#${await packLink(writeDocument(document))}`;

/** The same address, ready to be edited. @param {Document} document */
export const editingLink = async (document) => `${await linkTo(document)}&edit=1`;

/** @param {string} link @param {string} theme  "auto" follows the reader's system @param {number} height */
export function embedCode(link, theme, height) {
  const source = `${link}&embed=1${theme === "auto" ? "" : `&theme=${theme}`}`.replaceAll("&", "&amp;");
  const style = "width: 100%; border: 1px solid #8884; border-radius: 8px";
  return `<iframe src="${source}" title="Broadcast and multipacking of a graph" height="${height}" style="${style}"></iframe>`;
}
