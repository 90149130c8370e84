/**
 * The share link: `#v1=` and then the document's JSON as UTF-8, compressed by zlib, in base64url
 * without padding. zlib's checksum reveals a link that was cut off or mistyped.
 */

import { InputError, LIMITS } from "./drawing.js";
import { NEWER, VERSION } from "./format.js";
import { LESSON_VERSION } from "./lesson.js";

export const SHARE_KEY = /^v(\d+)$/;

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 0x4000)
    binary += String.fromCharCode(...bytes.subarray(at, at + 0x4000));
  return btoa(binary);
}

/** @param {string} json */
async function pack(json) {
  const stream = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const code = toBase64(new Uint8Array(await new Response(stream).arrayBuffer()));
  return code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} json @returns {Promise<string>} the fragment, without its # */
export const packLink = async (json) => `v${VERSION}=${await pack(json)}`;

/** A lesson or a hand-in, as the value of a link's field. @param {string} json */
export const packVersioned = async (json) => `v${LESSON_VERSION}.${await pack(json)}`;

/** Fed in small pieces, so that it stops soon after the limit. @param {string} binary */
async function inflate(binary) {
  let at = 0;
  const pieces = new ReadableStream({
    pull(controller) {
      if (at >= binary.length) return controller.close();
      controller.enqueue(Uint8Array.from(binary.slice(at, at + 4096), (byte) => byte.charCodeAt(0)));
      at += 4096;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > LIMITS.bytes) {
      await reader.cancel();
      throw new InputError(`It unpacks to more than ${LIMITS.bytes / 1e6} MB, the most that the page takes.`);
    }
    parts.push(part.value);
  }
  return new Blob(parts).text();
}

/** @param {string} key @param {string} code @returns {Promise<string>} the document's JSON */
export async function unpackLink(key, code) {
  if (Number(key.match(SHARE_KEY)?.[1]) > VERSION) throw new InputError(NEWER);
  return unpack(code);
}

/** The reverse of `packVersioned`. @param {string} value */
export async function unpackVersioned(value) {
  const [, version, code = ""] = value.match(/^v(\d+)\.(.*)/s) ?? [];
  if (Number(version) > LESSON_VERSION) throw new InputError(NEWER);
  return unpack(code);
}

/** @param {string} code */
async function unpack(code) {
  // Printed notes break a link across lines, and end the sentence after it.
  const bare = code.replace(/\s/g, "").replace(/[.,;:)\]>]{1,4}$/, "");
  try {
    return await inflate(atob(bare.replaceAll("-", "+").replaceAll("_", "/")));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("It is cut off or mistyped. Copy the whole address again.");
  }
}
