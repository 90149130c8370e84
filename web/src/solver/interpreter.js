/**
 * The module that PyScript loads, inside the worker, in place of Pyodide's own. It adds what a page
 * needs and neither offers: progress, word of every failure, and independence from storage.
 */
import { IDBFactory } from "fake-indexeddb";
import { altered, FORBIDDEN, importScript, refused, unanswered } from "../host/faults.js";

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

/** @param {Response} response @returns {Promise<number>} its bytes */
async function count(response) {
  const reader = response.body?.getReader();
  let size = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const before = percent();
    size += part.value.length;
    received += part.value.length;
    if (percent() > before) post({ kind: "progress", fraction: percent() / 100 });
  }
  return size;
}

/** Browsers compile a download only if it has this type, which not every host gives. @param {Response} response */
function typed(response) {
  const headers = { "Content-Type": "application/wasm" };
  const fits =
    !response.url.endsWith(".wasm") || response.headers.get("Content-Type") === headers["Content-Type"];
  return fits ? response : new Response(response.body, { headers });
}

/**
 * Fetches a file of the start, counting its bytes and reporting a failure, which Pyodide would hide or
 * misname. A failed download stays pending, as the page is about to end this worker.
 * @param {string} url @param {number} size
 * @returns {Promise<Response>}
 */
function download(url, size) {
  return new Promise((resolve) => {
    fetch(url)
      .then(async (response) => {
        if (!response.ok) return die(refused(url, response.status));
        resolve(typed(response.clone()));
        if ((await count(response)) !== size) die(altered(url));
      })
      .catch(async () => die(await unanswered(url)));
  });
}

/** Pyodide only logs an interpreter that the browser cannot compile, and then waits for ever. */
function watchCompilation() {
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = (source, imports) =>
    instantiateStreaming(source, imports).catch((error) => {
      // If the download is at fault, that is reported first.
      setTimeout(die, 200, `This browser cannot run it (${error.message}). It needs ${BROWSERS}, or later.`);
      throw error;
    });
}

/** Sends for all files of the start at once. Pyodide and micropip, which ask for one after another, get these. */
function downloadAhead() {
  /** @type {Map<string, Promise<Response>>} */
  const ahead = new Map();
  for (const [path, size] of Object.entries(BUILD.startFiles)) {
    const url = new URL(path, import.meta.url).href;
    ahead.set(url, download(url, size));
  }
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
addEventListener("securitypolicyviolation", (event) => {
  if (/** @type {SecurityPolicyViolationEvent} */ (event).disposition === "enforce") die(FORBIDDEN);
});
holdLock();
watchCompilation();

export const version = BUILD.runtime;

/** @param {object} options PyScript's options for Pyodide */
export async function loadPyodide(options) {
  const indexURL = new URL(BUILD.runtime, import.meta.url).href;
  const scripts = Promise.all(["pyodide.js", "pyodide.asm.js"].map((name) => importScript(indexURL + name)));
  downloadAhead();
  const [pyodide, { default: createPyodideModule }] = await scripts;
  const interpreter = await pyodide.loadPyodide({
    ...options,
    indexURL,
    createPyodideModule,
    packages: ["micropip"],
  });
  interpreter._api.on_fatal = die;
  // For the browser's console, and for tests.
  Object.assign(globalThis, { pyodide: interpreter });
  return interpreter;
}
