/**
 * The typed edge list of `#edges=` links and of the text beside the canvas; both work before Python
 * has loaded. Items are parted by commas, semicolons or line ends. An item is a chain `a-b-c`, a pair
 * `a b` or a lone vertex; where some chain has a name with blanks, `San Jose` is one name too. Any label can be
 * written as a JSON string. If every line of several is `a,b`, those are edges. `# ` starts a comment line.
 */

/** @import { Drawing, Edge, Point } from "./drawing.js" */
import {
  adjacency,
  boxAround,
  createDrawing,
  EDGE_LENGTH,
  edgeKey,
  InputError,
  LIMITS,
  snap,
} from "./drawing.js";

const TOKEN = /"(?:[^"\\]|\\.)*"|<?[-–—−→←↔]+>?|[,;]|[^\s",;–—−→←↔-]+|"/gu;
const PAIR = /^[^",;–—−→←↔-]+[,;][^",;–—−→←↔-]+$/u;
const DASH = /^<?[-–—−→←↔]/u;
const HEADER = /^(source|from)[\s,;]+(target|to)$/i;
/** Lines that may have been meant otherwise, and how they were read. @type {[RegExp, string][]} */
const DOUBTS = [
  [
    /^(?=.*\s-\s).*\p{L}{2}-\p{L}{2}/u,
    "each hyphen was read as an edge. Put a name with a hyphen in quotes.",
  ],
  [
    /(?:->|→)[^,;]*[,;][^,;>→-]+(?:[,;]|$)/u,
    "a name after a comma was read as a lone vertex, not a neighbour.",
  ],
];

/** @param {string} token */
function unquote(token) {
  if (!token.startsWith('"')) {
    if (token.endsWith(":"))
      throw new InputError(
        `“${token}” looks like the start of a list of neighbours. Paste such text into Open.`,
      );
    if (token.split(/[([{]/).length === token.split(/[)\]}]/).length) return token;
    throw new InputError(
      `“${token}” has half a bracket. Write an edge as a-b, put such a name in quotes, or paste the text into Open.`,
    );
  }
  if (token === '"') throw new InputError("a quotation mark is not closed.");
  if (token === '""') throw new InputError("a vertex needs a name.");
  try {
    return /** @type {string} */ (JSON.parse(token));
  } catch {
    throw new InputError(`write each backslash in ${token} twice.`);
  }
}

/** @param {string} token */
const isDash = (token) => DASH.test(token);

/** Whether it is more than a letter or two, or a number. @param {string} token */
const isWord = (token) => /\D{3}/.test(token);

/** The labels along one item. @param {string[]} tokens @param {boolean} spaced  whether names have blanks */
function chain(tokens, spaced) {
  if (!tokens.some(isDash)) {
    if (spaced && tokens.length > 1 && tokens.some(isWord)) return [tokens.map(unquote).join(" ")];
    if (tokens.length <= 2) return tokens.map(unquote);
    throw new InputError(
      `“${tokens.map(unquote).join(" ")}” names more than two vertices. Write an edge as a-b.`,
    );
  }
  /** @type {string[][]} */
  const names = [[]];
  for (const token of tokens) {
    if (isDash(token)) names.push([]);
    else names[names.length - 1].push(unquote(token));
  }
  if (names.some((words) => words.length === 0)) {
    throw new InputError(`“${tokens.join("")}” needs a vertex on each side of the dash.`);
  }
  return names.map((words) => words.join(" "));
}

/** The tokens of each item. @param {string} line @returns {string[][]} */
function itemsOf(line) {
  /** @type {string[][]} */
  const items = [[]];
  for (const token of line.match(TOKEN) ?? []) {
    if (token === "," || token === ";") items.push([]);
    else items[items.length - 1].push(token);
  }
  return items;
}

/** Whether the lines are rows such as `New York,Boston`, and not `a b, b c`. @param {string[]} lines @param {string[][]} items  of them all */
function isTable(lines, items) {
  if (lines.length < 2 || !lines.every((line) => PAIR.test(line))) return false;
  const spaced = items.filter((words) => words.length > 1);
  return spaced.length === 0 || spaced.flat().some(isWord);
}

/** @param {string[]} tokens */
const hasSpacedName = (tokens) =>
  tokens.some(isDash) && tokens.some((token, i) => i > 0 && !isDash(token) && !isDash(tokens[i - 1]));

