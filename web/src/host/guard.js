/**
 * Says why the app does not start. The site builder puts this script into index.html, in syntax that old
 * browsers know, so that it needs no other file. The app calls it off with the event "started".
 */
import { FORBIDDEN, scriptFault } from "./faults.js";

const TOO_OLD = `This browser is too old, or has WebAssembly turned off. The page needs ${BROWSERS}, or later.`;
const FROM_FILE =
  "Browsers do not run this page straight from a file. In its folder, run “python -m http.server” and open the address that it prints. In a clone of the project, run “python build.py serve”.";
const FROM_SRCDOC =
  "It was pasted into a frame with “srcdoc”, where it has no address of its own. To embed it, open the page, press Share and copy the embed code, which gives the frame a “src”.";

const box = /** @type {HTMLElement} */ (document.getElementById("not-started"));
let settled = false;

/** The first cause is the one to mend. @param {string} message */
function fail(message) {
  if (settled) return;
  settled = true;
  box.textContent = `The page could not start. ${message}`;
  box.setAttribute("role", "alert");
  box.hidden = false;
  document.documentElement.classList.add("failed");
}

/** @param {Event} event */
async function onError(event) {
  if (event instanceof ErrorEvent) {
    fail(`${event.message}. Reload it, or try ${BROWSERS}, or later.`);
  } else if (event.target instanceof HTMLScriptElement) {
    fail((await scriptFault(event.target.src)) ?? "Its script did not arrive. Reload the page.");
  }
}

box.hidden = true;
if (location.protocol === "file:") fail(FROM_FILE);
if (location.href.startsWith("about:srcdoc")) fail(FROM_SRCDOC);
if (!(["WebAssembly", "CompressionStream", "Worker"].every((name) => name in self) && "with" in []))
  fail(TOO_OLD);
addEventListener("error", onError, true);
document.addEventListener("securitypolicyviolation", ({ disposition, blockedURI }) => {
  if (disposition === "enforce" && blockedURI.endsWith("/app.js")) fail(FORBIDDEN);
});
addEventListener("started", () => {
  settled = true;
});
