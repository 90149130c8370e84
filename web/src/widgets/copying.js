/** Text to take away, in a box with a button that copies it. */

import { html } from "lit-html";

/** Long enough to be noticed. */
const THANKS_MS = 2000;

/** @param {Event} event */
async function copy({ currentTarget }) {
  const row = /** @type {Element} */ (currentTarget).parentElement;
  const box = /** @type {HTMLTextAreaElement} */ (row?.querySelector("textarea"));
  const status = /** @type {Element} */ (row?.querySelector("[role=status]"));
  box.select();
  try {
    // Frames and plain HTTP have no access to the clipboard, but may still copy the selection.
    if (!document.execCommand("copy")) await navigator.clipboard.writeText(box.value);
    status.textContent = "Copied.";
    setTimeout(() => status.replaceChildren(), THANKS_MS);
  } catch {
    status.textContent = "The browser refused. The text is selected: copy it yourself.";
  }
}

/** @param {string} name @param {string} text @param {string} action @param {number} rows */
export const copyBox = (name, text, action, rows = 3) => html`<div class="row copy">
  <textarea readonly rows=${rows} aria-label=${name} .value=${text}></textarea>
  <button type="button" class="primary" ?disabled=${!text} @click=${copy}>${action}</button>
  <span role="status"></span>
</div>`;
