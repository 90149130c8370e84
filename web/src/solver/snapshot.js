/**
 * The memory of a started Python, kept in the browser: the next visit, or the worker after a Stop, goes on from there.
 *
 * It lies in the service worker's cache of this build's folder, and goes with that. Without storage there is none.
 */

const ROOT = new URL("..", import.meta.url).href;
const FOLDER = new URL(".", import.meta.url).href.slice(ROOT.length, -1);
const PREFIX = `multipacking ${ROOT} `;
const ADDRESS = `${ROOT}snapshot`;

/** @param {BufferSource} bytes */
const digest = async (bytes) =>
  `${FOLDER} ${new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).join()}`;

/** Undefined unless one is there, undamaged and of this build. */
export async function storedSnapshot() {
  try {
    const response = await caches.match(ADDRESS, { cacheName: PREFIX + FOLDER });
    const bytes = await response?.arrayBuffer();
    return bytes && (await digest(bytes)) === response?.headers.get("Digest")
      ? new Uint8Array(bytes)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Replaces that of any other build, which in an embed no service worker would remove. @param {Uint8Array<ArrayBuffer>} bytes */
export async function storeSnapshot(bytes) {
  try {
    for (const name of await caches.keys())
      if (name.startsWith(PREFIX)) await (await caches.open(name)).delete(ADDRESS);
    const response = new Response(bytes, { headers: { Digest: await digest(bytes) } });
    await (await caches.open(PREFIX + FOLDER)).put(ADDRESS, response);
  } catch {
    // The next start is an ordinary one.
  }
}
