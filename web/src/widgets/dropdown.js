/** A button that opens a short list of further buttons. At most one list is open. */

import { html } from "lit-html";

/** The button whose list is open. @type {HTMLElement | null} */
let opener = null;

/** @param {HTMLElement | null} button  whose list to open, or null to close the open one */
function show(button) {
  for (const each of [opener, button]) {
    each?.setAttribute("aria-expanded", String(each === button));
    each?.nextElementSibling?.toggleAttribute("hidden", each !== button);
  }
  opener = button;
}

/** The focus returns to the button first, so that a dialog which the choice opens can give it back. */
function close() {
  opener?.focus({ preventScroll: true });
  show(null);
}

for (const name of ["pointerdown", "focusin"]) {
  addEventListener(name, ({ target }) => {
    if (target instanceof Node && !opener?.parentElement?.contains(target)) show(null);
  });
}
window.addEventListener(
  "keydown",
  (event) => {
    if (!opener || event.key !== "Escape") return;
    event.preventDefault();
    close();
  },
  { capture: true },
);

/** @param {Event} event */
const toggle = ({ currentTarget }) =>
  show(currentTarget === opener ? null : /** @type {HTMLElement} */ (currentTarget));

/** @param {string} id  of the list @param {unknown} label @param {unknown} items @param {string} [look]  the button's class */
export const dropdown = (id, label, items, look = "") => html`<div class="dropdown">
  <button type="button" class=${look} aria-expanded="false" aria-controls=${id} @click=${toggle}>${label}</button>
  <div id=${id} hidden @click=${{ handleEvent: close, capture: true }}>${items}</div>
</div>`;
