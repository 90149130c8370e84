/**
 * The line to one worker. Every way in which it can fail ends in a single "died" report.
 *
 * Plain messages are used, not PyScript's `worker.sync`, whose first call sometimes fails.
 */

/** A start that shows no sign of life for this long has failed. */
const STALL_MS = 90_000;

let failedImports = 0;

/** @returns {Promise<typeof import("./pyscript.js")>} */
async function importPyScript() {
  // Browsers remember a failed import, so the next try needs another address.
  const address = new URL(`pyscript.js${failedImports ? `?retry=${failedImports}` : ""}`, import.meta.url);
  try {
    return await import(address.href);
  } catch (cause) {
    failedImports += 1;
    throw new Error("PyScript could not be fetched", { cause });
  }
}

/** @type {import("./types.js").Connect} */
export function connect(onReport) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let watchdog;
  let closed = false;

  function close() {
    closed = true;
    clearTimeout(watchdog);
    worker?.terminate();
  }

  /** @param {string} message */
  function die(message) {
    if (closed) return;
    close();
    onReport({ kind: "died", message });
  }

  function expectProgress() {
    clearTimeout(watchdog);
    watchdog = setTimeout(die, STALL_MS, "loading made no progress");
  }

  /** @param {MessageEvent<string>} event */
  function receive({ data }) {
    if (closed) return;
    const report = JSON.parse(data);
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
    const onError = (event) => die(event.error?.message ?? event.message ?? "its worker could not run");
    // PyScript passes its own errors to the property; the browser's errors go to listeners.
    worker.onerror = onError;
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      onError(event);
    });
  }

  expectProgress();
  importPyScript()
    .then(({ launch }) => launch(adopt))
    .catch((error) => die(error.message));
  return { send: (order) => worker?.postMessage(JSON.stringify(order)), close };
}
