/**
 * Work survives a reload. The visitor's own drawing goes to the browser's storage. A drawing that came
 * from a link is kept with that entry of the tab's history, and so never overwrites the visitor's own.
 */

/** @import { Document } from "../document/format.js" */
/** @import { Store } from "./store.js" */
import { InputError, PENDING } from "../document/drawing.js";
import { readDocument, writeDocument } from "../document/format.js";
import { packLink } from "../document/link.js";
import { recall, remember } from "./storage.js";

const PAUSE_MS = 250;
/** The address bar shows the edited graph's link, up to this length. */
const LONGEST_ADDRESS = 60_000;

export class Autosave {
  /** Where changes go; nowhere while something is being opened. @type {"storage" | "address" | null} */
  #home = null;
  #store;
  #timer = 0;
  #unsaved = false;
  #failed = false;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    store.watch(
      ({ drawing, settings }) => [drawing, settings],
      ({ drawing }) => {
        if (!this.#home || drawing === PENDING) return;
        // A single change is saved at once, and a run of them, such as a drag, again when it ends.
        this.#unsaved = true;
        if (!this.#timer) this.#save();
        clearTimeout(this.#timer);
        this.#timer = window.setTimeout(() => {
          this.#timer = 0;
          this.#save();
        }, PAUSE_MS);
      },
    );
    for (const event of ["pagehide", "visibilitychange"]) addEventListener(event, () => this.#save());
  }

  get inUse() {
    return recall("autosave") !== null;
  }

  /** The visitor's own drawing. One that cannot be read is set aside, never overwritten. @returns {Document | null} */
  restore() {
    const text = recall("autosave");
    try {
      return text === null ? null : readDocument(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      remember("unreadable", text ?? "");
      this.#store.alert(`Your last drawing cannot be opened, and has been set aside. ${error.message}`);
      return null;
    }
  }

  /** Stops saving, because the address has changed. @returns {"storage" | "address" | null} where changes went */
  suspend() {
    const home = this.#home;
    if (home === "storage") this.#save();
    this.#unsaved = false;
    this.#home = null;
    return home;
  }

  /** Saves the changes from now on. @param {"storage" | "address"} home @param {boolean} changed  whether there has been one already */
  resume(home, changed) {
    this.#home = home;
    this.#unsaved = changed;
    this.#save();
  }

  async #save() {
    if (!this.#unsaved) return;
    this.#unsaved = false;
    const { drawing, settings } = this.#store.state;
    const text = writeDocument({ drawing, settings });
    if (this.#home === "storage") return this.#report(remember("autosave", text));
    try {
      history.replaceState(text, "");
      const fragment = await packLink(text);
      if (history.state === text && fragment.length <= LONGEST_ADDRESS)
        history.replaceState(text, "", `#${fragment}`);
      this.#report(true);
    } catch {
      this.#report(false);
    }
  }

  /** @param {boolean} saved */
  #report(saved) {
    if (!saved && !this.#failed)
      this.#store.alert("This browser does not keep your drawing. Save it as a file.");
    this.#failed = !saved;
  }
}
