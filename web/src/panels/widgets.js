/** Small pieces that the panels share. lit-html writes every value as text, never as markup. */

/** @import { IconNode } from "lucide" */
/** @import { App } from "../app/app.js" */
/** @import { Command } from "../editor/commands.js" */
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { createElement } from "lucide";
import { attempt, isEnabled } from "../editor/commands.js";
import { splitLabel } from "../scene/shapes.js";

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Event} event */
export const typed = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/** @param {number} count @param {string} one @param {string} [many] */
export const counted = (count, one, many = `${one}s`) =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

/** @param {{labels: unknown[], edges: unknown[]}} graph */
export const sizeText = ({ labels, edges }) =>
  `${counted(labels.length, "vertex", "vertices")}, ${counted(edges.length, "edge")}`;

/** @param {IconNode} node */
export const icon = (node) =>
  guard([node], () => createElement(node, { "aria-hidden": "true", class: "icon" }));

/** @param {App} app @param {Command} command @param {{named?: boolean, kind?: string}} look */
export function commandButton(app, command, { named = false, kind = "" } = {}) {
  const { label, keys } = command;
  return html`<button type="button" class="${named ? "named" : "square"} ${kind}" aria-label=${label}
    title=${keys ? `${label} (${keys[0]})` : label} aria-pressed=${command.pressed?.(app.store.state) ?? nothing}
    ?disabled=${!isEnabled(command, app)} @click=${() => attempt(app, command.run)}
    >${command.icon && icon(command.icon)}${named ? html`<span>${label}</span>` : nothing}</button>`;
}

/** One choice of a few, as joined buttons. @param {string} name @param {[string, unknown][]} options @param {string} chosen @param {(value: string) => void} choose */
export const segmented = (name, options, chosen, choose) =>
  html`<div class="segmented" role="group" aria-label=${name}>${options.map(
    ([value, label]) =>
      html`<button type="button" aria-pressed=${value === chosen} @click=${() => choose(value)}>${label}</button>`,
  )}</div>`;

/** One choice of many. @param {string} name @param {[string, string][]} options @param {string} chosen @param {(value: string) => void} choose */
export const menu = (name, options, chosen, choose) =>
  html`<label class="field"><span>${name}</span><select aria-label=${name} @change=${(/** @type {Event} */ event) => choose(typed(event))}>${options.map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  )}</select></label>`;

/** @param {string} label */
export function vertexName(label) {
  const { text, sub } = splitLabel(label);
  return html`<bdi>${text}${sub ? html`<sub>${sub}</sub>` : nothing}</bdi>`;
}

const SUBSCRIPTED =
  /(γb(?:,f)?|(?<![^\s([{–·])(?:mp|\p{L})_(?:\d+|\p{L}|\{[\p{L}\d,+-]+\})(?![^\s.,;:)[\]}–]))/u;

/** A sentence with γb, mp_f, v_10 and the like set as subscripts. @param {string} sentence */
export const prose = (sentence) =>
  sentence.split(SUBSCRIPTED).map((part, index) => {
    if (index % 2 === 0) return part;
    const [text, sub] = part.includes("_") ? part.split("_") : ["γ", part.slice(1)];
    return html`${text}<sub>${sub.replace(/[{}]/g, "")}</sub>`;
  });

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
