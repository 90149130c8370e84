/** Names, sentences and lists. lit-html writes every value as text, never as markup. */

import { html, nothing } from "lit-html";
import { splitLabel, splitSentence } from "../scene/shapes.js";

/** @param {number} count @param {string} one @param {string} [many] */
export const counted = (count, one, many = `${one}s`) =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

/** @param {{labels: unknown[], edges: unknown[]}} graph */
export const sizeText = ({ labels, edges }) =>
  `${counted(labels.length, "vertex", "vertices")}, ${counted(edges.length, "edge")}`;

/** @param {string} label */
export function vertexName(label) {
  const { text, sub } = splitLabel(label);
  return html`<bdi>${text}${sub ? html`<sub>${sub}</sub>` : nothing}</bdi>`;
}

/** A short formula such as “γb = 4”, which a line break must not divide. */
const RELATION = /((?<!\S)\S{1,12} [=≤≥<>] \S{1,12}(?!\S))/u;

/** @param {string} words */
const subscripted = (words) =>
  splitSentence(words).map(({ text, sub }) => (sub ? html`${text}<sub>${sub}</sub>` : text));

/** A sentence with γb, mp_f, v_10 and the like set as subscripts. @param {string} sentence */
export const prose = (sentence) =>
  sentence
    .split(RELATION)
    .map((part, at) =>
      at % 2 ? html`<span class="unbroken">${subscripted(part)}</span>` : subscripted(part),
    );

/** @param {{message: string}} problem */
export const problemBox = ({ message }) => html`<p class="problem" role="alert">${prose(message)}</p>`;

/** Lists stay short enough to draw at once; a saved file has everything. */
const MOST_LISTED = 200;

/** @template T @param {T[]} items @param {(item: T, index: number) => unknown} each */
export const listed = (items, each) =>
  html`${items.slice(0, MOST_LISTED).map(each)}${items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : ""}`;

/** @param {string[]} labels @param {number[]} vertices */
export const vertexSet = (labels, vertices) =>
  html`{${listed(vertices, (v, i) => html`${i ? ", " : ""}${vertexName(labels[v])}`)}}`;

export const SYMBOLS = {
  multipacking: html`<span class="math">mp</span>`,
  fractional: html`<span class="math">mp<sub>f</sub> = γ<sub>b,f</sub></span>`,
  broadcast: html`<span class="math">γ<sub>b</sub></span>`,
};
