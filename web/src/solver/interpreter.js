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

const startBytes = Object.values(BUILD.startFiles).reduce((sum, size) => sum + size);
let received = 0;
const percent = () => Math.min(100, Math.floor((100 * received) / startBytes));

/** @param {Response} response */
async function count(response) {
  if (!response.body) return;
  const reader = response.body.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const before = percent();
    received += part.value.length;
    if (percent() > before) post({ kind: "progress", fraction: percent() / 100 });
  }
}

/**
 * Fetches a file of the start, counting its bytes and reporting a failure, which Pyodide would hide or
 * misname. A failed download stays pending, as the page is about to end this worker.
 * @param {string} url
 * @returns {Promise<Response>}
 */
function download(url) {
  return new Promise((resolve) => {
    fetch(url)
      .then((response) => {
        if (!response.ok) throw new Error(`status ${response.status}`);
        resolve(response.clone());
        return count(response);
      })
      .catch((error) => die(`${url.split("/").pop()} could not be fetched: ${error.message}`));
  });
}

/** Sends for all files of the start at once. Pyodide and micropip, which ask for one after another, get these. */
function downloadAhead() {
  const urls = Object.keys(BUILD.startFiles).map((path) => new URL(path, import.meta.url).href);
  const ahead = new Map(urls.map((url) => [url, download(url)]));
  const plainFetch = globalThis.fetch;
  globalThis.fetch = (resource, options) => {
    const url = resource instanceof Request ? resource.url : String(resource);
    const response = ahead.get(url);
    ahead.delete(url);
    return response ?? plainFetch(resource, options);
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
  const scripts = Promise.all([import(`${indexURL}pyodide.mjs`), import(`${indexURL}pyodide.asm.mjs`)]);
  downloadAhead();
  const [pyodide] = await scripts;
  const interpreter = await pyodide.loadPyodide({ ...options, indexURL, packages: ["micropip"] });
  interpreter._api.on_fatal = die;
  // For the browser's console, and for tests.
  Object.assign(globalThis, { pyodide: interpreter });
  return interpreter;
}
