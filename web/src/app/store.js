/**
 * All the page's state, in one place. Data goes one way: gesture -> command -> store -> watchers.
 *
 * @typedef {{vertices: number[], edges: number[]}} Selection
 * @typedef {{message: string, picture?: Picture}} Problem  why there is no result, and what to point at
 * @typedef {{text: string, alert?: boolean, lasting?: boolean, action?: {label: string, run: () => void}}} Notice
 * @typedef {"waiting" | "solving" | "done" | "stopped" | "failed"} Progress
 * @typedef {object} State
 * @property {Drawing} drawing
 * @property {Settings} settings
 * @property {Answer | null} answer  always about `drawing`: any change of the graph clears it
 * @property {Record<string, string> | null} checked  the values of which a proof has been checked
 * @property {string | null} proof  the text of a proof file that was opened with this graph
 * @property {Problem | null} problem
 * @property {Progress} progress
 * @property {any} detail  Python's reply to the current view's own request
 * @property {Problem | null} obstacle  why there is no such reply
 * @property {Progress} detailProgress
 * @property {Still | null} still  stands in for `detail` until that has come
 * @property {boolean} playing
 * @property {boolean} insists  the algorithm was picked for this graph, so its obstacle is shown rather than another one
 * @property {boolean} presenting
 * @property {boolean} reading  the graph came from a link, and the visitor has not yet chosen to edit it
 * @property {OpenLesson | null} lesson  set while the drawing is that of a lesson's scene
 * @property {number} hints  how many the student has asked for
 * @property {boolean} revealed  the student has asked for the solution
 * @property {boolean} offline  this whole build is stored for use without a network
 * @property {Status} python
 * @property {Selection} selection
 * @property {Picture | null} spotlight  what a panel is pointing at
 * @property {number | null} pointed  the vertex under the pointer
 * @property {Lens} lens
 * @property {boolean} panned  the visitor has moved or zoomed the picture since it was fitted
 * @property {Point | null} cursor  the keyboard's place on the canvas, while it is in use
 * @property {{from: Point, to: Point, kind: "edge" | "sprout" | "box"} | null} sketch  a drag under way
 * @property {number | null} renaming
 * @property {"draw" | "move" | "erase"} tool
 * @property {boolean} snapping
 * @property {boolean} dark
 * @property {boolean} showText
 * @property {Notice | null} notice
 */

/** @import { Answer } from "../document/answer.js" */
/** @import { Drawing, Point } from "../document/drawing.js" */
/** @import { Still } from "../document/format.js" */
/** @import { Settings } from "../document/settings.js" */
/** @import { Lens } from "../scene/lens.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Status } from "../solver/types.js" */
/** @import { OpenLesson } from "./lesson.js" */
import { EMPTY, InputError, PENDING, sameGraph } from "../document/drawing.js";
import { History } from "../document/history.js";
import { DEFAULT_SETTINGS } from "../document/settings.js";
import { PLAIN } from "../scene/lens.js";

/** @type {Selection} */
export const NOTHING = { vertices: [], edges: [] };
const OUTDATED = { spotlight: null, still: null };
const UNHELPED = { revealed: false, hints: 0 };
const UNSOLVED = { ...OUTDATED, ...UNHELPED, answer: null, problem: null };

export class Store {
  /** @type {State} */
  state = {
    ...UNSOLVED,
    checked: null,
    proof: null,
    drawing: PENDING,
    settings: DEFAULT_SETTINGS,
    progress: "waiting",
    detail: null,
    obstacle: null,
    detailProgress: "done",
    playing: false,
    insists: false,
    presenting: false,
    reading: false,
    lesson: null,
    pointed: null,
    lens: PLAIN,
    panned: false,
    offline: false,
    python: { phase: "idle", progress: 0, message: "", libraries: false, incident: null },
    selection: NOTHING,
    cursor: null,
    sketch: null,
    renaming: null,
    tool: "draw",
    snapping: false,
    dark: false,
    showText: false,
    notice: null,
  };

  /** @type {History<Drawing>} */
  history = new History();

  /** @type {{select: (state: State) => unknown[], effect: (state: State) => void, seen: unknown[]}[]} */
  #watchers = [];
  #notifying = false;

  /** Runs `effect` now, and whenever one of the selected values changes, until the returned function is called. @param {(state: State) => unknown[]} select @param {(state: State) => void} effect */
  watch(select, effect) {
    const watcher = { select, effect, seen: select(this.state) };
    this.#watchers.push(watcher);
    effect(this.state);
    return () => {
      this.#watchers = this.#watchers.filter((other) => other !== watcher);
    };
  }

  /** @param {Partial<State>} patch */
  set(patch) {
    this.state = { ...this.state, ...patch };
    if (this.#notifying) return;
    this.#notifying = true;
    try {
      // An effect may set more. Starting over then keeps later watchers from seeing a half-made state.
      for (let i = 0; i < this.#watchers.length; i++) {
        const watcher = this.#watchers[i];
        const { state } = this;
        const values = watcher.select(state);
        if (values.every((value, at) => Object.is(value, watcher.seen[at]))) continue;
        watcher.seen = values;
        watcher.effect(state);
        if (this.state !== state) i = -1;
      }
    } finally {
      this.#notifying = false;
    }
  }

  /** Shows a drawing without an entry in the history. @param {Drawing} drawing @param {Partial<State>} also */
  show(drawing, also = {}) {
    const reset = sameGraph(drawing, this.state.drawing)
      ? {}
      : { ...UNSOLVED, checked: null, proof: null, selection: NOTHING, renaming: null, pointed: null };
    this.set({ ...reset, drawing, ...also });
  }

  /**
   * One step that can be undone. If the change is refused, the user is told and nothing happens.
   * @param {(drawing: Drawing) => Drawing} change @param {Partial<State>} also
   */
  edit(change, also = {}) {
    try {
      const before = this.state.drawing;
      const drawing = change(before);
      if (drawing !== before && before !== PENDING) this.history.record(before);
      this.show(drawing, also);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.alert(error.message);
    }
  }

  get #settled() {
    return this.state.drawing === PENDING ? EMPTY : this.state.drawing;
  }

  undo() {
    this.show(this.history.undo(this.#settled));
  }

  redo() {
    this.show(this.history.redo(this.#settled));
  }

  /** @param {Partial<Settings>} patch */
  configure(patch) {
    const before = this.state.settings;
    const settings = { ...before, ...patch };
    this.set({
      ...(settings.method === before.method ? OUTDATED : UNSOLVED),
      ...(settings.view === before.view ? {} : { ...UNHELPED, selection: NOTHING }),
      settings,
    });
  }

  /** @param {string} text @param {Notice["action"]} [action] */
  tell(text, action) {
    this.set({ notice: { text, action } });
  }

  /** A notice that stays until it is dismissed. @param {string} text */
  alert(text) {
    this.set({ notice: { text, alert: true, lasting: true } });
  }
}
