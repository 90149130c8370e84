/**
 * The line to one worker. Every way in which it can fail ends in a single "died" report.
 *
 * Plain messages are used, not PyScript's `worker.sync`, whose first call sometimes fails.
 */

import { FORBIDDEN, importScript, scriptFault } from "../host/faults.js";

/** A start that shows no sign of life for this long has failed. */
const STALL_MS = 90_000;

let failedImports = 0;

/** @returns {Promise<typeof import("./pyscript.js")>} */
function importPyScript() {
  // Browsers remember a failed import, so the next try needs another address.
  const address = new URL(`pyscript.js${failedImports ? `?retry=${failedImports}` : ""}`, import.meta.url);
  return importScript(address.href).catch((error) => {
    failedImports += 1;
    throw error;
  });
}

/** @type {import("./types.js").Connect} */
export function connect(onReport) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let watchdog;
  /** @type {ReturnType<typeof import("./libraries.js").supplier> | undefined} */
  let supply;
  let closed = false;
  let loading = true;

  function close() {
    closed = true;
    clearTimeout(watchdog);
    document.removeEventListener("securitypolicyviolation", onViolation);
    worker?.terminate();
  }

  /** @param {string} message */
  function die(message) {
    if (closed) return;
    close();
    const policy = /Content.Security.Policy|\bCSP\b/.test(message);
    onReport({ kind: "died", message: policy ? FORBIDDEN : message });
  }

  /** @param {SecurityPolicyViolationEvent} event */
  function onViolation({ disposition, effectiveDirective }) {
    if (loading && disposition === "enforce" && /^(worker|child|connect)-/.test(effectiveDirective))
      die(FORBIDDEN);
  }

  /** A worker that fails before it has said a word may lack its script. @param {string | undefined} message */
  async function fail(message) {
    const fault = loading && (await scriptFault(new URL("interpreter.js", import.meta.url).href));
    die(fault || message || "The browser or the host does not let the page start a worker.");
  }

  function expectProgress() {
    clearTimeout(watchdog);
    watchdog = setTimeout(die, STALL_MS, "Loading made no progress. Check the connection.");
  }

  /** @param {MessageEvent<string>} event */
  function receive({ data }) {
    if (closed) return;
    const report = JSON.parse(data);
    loading = false;
    if (report.kind === "progress") expectProgress();
    if (report.kind === "ready") clearTimeout(watchdog);
    if (report.kind === "died") die(report.message);
    else if (report.kind === "lock") navigator.locks.request(report.name, () => die("its worker was ended"));
    else onReport(report);
  }

  /** @param {Worker} newborn */
  function adopt(newborn) {
    worker = newborn;
    if (closed) worker.terminate();
    worker.addEventListener("message", receive);
    /** @param {ErrorEvent} event */
    const onError = (event) => fail(event.error?.message ?? event.message);
    // PyScript passes its own errors to the property; the browser's errors go to listeners.
    worker.onerror = onError;
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      onError(event);
    });
  }

  expectProgress();
  document.addEventListener("securitypolicyviolation", onViolation);
  const pyScript = importPyScript();
  pyScript.then(
    ({ launch, supplier }) =>
      launch((newborn) => {
        adopt(newborn);
        supply = supplier(newborn, (report) => closed || onReport(report));
      }).catch((error) => fail(error.message)),
    (error) => die(error.message),
  );
  return {
    send: (order) => worker?.postMessage(order),
    install: (library) => supply?.(library),
    fetchAhead: () =>
      pyScript
        .then(({ FOR_HIGHS, fetchLibrary }) => Promise.all(FOR_HIGHS.map(fetchLibrary)))
        .catch(() => {}),
    close,
  };
}
