/** What the page's copy of PyScript gets in place of globals that fail in someone else's frame. */
import { inlined, SANDBOXED } from "../host/workers.js";

/** PyScript opens a database on import, for a feature we do not use. The request simply stays pending. */
export const indexedDB = { open: () => ({}) };

/** Remembers its text, which a real one gives only later. */
export class Blob extends globalThis.Blob {
  /** @param {string[]} parts @param {BlobPropertyBag} options */
  constructor(parts, options) {
    super(parts, options);
    this.code = parts.join("");
  }
}

/** PyScript makes its worker from a blob. @param {Blob} blob */
const createObjectURL = (blob) => (SANDBOXED ? inlined(blob.code) : globalThis.URL.createObjectURL(blob));

export { createObjectURL as "URL.createObjectURL" };
