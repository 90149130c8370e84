/**
 * Work survives a reload. The visitor's own drawing goes to the browser's storage. A drawing that came
 * from a link is kept with that entry of the tab's history, and so never overwrites the visitor's own.
 */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { Document } from "../document/format.js" */
/** @import { Store } from "./store.js" */
import { InputError, PENDING } from "../document/drawing.js";
import { readDocument, writeDocument } from "../document/format.js";
import { packLink } from "../document/link.js";
import { recall, remember } from "./storage.js";

/** @typedef {"storage" | "address"} Home */

/** Longer than the gaps within a drag, so that one is saved at its end. */
const PAUSE_MS = 250;
/** The address bar shows the edited graph's link, up to this length. */
const LONGEST_ADDRESS = 60_000;

export class Autosave {
  /** Where changes go; nowhere while something is being opened. @type {Home | null} */
  #home = null;
  #store;
  #timer = 0;
  #unsaved = false;
  #failed = false;
  /** Whether the last edit of a linked graph, if there was one, is in the storage. */
  #stored = true;
  /** The drawing as last opened or saved. @type {Drawing} */
  #kept = PENDING;
  /** The autosave as this tab last saw it. @type {string | null} */
  #seen = null;
  /** The address of the drawing on screen. The browser's is ahead of it until `hashchange` has come. */
  #hash = "";

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    store.watch(
      ({ drawing, settings, presenting }) => [drawing, settings, presenting],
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

  get home() {
    return this.#home;
  }

  /** Leaves the drawing with this entry of the tab's history, and goes on in a new one: Back then returns to it. */
  branch() {
    const { drawing, settings } = this.#store.state;
    if (!this.#home || drawing === PENDING) return;
    try {
      history.replaceState(writeDocument({ drawing, settings }), "");
      history.pushState("", "");
    } catch {
      // Undo still leads back.
    }
  }

  /** Points to the work that is kept in the other place. @param {Home} opened  where the drawing on screen is from */
  remind(opened) {
    const store = this.#store;
    const other = recall(opened === "address" ? "autosave" : "edited-link");
    if (!other || store.state.notice) return;
    if (opened === "address") {
      return store.tell("This graph comes from a link. Your own drawing is kept.", {
        label: "Back to it",
        run: () => location.assign("#"),
      });
    }
    remember("edited-link", "");
    const action = { label: "Open it", run: async () => location.assign(`#${await packLink(other)}`) };
    store.set({ notice: { text: "You also edited a graph that came from a link.", action, lasting: true } });
  }

  /** The visitor's own drawing. One that cannot be read is set aside, never overwritten. @returns {Document | null} */
  restore() {
    const text = recall("autosave");
    this.#seen = text;
    try {
      return text === null ? null : readDocument(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      remember("unreadable", text ?? "");
      this.#store.alert(`Your last drawing cannot be opened, and has been set aside. ${error.message}`);
      return null;
    }
  }

  /** Stops saving, because the address has changed. @returns {Home | null} where changes went */
  suspend() {
    const home = this.#home;
    if (home === "storage") this.#save();
    this.#unsaved = false;
    this.#home = null;
    this.#hash = location.hash;
    return home;
  }

  /** Saves the changes from now on. @param {Home} home @param {boolean} changed  whether there has been one already */
  resume(home, changed) {
    this.#home = home;
    this.#kept = changed ? PENDING : this.#store.state.drawing;
    this.#unsaved = changed;
    this.#save();
  }

  async #save() {
    if (!this.#unsaved) return;
    this.#unsaved = false;
    const { drawing, settings, presenting } = this.#store.state;
    const text = writeDocument({ drawing, settings });
    const edited = drawing !== this.#kept;
    this.#kept = drawing;
    if (this.#home === "storage") {
      // Merely looking at this drawing must not overwrite what another tab has drawn since.
      if (!edited && recall("autosave") !== this.#seen) return;
      this.#seen = text;
      try {
        if (history.state !== null) history.replaceState(text, "");
      } catch {
        // Only Forward misses this version.
      }
      return this.#report(remember("autosave", text));
    }
    if (edited) this.#stored = text.length <= LONGEST_ADDRESS && remember("edited-link", text);
    if (location.hash !== this.#hash) return;
    try {
      history.replaceState(text, "");
      const fragment = await packLink(text);
      if (history.state === text && fragment.length <= LONGEST_ADDRESS) {
        history.replaceState(text, "", `#${fragment}${presenting ? "&present=1" : ""}`);
        this.#hash = location.hash;
      }
      this.#report(true);
    } catch {
      // Safari refuses for a while when it is asked too often, so the next occasion tries again.
      this.#unsaved = true;
      this.#report(this.#stored);
    }
  }

  /** @param {boolean} saved */
  #report(saved) {
    if (!saved && !this.#failed)
      this.#store.alert("This browser does not keep your drawing. Save it as a file.");
    this.#failed = !saved;
  }
}
