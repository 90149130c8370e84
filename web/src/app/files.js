/** Files in and out. */

/** A longer part would be cut off in every listing of files. */
const LONGEST_PART = 40;

/** A file name without its suffix, such as `grid-4-6-broadcast`. @param {(string | number)[]} parts */
export const fileStem = (...parts) =>
  parts
    .map((part) =>
      [
        ...String(part)
          .replace(/[^\p{L}\p{N}]+/gu, "-")
          .replace(/^-|-$/g, ""),
      ]
        .slice(0, LONGEST_PART)
        .join(""),
    )
    .filter(Boolean)
    .join("-")
    .toLowerCase();

/** @param {{name: string, labels: string[]}} drawing */
export const graphStem = ({ name, labels }) => fileStem(name) || fileStem("graph", labels.length, "vertices");

/** @param {string} name @param {BlobPart} content @param {string} type */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @returns {Promise<File | undefined>} */
export function chooseFile() {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}
