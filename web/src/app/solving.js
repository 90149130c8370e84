/** Keeps the answer in step with the drawing, and is the only part of the page that talks to Python. */

/** @import { State, Store } from "./store.js" */
import { answerFromReply, isProved, PARAMETERS, supersede } from "../document/answer.js";
import { Python } from "../solver/python.js";

/** @param {State} state */
const graphOf = ({ drawing: { labels, edges } }) => ({ labels, edges });

export class Solving {
  #store;
  #python;
  #awake = false;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    this.#python = new Python((python) => {
      const fresh = python.incident !== store.state.python.incident;
      store.set({ python });
      if (fresh && python.incident) store.alert(`${python.incident} Your drawing is safe.`);
    });
    store.watch(
      ({ drawing, settings }) => [drawing.labels, drawing.edges, settings.method],
      () => this.#solve(),
    );
  }

  /** Python is not started, and nothing is solved, before this is called. */
  wake() {
    if (!this.#awake) this.retry();
  }

  retry() {
    this.#awake = true;
    this.#python.start();
    this.#solve();
  }

  stop() {
    this.#python.stop();
  }

  async #solve() {
    if (!this.#awake) return;
    const store = this.#store;
    const graph = graphOf(store.state);
    store.set({ progress: "solving", problem: null });
    try {
      const request = { task: "solve", ...graph, method: store.state.settings.method };
      const outcome = await this.#python.run("solve", request, (reply) => {
        if (reply.error) return store.set({ answer: null, problem: reply.error });
        const { answer, refuted } = supersede(store.state.answer, answerFromReply(reply, graph.labels));
        store.set({
          answer,
          progress: PARAMETERS.every((name) => isProved(answer[name])) ? "done" : "solving",
        });
        if (refuted) store.alert("The answer saved with this graph was wrong. It has been replaced.");
      });
      if (outcome !== "superseded") store.set({ progress: outcome });
    } catch (error) {
      store.set({ progress: "failed", problem: { message: /** @type {Error} */ (error).message } });
    }
  }
}
