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
 * Wraps `fetch` to count bytes and to report failures: Pyodide waits for ever for a missing file.
 * @param {typeof fetch} plainFetch
 * @returns {typeof fetch}
 */
function watched(plainFetch) {
  let received = 0;
  /** @param {Response} response */
  async function count(response) {
    if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      received += part.value.length;
      post({ kind: "progress", fraction: Math.min(1, received / BUILD.startBytes) });
    }
  }
  return (resource, options) => {
    const response = plainFetch(resource, options);
    const name = String(resource).split("/").pop();
    response.then((r) => count(r.clone())).catch((e) => die(`${name} could not be fetched: ${e.message}`));
    return response;
  };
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
