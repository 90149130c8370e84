/** Why a file of the site does not load, and what cures that. Browsers tell a script only that it failed. */

const COPY_AGAIN = "Copy the whole built site to the host again";

/** @param {string} url */
export const fileName = (url) => url.split("?")[0].split("/").pop();

/** @param {string} url @param {number} status */
export const refused = (url, status) =>
  `The host answers the request for ${fileName(url)} with status ${status}. ${COPY_AGAIN}, and let it serve files with that ending.`;

/** @param {string} url */
export const altered = (url) => `The host sends something else in place of ${fileName(url)}. ${COPY_AGAIN}.`;

export const FORBIDDEN =
  "The host’s Content-Security-Policy forbids what the page needs. It must allow 'self', blob:, data: and 'unsafe-eval'.";

/** Why a request got no answer that may be read. @param {string} url */
export async function unanswered(url) {
  const reachable = await fetch(url, { method: "HEAD", mode: "no-cors", cache: "no-store" }).catch(
    () => null,
  );
  return reachable && self.origin !== new URL(url).origin
    ? "The host does not let a sandboxed frame read its files. It must send “Access-Control-Allow-Origin: *”, or the frame’s sandbox must include allow-same-origin."
    : `${fileName(url)} could not be fetched. Check the connection, and reload the page.`;
}

/** What is wrong with a script as the host serves it, if anything. @param {string} url */
export async function scriptFault(url) {
  const response = await fetch(url, { cache: "no-store" }).catch(() => null);
  if (!response) return unanswered(url);
  if (!response.ok) return refused(url, response.status);
  if (/^\s*</.test(await response.text().catch(() => ""))) return altered(url);
  const type = response.headers.get("Content-Type");
  if (/(java|ecma)script/i.test(type ?? "")) return null;
  return `The host gives ${fileName(url)} ${type ? `the type ${type}` : "no type"}. It must serve .js files as text/javascript.`;
}

/** Imports a module, or rejects with cause and cure. @param {string} url @returns {Promise<any>} */
export const importScript = (url) =>
  import(url).catch(async (cause) => {
    throw new Error((await scriptFault(url)) ?? `${fileName(url)} could not be run: ${cause.message}`);
  });
