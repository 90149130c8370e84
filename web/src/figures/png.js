/** A scene as PNG, with the edit link in a text chunk. A line end parts the link from the chunk's checksum. */

/** @import { Sheet } from "./sheet.js" */
import { paintShapes } from "../scene/canvas.js";

/** Pixels to a unit: about 300 dpi at the size on screen. */
const DENSITY = 3;
/** Phones refuse larger canvases. */
const MOST = { side: 8192, pixels: 16_000_000 };
/** The signature and the header chunk come first. */
const HEADER_BYTES = 33;

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** @param {string} keyword @param {string} ascii */
function textChunk(keyword, ascii) {
  const body = new TextEncoder().encode(`tEXt${keyword}\0${ascii}`);
  const chunk = new Uint8Array(body.length + 8);
  const numbers = new DataView(chunk.buffer);
  numbers.setUint32(0, body.length - 4);
  chunk.set(body, 4);
  numbers.setUint32(body.length + 4, crc32(body));
  return chunk;
}

/** @param {Sheet} sheet */
export async function toPng({ shapes, box, paper, link }) {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const scale = Math.min(
    DENSITY,
    MOST.side / Math.max(width, height),
    Math.sqrt(MOST.pixels / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(scale, 0, 0, scale, -box.left * scale, -box.top * scale);
  paintShapes(context, shapes, box, scale);
  const image = await canvas.convertToBlob({ type: "image/png" });
  return new Blob(
    [image.slice(0, HEADER_BYTES), textChunk("Source", `${link}\n`), image.slice(HEADER_BYTES)],
    {
      type: image.type,
    },
  );
}
