/**
 * The module that PyScript loads, inside the worker, in place of Pyodide's own. It adds what a page
 * needs and neither offers: progress, word of every failure, and independence from storage.
 */
import { IDBFactory } from "fake-indexeddb";

/** @param {import("./types.js").Report | {kind: "lock", name: string}} report */
function post(report) {
  postMessage(JSON.stringify(report));
}

/** @param {unknown} cause */
function die(cause) {
  post({ kind: "died", message: cause instanceof Error ? cause.message : String(cause) });
}

/**
 * Wraps `fetch` to count bytes and to report failures, which Pyodide would hide or misname.
 * A failed fetch stays pending, as the page is about to end this worker.
 * @param {typeof fetch} plainFetch
 * @returns {typeof fetch}
 */
function watched(plainFetch) {
  let received = 0;
  /** @param {Response} response */
  async function count(response) {
    if (!response.body) return;
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      received += part.value.length;
      post({ kind: "progress", fraction: Math.min(1, received / BUILD.startBytes) });
    }
  }
  return (resource, options) =>
    new Promise((resolve) => {
      plainFetch(resource, options)
        .then((response) => {
          if (!response.ok) throw new Error(`status ${response.status}`);
          resolve(response.clone());
          return count(response);
        })
        .catch((error) => die(`${String(resource).split("/").pop()} could not be fetched: ${error.message}`));
    });
}

/** Holds a lock for life, so that the page notices even a silent death. Blocked storage forbids locks. */
function holdLock() {
  const name = `multipacking-worker-${Math.random()}`;
  const hold = () => new Promise(() => post({ kind: "lock", name }));
  navigator.locks?.request(name, hold).catch(() => {});
}

// PyScript opens IndexedDB whatever its settings say, which fails in a cross-site frame.
Object.defineProperty(globalThis, "indexedDB", { value: new IDBFactory() });
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  die(event.reason);
});
holdLock();

export const version = BUILD.runtime;

/** @param {object} options PyScript's options for Pyodide */
export async function loadPyodide(options) {
  const indexURL = new URL(BUILD.runtime, import.meta.url).href;
  const plainFetch = globalThis.fetch;
  globalThis.fetch = watched(plainFetch);
  const pyodide = await import(`${indexURL}pyodide.mjs`);
  const interpreter = await pyodide.loadPyodide({ ...options, indexURL, packages: ["micropip"] });
  globalThis.fetch = plainFetch;
  interpreter._api.on_fatal = die;
  return interpreter;
}
