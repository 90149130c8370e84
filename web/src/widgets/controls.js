/** Buttons and menus. */

/** @import { IconNode } from "lucide" */
/** @import { App } from "../app/app.js" */
/** @import { Command } from "../app/command.js" */
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { createElement } from "lucide";
import { attempt, isEnabled } from "../app/command.js";

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Event} event */
export const typed = (event) => /** @type {HTMLInputElement} */ (event.target).value;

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
