/** Who hears whom: the way from a vertex to the broadcaster that it hears. */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { Picture } from "./scene.js" */
import { adjacency, reach } from "../document/drawing.js";

/**
 * A shortest path to the nearest broadcaster that reaches the vertex, and a sentence on it. Null if none does.
 * @param {Drawing} drawing @param {Picture} picture @param {number} vertex
 */
export function wayToBroadcaster(drawing, { balls = [] }, vertex) {
  const sending = balls.filter(({ intensity, tone }) => !intensity && !tone);
  if (sending.length === 0 || vertex >= drawing.labels.length) return null;
  const neighbours = adjacency(drawing);
  const distances = reach(neighbours, vertex, Math.max(...sending.map(({ radius }) => radius)));
  /** @param {number} v */
  const away = (v) => distances.get(v) ?? Infinity;
  const [heard] = sending
    .filter(({ center, radius }) => away(center) <= radius)
    .sort((a, b) => away(a.center) - away(b.center));
  if (!heard) return null;
  const { center, radius } = heard;
  const path = [center];
  for (let left = away(center) - 1; left >= 0; left--)
    path.push(Number(neighbours[path[path.length - 1]].find((v) => away(v) === left)));
  const [listener, sender, steps] = [drawing.labels[vertex], drawing.labels[center], away(center)];
  const sentence = steps
    ? `${listener} hears ${sender}, which is ${steps} ${steps === 1 ? "edge" : "edges"} away and has power ${radius}.`
    : `${sender} broadcasts with power ${radius}.`;
  return { path, sentence };
}
