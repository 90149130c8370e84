/** Text to take away, in a box with a button that copies it. */

import { html, nothing } from "lit-html";
import { counted } from "./text.js";

/** Long enough to be noticed. */
const THANKS_MS = 2000;
/** Mail programs and chats may cut a link that is longer. */
const SAFE_LENGTH = 8000;

/** @param {string} link */
export const lengthWarning = (link) =>
  link.length > SAFE_LENGTH
    ? html`<p class="problem">This link has ${counted(link.length, "character")}, and some mail and chat programs cut such links. It is safer to send it in a file.</p>`
    : nothing;

/** @param {Event} event @param {() => unknown} ready */
async function copy({ currentTarget }, ready) {
  const row = /** @type {Element} */ (currentTarget).parentElement;
  const box = /** @type {HTMLTextAreaElement} */ (row?.querySelector("textarea"));
  const status = /** @type {Element} */ (row?.querySelector("[role=status]"));
  await ready();
  box.select();
  try {
    // Frames and plain HTTP have no access to the clipboard, but may still copy the selection.
    if (!document.execCommand("copy")) await navigator.clipboard.writeText(box.value);
    status.textContent = "Copied.";
    setTimeout(() => status.replaceChildren(), THANKS_MS);
  } catch {
    status.textContent =
      "The browser did not allow copying. The text is selected, so you can copy it yourself.";
  }
}

/**
 * @param {string} name @param {string} text @param {string} action
 * @param {{rows?: number, ready?: () => unknown}} options  `ready` may return a promise that the text is up to date
 */
export const copyBox = (
  name,
  text,
  action,
  { rows = 3, ready = () => {} } = {},
) => html`<div class="row copy">
  <textarea readonly rows=${rows} aria-label=${name} .value=${text}></textarea>
  <button type="button" class="primary" ?disabled=${!text} @click=${(/** @type {Event} */ event) => copy(event, ready)}>${action}</button>
  <span role="status"></span>
</div>`;
