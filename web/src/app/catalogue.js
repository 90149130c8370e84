/**
 * The gallery and the lists of families and formats. The site builder takes them from the Python package, so an
 * example opens before Python has loaded.
 *
 * @typedef {{labels: string[], edges: Edge[], positions: Point[] | null, caption: string}} Figure
 * @typedef {{name: string, title: string, figure: Figure}} Example
 * @typedef {Example & {parameters: string, sample: string}} Family
 */

/** @import { Edge, Point } from "../document/drawing.js" */
import { InputError } from "../document/drawing.js";

/** A file that lies beside the scripts. @param {string} name */
export async function loadPart(name) {
  const response = await fetch(new URL(name, import.meta.url)).catch(() => null);
  if (response?.ok && !response.headers.get("Content-Type")?.includes("html")) return response.text();
  throw new InputError("A part of the page could not be loaded. Check the connection, or reload the page.");
}

/** @returns {Promise<{examples: Example[], families: Family[], formats: Record<string, string>, writers: Record<string, [string, string]>}>} */
export const loadCatalogue = async () => JSON.parse(await loadPart("catalogue.json"));

/** @param {string} wanted */
export async function exampleFigure(wanted) {
  const { examples } = await loadCatalogue();
  const example = examples.find(({ name }) => name === wanted.trim().toLowerCase());
  if (example) return example.figure;
  throw new InputError(
    `There is no example “${wanted}”. Choose from ${examples.map(({ name }) => name).join(", ")}.`,
  );
}
