/** Starts PyScript workers. Bundled on its own, so that the page is usable before PyScript arrives. */
import { hooks, PyWorker } from "@pyscript/core";

export * from "./libraries.js";

/** @param {string} path */
const locate = (path) => new URL(path, import.meta.url).href;

/**
 * PyWorker hands out its worker only once Python runs, too late to hear of progress or to end a stalled
 * start. This hook sees each worker at birth, in the order of the calls.
 * @type {((worker: Worker) => void)[]}
 */
const expecting = [];
hooks.main.onWorker.add((/** @type {unknown} */ _, /** @type {Worker} */ worker) => {
  expecting.shift()?.(worker);
});

/**
 * Runs worker.py in a new worker.
 * @param {(worker: Worker) => void} onBirth called before the worker can have posted anything
 * @returns {Promise<void>} rejects if the interpreter cannot be loaded
 */
export async function launch(onBirth) {
  // PyWorker does not wait for PyScript's own set-up; called earlier, it starts without its hooks.
  await customElements.whenDefined("py-script");
  const script = `data:text/x-python,${encodeURIComponent(WORKER_SCRIPT)}`;
  const options = { version: locate("interpreter.js"), config: { packages_cache: "never" }, async: true };
  expecting.push(onBirth);
  const worker = await PyWorker(script, options);
  worker.postMessage({ kind: "start", libraries: Object.keys(BUILD.libraries) });
}
