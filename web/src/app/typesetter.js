/** The libraries for a lesson's text and formulas are large, so they are loaded with the first lesson. */

import { InputError } from "../document/drawing.js";
import { importScript } from "../host/faults.js";

/** It is there once `loadTypesetter` has finished. @type {typeof import("../typeset/index.js")} */
export let typesetter;

export async function loadTypesetter() {
  if (!document.getElementById("formula-styles")) {
    const href = new URL("formulas.css", import.meta.url).href;
    document.head.append(
      Object.assign(document.createElement("link"), { id: "formula-styles", rel: "stylesheet", href }),
    );
  }
  typesetter ??= await importScript(new URL("typeset.js", import.meta.url).href).catch(({ message }) => {
    throw new InputError(message);
  });
}
