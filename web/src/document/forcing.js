/** The `in` and `out` of a link: the vertices that "what if" forces, by name. */

/** @import { Drawing } from "./drawing.js" */
import { InputError, LIMITS } from "./drawing.js";

/**
 * The vertices of a list such as `a,b:2,u_{c,1}`, each with its power. A name may hold commas and colons, so the
 * longest one that fits is taken.
 * @param {string[]} labels @param {string} field @param {string} list @returns {[number, number][]}
 */
function named(labels, field, list) {
  const index = new Map(labels.map((label, v) => [label, v]));
  const mostPieces = Math.max(1, ...labels.map((label) => label.split(",").length));
  /** @param {string} text @returns {[number, number] | undefined} */
  const entry = (text) => {
    const [, stem, power] = text.match(/^(.*):([1-9]\d*)$/s) ?? [];
    const [plain, powered] = [index.get(text) ?? index.get(text.trim()), index.get(stem?.trim())];
    if (plain !== undefined) return [plain, 1];
    return powered === undefined || Number(power) > LIMITS.vertices ? undefined : [powered, Number(power)];
  };
  const pieces = list.split(",");
  const found = [];
  for (let at = 0, count; at < pieces.length; at += count || 1) {
    count = Math.min(mostPieces, pieces.length - at);
    while (count && !entry(pieces.slice(at, at + count).join())) count--;
    const taken = count && entry(pieces.slice(at, at + count).join());
    if (taken) found.push(taken);
    else if (pieces[at].trim())
      throw new InputError(
        `Its “${field}” names “${pieces[at].slice(0, 40)}”, which is no vertex of the graph.`,
      );
  }
  return found;
}

/** @param {Drawing} drawing @param {URLSearchParams} fields @returns {Drawing} */
export function withForced(drawing, fields) {
  if (!fields.has("in") && !fields.has("out")) return drawing;
  const { labels } = drawing;
  const forced = labels.map(() => 0);
  for (const [v, power] of named(labels, "in", fields.getAll("in").join())) forced[v] = power;
  for (const [v] of named(labels, "out", fields.getAll("out").join())) {
    if (forced[v] > 0) throw new InputError(`It forces “${labels[v]}” both in and out.`);
    forced[v] = -1;
  }
  return { ...drawing, forced };
}