/** @param {string} text @returns {{drawing: Drawing, notes: string[]}} */
export function parseEdgeText(text) {
  /** @type {Map<string, number>} */
  const index = new Map();
  /** @param {string} label */
  const vertex = (label) => {
    if (label.length > LIMITS.label)
      throw new InputError(`a name is longer than ${LIMITS.label} characters.`);
    if (!index.has(label)) index.set(label, index.size);
    return /** @type {number} */ (index.get(label));
  };
  /** @type {Edge[]} */
  const edges = [];
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim().replace(/^#(\s.*)?$/, ""));
  const headed = lines.length > 1 && HEADER.test(lines[0]);
  if (headed) lines[0] = "";
  const filled = lines.filter((line) => line);
  const rows = lines.map(itemsOf);
  const allItems = rows.flat();
  const table = isTable(filled, allItems);
  const spaced = table || allItems.some(hasSpacedName);
  rows.forEach((row, number) => {
    try {
      const chains = row.map((tokens) => chain(tokens, spaced));
      const items = table ? [chains.flat()] : chains;
      for (const path of items.map((labels) => labels.map(vertex))) {
        for (let i = 1; i < path.length; i++) edges.push([path[i - 1], path[i]]);
      }
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${number + 1}: ${error.message}`) : error;
    }
  });
  const drawing = createDrawing({ labels: [...index.keys()], edges });
  const dropped = edges.length - drawing.edges.length;
  const notes = [
    headed && "Line 1 was read as a header.",
    ...DOUBTS.map(([pattern, reading]) => {
      const number = lines.findIndex((line) => !line.includes('"') && pattern.test(line.slice(0, 500)));
      return number >= 0 && `Line ${number + 1}: ${reading}`;
    }),
    dropped > 0 && `Loops and repeated edges were dropped (${dropped}).`,
    edges.length === 0 &&
      index.size > filled.length &&
      "There are no edges: commas part lone vertices, and an edge is a-b.",
  ];
  return { drawing, notes: notes.filter((note) => note !== false) };
}

/** @param {Drawing} drawing */
export function formatEdgeText(drawing) {
  const names = drawing.labels.map((label) =>
    /[\s",;:#<>()[\]{}–—−→←↔-]/u.test(label) ? JSON.stringify(label) : label,
  );
  const neighbours = adjacency(drawing);
  const lone = names.filter((_, v) => neighbours[v].length === 0);
  return [...drawing.edges.map(([u, v]) => `${names[u]} - ${names[v]}`), ...lone].join("\n");
}

/**
 * The typed graph, with all that `old` holds for the vertices that stay. A new vertex is put beside
 * a neighbour. If the text only reorders the same graph, `old` itself is returned.
 * @param {Drawing} old @param {Drawing} typed @returns {Drawing}
 */
export function retype(old, typed) {
  const oldIndex = new Map(old.labels.map((label, v) => [label, v]));
  const was = typed.labels.map((label) => oldIndex.get(label) ?? -1);
  const oldEdges = new Set(old.edges.map(edgeKey));
  const unchanged =
    was.length === old.labels.length &&
    !was.includes(-1) &&
    typed.edges.length === old.edges.length &&
    typed.edges.every(([u, v]) => oldEdges.has(edgeKey([was[u], was[v]])));
  if (unchanged) return old;

  /** @type {(Point | undefined)[]} */
  const placed = was.map((v) => old.positions[v]);
  const taken = placed.filter((point) => point !== undefined);
  const { right, top } = boxAround(old.positions);
  const positions = adjacency(typed).map((neighbours, v) => {
    if (!placed[v]) {
      const anchor = neighbours.map((u) => placed[u]).find(Boolean) ?? [right + EDGE_LENGTH, top];
      const point = roomiestBeside(anchor, taken);
      placed[v] = point;
      taken.push(point);
    }
    return /** @type {Point} */ (placed[v]);
  });
  /** @type {<T>(before: T[], fresh: T[]) => T[]} */
  const carried = (before, fresh) => fresh.map((value, v) => before[was[v]] ?? value);
  return {
    ...typed,
    positions,
    weights: carried(old.weights, typed.weights),
    powers: carried(old.powers, typed.powers),
    picked: carried(old.picked, typed.picked),
  };
}

/** @param {Point} anchor @param {Point[]} taken @returns {Point} */
function roomiestBeside([x, y], taken) {
  const near = taken
    .filter((point) => Math.abs(point[0] - x) + Math.abs(point[1] - y) < 4 * EDGE_LENGTH)
    .slice(-60);
  const spots = Array.from({ length: 12 }, (_, i) => {
    const angle = (i * Math.PI) / 6;
    const point = snap([x + EDGE_LENGTH * Math.cos(angle), y + EDGE_LENGTH * Math.sin(angle)], false);
    const crowding = near.reduce(
      (sum, [a, b]) => sum + 1 / (1 + (a - point[0]) ** 2 + (b - point[1]) ** 2),
      0,
    );
    return { point, crowding };
  });
  return spots.reduce((best, spot) => (spot.crowding < best.crowding ? spot : best)).point;
}
