/**
 * Workers in a sandboxed frame. Its origin is opaque, so it may start no worker from the site's address,
 * nor a module from a blob. A `data:` address is allowed.
 */

export const SANDBOXED = self.origin === "null";

/** @param {string} code */
export const inlined = (code) => `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;

/** @param {URL} script */
export const moduleWorker = (script) =>
  new Worker(SANDBOXED ? inlined(`import ${JSON.stringify(script)}`) : script, { type: "module" });
