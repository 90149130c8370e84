/** How long a search has run. */

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";

/** A shorter wait needs no clock. */
const QUIET_SECONDS = 2;

customElements.define(
  "elapsed-time",
  class extends HTMLElement {
    #timer = 0;

    connectedCallback() {
      const start = performance.now();
      this.#timer = window.setInterval(() => {
        const seconds = Math.round((performance.now() - start) / 1000);
        if (seconds >= QUIET_SECONDS)
          this.textContent = `${seconds < 60 ? "" : `${Math.floor(seconds / 60)} min `}${seconds % 60} s`;
      }, 1000);
    }

    disconnectedCallback() {
      clearInterval(this.#timer);
    }
  },
);

/** Counts from when it is first shown for this `search`. @param {unknown} search */
export const stopwatch = (search) =>
  keyed(search, html`<elapsed-time role="timer" class="count"></elapsed-time>`);
