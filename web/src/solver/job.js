/** @import { Order, Outcome } from "./types.js" */

let lastId = 0;

/** One request and the replies it has had. It can be run again without repeating them. */
export class Job {
  id = ++lastId;
  /** The library without which it cannot go on. @type {string | null} */
  awaits = null;
  /** How often a worker was replaced because this job kept others waiting. */
  setbacks = 0;
  /** How long it has computed in its present turn. */
  spentMs = 0;
  /** @type {(outcome: Outcome) => void} */
  resolve = () => {};
  /** @type {(error: unknown) => void} */
  reject = () => {};
  /** @type {Promise<Outcome>} */
  outcome = new Promise((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });

  #request;
  #onReply;
  /** The replies passed on so far. @type {string[]} */
  #delivered = [];
  /** How many replies the present run has given. */
  #position = 0;

  /**
   * @param {string} channel
   * @param {object} request
   * @param {(reply: any) => void} onReply
   */
  constructor(channel, request, onReply) {
    this.channel = channel;
    this.#request = JSON.stringify(request);
    this.#onReply = onReply;
  }

  /** @returns {Order} the order for its next reply */
  nextStep() {
    return { kind: "step", job: this.id, request: this.#position === 0 ? this.#request : undefined };
  }

  /**
   * Passes a reply on, unless an earlier run has given the same replies up to here.
   * @param {string} text
   */
  deliver(text) {
    const index = this.#position++;
    if (this.#delivered[index] === text) return;
    this.#delivered.splice(index, Infinity, text);
    this.#onReply(JSON.parse(text));
  }

  /**
   * Makes the next step start from the beginning.
   * @param {string | null} library what to wait for first
   */
  rewind(library) {
    this.#position = 0;
    this.awaits = library;
  }
}
