/**
 * The module that PyScript loads, inside the worker, in place of Pyodide's own. It adds what a page
 * needs and neither offers: progress, word of every failure, our package, a snapshot, and independence from storage.
 */
import { IDBFactory } from "fake-indexeddb";
import { altered, FORBIDDEN, importScript, refused, unanswered } from "../host/faults.js";
import { storedSnapshot, storeSnapshot } from "./snapshot.js";

/** @param {import("./types.js").Report | {kind: "lock", name: string}} report */
function post(report) {
  postMessage(JSON.stringify(report));
}

/** @param {unknown} cause */
function die(cause) {
  post({ kind: "died", message: cause instanceof Error ? cause.message : String(cause) });
}

const PACKAGE = "/multipacking.whl";
/** How worker.py begins. */
const OUR_SCRIPT = '"""The PyScript worker';
const FIRST_IMPORTS = `
import sys
sys.path.append("${PACKAGE}")
import multipacking.bridge`;
/** By then HiGHS is being imported, which holds the timer back until the first answer is out. */
const STORE_AFTER_MS = 900;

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

/**
 * Compiles the interpreter as it arrives, before Pyodide's scripts are there to ask for it. Pyodide would only log a
 * failure, and then wait for ever.
 * @param {Promise<Response>} source
 */
function compileAhead(source) {
  const compiled = WebAssembly.compileStreaming(source).catch((error) => {
    // If the download is at fault, that is reported first.
    setTimeout(die, 200, `This browser cannot run it (${error.message}). It needs ${BROWSERS}, or later.`);
    return /** @type {Promise<never>} */ (new Promise(() => {}));
  });
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module: await compiled,
    instance: await WebAssembly.instantiate(await compiled, imports),
  });
}

/** Sends for all files of the start at once. Pyodide, which asks for one after another, gets these. */
function downloadAhead() {
  /** @type {Map<string, Promise<Response>>} */
  const ahead = new Map();
  for (const [path, size] of Object.entries(BUILD.startFiles)) {
    const url = new URL(path, import.meta.url).href;
    const response = download(url, size);
    if (url.endsWith(".wasm")) compileAhead(response);
    ahead.set(url, response);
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
const indexURL = new URL(BUILD.runtime, import.meta.url).href;
const scripts = Promise.all(["pyodide.js", "pyodide.asm.js"].map((name) => importScript(indexURL + name)));
const stored = storedSnapshot();
downloadAhead();

export const version = BUILD.runtime;

/** @param {object} options PyScript's options for Pyodide */
export async function loadPyodide(options) {
  const wheel = fetch(new URL(BUILD.package, import.meta.url)).then((response) => response.arrayBuffer());
  const [[pyodide, { default: createPyodideModule }], snapshot] = await Promise.all([scripts, stored]);

  /** Files are no part of a snapshot. @param {object} more */
  async function start(more) {
    const started = await pyodide.loadPyodide({ ...options, indexURL, createPyodideModule, ...more });
    started.FS.writeFile(PACKAGE, new Uint8Array(await wheel), { canOwn: true });
    return started;
  }
  let interpreter = snapshot && (await start({ _loadSnapshot: snapshot }).catch(() => null));
  if (!interpreter) {
    interpreter = await start({ _makeSnapshot: true });
    interpreter.runPython(FIRST_IMPORTS);
    if ("caches" in globalThis) setTimeout(storeSnapshot, STORE_AFTER_MS, interpreter.makeMemorySnapshot());
  }
  // PyScript would first write out and compile its Python package, which serves a page that this worker cannot reach.
  const { runPythonAsync } = interpreter;
  interpreter.runPythonAsync = (/** @type {string} */ code) =>
    runPythonAsync(code.slice(code.indexOf(OUR_SCRIPT)));
  interpreter._api.on_fatal = die;
  // For the browser's console, and for tests.
  Object.assign(globalThis, { pyodide: interpreter });
  return interpreter;
}
