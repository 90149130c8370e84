/** Files and the clipboard. */

/** @import { App } from "./app.js" */
import { InputError, LIMITS } from "../document/drawing.js";
import { readDocument, writeDocument } from "../document/format.js";
import { openDocument } from "./opening.js";
import { documentOf } from "./sharing.js";

/** @param {string} name @param {BlobPart} content @param {string} type */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {App} app */
export const saveDocument = ({ store }) =>
  download("graph.json", `${writeDocument(documentOf(store.state))}\n`, "application/json");

/** @returns {Promise<File | undefined>} */
function chooseFile() {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

/** @param {App} app */
export async function openFile(app) {
  const file = await chooseFile();
  if (!file) return;
  try {
    if (file.size > LIMITS.bytes)
      throw new InputError(`The page takes files of up to ${LIMITS.bytes / 1e6} MB.`);
    openDocument(app, readDocument(await file.text()));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${file.name} cannot be opened. ${error.message}`)
      : error;
  }
}
