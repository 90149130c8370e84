/**
 * The gallery and the lists of families and formats. The site builder takes them from the Python package, so an
 * example opens, with its answer, before Python has loaded.
 *
 * @typedef {object} Figure
 * @property {string[]} labels
 * @property {Edge[]} edges
 * @property {Point[] | null} positions
 * @property {string} caption
 * @property {Parameters<typeof answerFromReply>[0]} [solved]  the solver's reply, from the site's build
 * @typedef {{name: string, title: string, section: string, figure: Figure}} Example
 * @typedef {{name: string, title: string, figure: Figure, parameters: string, sample: string}} Family
 */

/** @import { Drawing, Edge, Point } from "../document/drawing.js" */
import { answerFromReply } from "../document/answer.js";
import { InputError } from "../document/drawing.js";

/** A file that lies beside the scripts. @param {string} name */
export async function loadPart(name) {
  const response = await fetch(new URL(name, import.meta.url)).catch(() => null);
  if (response?.ok && !response.headers.get("Content-Type")?.includes("html")) return response.text();
  throw new InputError("A part of the page could not be loaded. Check the connection, or reload the page.");
}

/** @returns {Promise<{examples: Example[], families: Family[], formats: Record<string, string>, writers: Record<string, [string, string]>}>} */
export const loadCatalogue = async () => JSON.parse(await loadPart("catalogue.json"));

/** @param {Figure} figure */
export const answerOf = ({ solved, labels }) => (solved ? answerFromReply(solved, labels, "site") : null);

/** The answer from the site's build, if this is still the first graph or one of the gallery. @param {Drawing} drawing */
export async function knownAnswer({ name, labels, edges }) {
  const figure = name ? await exampleFigure(name).catch(() => null) : GALLERY.welcome;
  const same = figure && JSON.stringify([figure.labels, figure.edges]) === JSON.stringify([labels, edges]);
  return same ? answerOf(figure) : null;
}

/** @param {string} wanted */
export async function exampleFigure(wanted) {
  const { examples } = await loadCatalogue();
  const example = examples.find(({ name }) => name === wanted.trim().toLowerCase());
  if (example) return example.figure;
  throw new InputError(
    `There is no example “${wanted}”. Choose from ${examples.map(({ name }) => name).join(", ")}.`,
  );
}
