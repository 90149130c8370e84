/**
 * The wheels that a worker is sent on demand. The page fetches them, so that they can travel while Python starts, and
 * keeps them for the next worker.
 */

import { refused, unanswered } from "../host/faults.js";

/** The solver's libraries. One is of no use without the other. */
export const FOR_HIGHS = ["numpy", "scipy"];
/** What is installed before a library. @type {Record<string, string[]>} */
const NEEDS = {
  numpy: FOR_HIGHS,
  scipy: FOR_HIGHS,
  networkx: ["micropip"],
  openpyxl: ["micropip", "et_xmlfile"],
};

/** @type {Map<string, Promise<ArrayBuffer>>} */
const fetched = new Map();

/** Rejects with the library as the `cause`. A download that failed is tried again by the next call. @param {string} library */
export function fetchLibrary(library) {
  const url = new URL(BUILD.libraries[library], import.meta.url).href;
  /** @param {string} message */
  const failure = (message) => new Error(message, { cause: library });
  const download = async () => {
    const response = await fetch(url).catch(async () => Promise.reject(failure(await unanswered(url))));
    if (!response.ok) throw failure(refused(url, response.status));
    return response.arrayBuffer();
  };
  const content = fetched.get(library) ?? download();
  fetched.set(library, content);
  content.catch(() => fetched.delete(library));
  return content;
}

/**
 * @param {Worker} worker @param {(report: import("./types.js").Report) => void} onReport
 * @returns {(library: string) => Promise<void>} sends the worker a library, with what that needs, once
 */
export function supplier(worker, onReport) {
  const sent = new Set();
  return async (library) => {
    const names = [...new Set([...(NEEDS[library] ?? []), library])];
    try {
      const contents = await Promise.all(names.map(fetchLibrary));
      names.forEach((name, at) => {
        const order = {
          kind: "install",
          library: name,
          name: BUILD.libraries[name].split("/").pop(),
          content: contents[at],
        };
        if (!sent.has(name)) worker.postMessage(order);
        sent.add(name);
      });
    } catch (error) {
      const { message, cause } = /** @type {Error} */ (error);
      const missing = names.find((name) => name === cause);
      onReport({ kind: "unavailable", library, missing, message: message.replace(/\.$/, "") });
    }
  };
}
