/** The fields of the Open dialog that show how a text is being read, and let the visitor overrule each guess. */

/** @import { Dialect } from "../app/importing.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { menu, typed } from "../widgets/controls.js";

/** What the visitor has put into each field. An empty field leaves the choice to the reader. */
export const UNSET = { header: "", counts: "", separator: "", ends: "", skip: "" };

/** @typedef {typeof UNSET} Fields */

/** @type {Record<string, string | undefined>} */
const SEPARATOR_NAMES = { ",": "comma", ";": "semicolon", " ": "space", "\t": "tab" };

/** The options for Python's reader, which also says what is wrong with them. @param {Fields} fields */
export function optionsOf({ header, counts, separator, ends, skip }) {
  const named = Object.keys(SEPARATOR_NAMES).find(
    (sign) => SEPARATOR_NAMES[sign] === separator.toLowerCase(),
  );
  return {
    ...(header && { header: header === "Yes" }),
    ...(counts && { counts: counts === "Yes" }),
    ...(separator && { separator: named ?? separator }),
    ...(ends.trim() && { ends: ends.split(",").map((end) => end.trim()) }),
    ...(skip && { skip: Number(skip) }),
  };
}

/**
 * A field that the format does not have is left out. Without a reading, all are shown, as one of them may be the cure.
 * @param {Fields} fields @param {Dialect | undefined} dialect  of the last reading @param {(change: Partial<Fields>) => void} change
 */
export function dialectFields(fields, dialect, change) {
  /** @param {keyof Fields} name */
  const applies = (name) => !dialect || dialect[name] !== null || fields[name] !== "";
  /** @param {keyof Fields} name */
  function detected(name) {
    const value = fields[name] ? null : dialect?.[name];
    if (value === null || value === undefined) return "Detect";
    const words = typeof value === "boolean" ? (value ? "Yes" : "No") : [value].flat().join(", ");
    return `Detected: ${SEPARATOR_NAMES[words] ?? words}`;
  }
  /** @param {"header" | "counts"} name @param {string} label */
  function question(name, label) {
    /** @type {[string, string][]} */
    const answers = [
      ["", detected(name)],
      ["Yes", "Yes"],
      ["No", "No"],
    ];
    return applies(name)
      ? menu(label, answers, fields[name], (answer) => change({ [name]: answer }))
      : nothing;
  }
  /** @param {keyof Fields} name @param {string} label @param {string} help */
  const box = (name, label, help, type = "text") =>
    applies(name)
      ? html`<label class="field" title=${help}><span>${label}</span><input type=${type} min=${type === "number" ? 0 : nothing}
          autocapitalize="off" spellcheck="false" placeholder=${detected(name)} .value=${live(fields[name])}
          @input=${(/** @type {Event} */ event) => change({ [name]: typed(event) })} /></label>`
      : nothing;
  return html`<div class="dialect" role="group" aria-label="How the text is read">
    ${question("header", "Header line")} ${question("counts", "Counts line")}
    ${box("separator", "Separator", "A character such as , or ; or one of the words “space” and “tab”.")}
    ${box("ends", "Columns of the ends", "Two column numbers such as 1, 3, or two names from the header.")}
    ${box("skip", "Lines to skip", "How many lines at the start are no part of the graph.", "number")}
  </div>
  ${applies("header") || applies("counts") ? html`<p class="definition">A header line names the columns. A counts line gives the numbers of vertices and edges. Neither is read as an edge.</p>` : nothing}`;
}
