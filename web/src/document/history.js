/** Undo and redo over whole snapshots. @template T */
export class History {
  static DEPTH = 200;
  /** @type {T[]} */ #past = [];
  /** @type {T[]} */ #future = [];

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {T} before  what a change is about to replace */
  record(before) {
    this.#past.push(before);
    if (this.#past.length > History.DEPTH) this.#past.shift();
    this.#future = [];
  }

  /** @param {T} present */
  undo(present) {
    return travel(this.#past, this.#future, present);
  }

  /** @param {T} present */
  redo(present) {
    return travel(this.#future, this.#past, present);
  }
}

/** @template T @param {T[]} from @param {T[]} to @param {T} present @returns {T} */
function travel(from, to, present) {
  const snapshot = from.pop();
  if (snapshot === undefined) return present;
  to.push(present);
  return snapshot;
}
