/** graph6 for `#g6=` links, which must be drawn before Python, and its reader, has loaded. */

/** @import { Drawing, Edge } from "./drawing.js" */
import { checkLimits, createDrawing, InputError } from "./drawing.js";

/** @param {string} text @returns {Drawing} */
export function parseGraph6(text) {
  const code = text.trim().replace(/^>>graph6<</, "");
  const stray = code.match(/[^?-~]/u);
  if (stray) throw new InputError(`“${stray[0]}” cannot be part of graph6.`);
  const digits = Array.from(code, (character) => character.charCodeAt(0) - 63);
  const [start, end] = digits[0] !== 63 ? [0, 1] : digits[1] !== 63 ? [1, 4] : [2, 8];
  if (digits.length < end) throw new InputError("The graph6 text ends before its number of vertices.");
  const order = digits.slice(start, end).reduce((sum, digit) => sum * 64 + digit);
  checkLimits(order, 0);
  const needed = end + Math.ceil((order * (order - 1)) / 12);
  if (digits.length !== needed) {
    const fault = digits.length < needed ? "short" : "long";
    throw new InputError(
      `The graph6 text is too ${fault} for ${order} vertices: ${digits.length} characters instead of ${needed}.`,
    );
  }
  /** @type {Edge[]} */
  const edges = [];
  for (let v = 1, bit = end * 6; v < order; v++) {
    for (let u = 0; u < v; u++, bit++) {
      if (digits[Math.floor(bit / 6)] & (32 >> (bit % 6))) edges.push([u, v]);
    }
    checkLimits(order, edges.length);
  }
  return createDrawing({ labels: Array.from({ length: order }, (_, v) => String(v)), edges });
}
