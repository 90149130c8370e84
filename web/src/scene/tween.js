/** Vertices gliding from one picture to the next. */

/** @import { Point } from "../document/drawing.js" */

/** Slow enough to follow a vertex, and over before the next step. */
const DURATION_MS = 450;

export class Tween {
  #start = performance.now();
  #from;

  /** @param {(Point | null)[]} from */
  constructor(from) {
    this.#from = from;
  }

  get finished() {
    return performance.now() - this.#start >= DURATION_MS;
  }

  /** Where the vertices are now, on their way to `to`. @template {Point | null} P @param {P[]} to @returns {P[]} */
  towards(to) {
    const time = Math.min(1, (performance.now() - this.#start) / DURATION_MS);
    const left = 1 - time * time * (3 - 2 * time);
    return to.map((end, v) => {
      const start = this.#from[v];
      return start && end
        ? /** @type {P} */ (end.map((value, axis) => value + left * (start[axis] - value)))
        : end;
    });
  }
}
