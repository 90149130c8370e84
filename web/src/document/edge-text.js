/**
 * The typed edge list of `#edges=` links and of the text beside the canvas. Its grammar is Python's, in
 * formats/by_hand.py. So that both work before Python has loaded, text that cannot be read in two ways is read here:
 * all that `formatEdgeText` writes, chains of one-word names such as `a-b-c, d`, and lines `a b`.
 */

/** @import { Drawing, Edge, Point } from "./drawing.js" */
import {
  adjacency,
  boxAround,
  createDrawing,
  EDGE_LENGTH,
  edgeKey,
  LIMITS,
  markings,
  snap,
} from "./drawing.js";

const WORD = /^[\p{L}\p{N}_]+$/u;
const TOKEN = /"(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})+"|[\p{L}\p{N}_]+|[ \t]+|./gsu;
/** Characters that Python's reader drops or replaces. */
const INVISIBLE = /[\p{Cc}\p{Cs}\ufeff\u200b\u2060\u00a0\u202f\u2007]/gu;
const HEADER = /^(source|from) (target|to)$/i;
/**
 * The ways to write a line, with w for a word and q for a quoted name. One of them must fit all lines:
 * in a mixture, a hyphen may be part of a name, and a first line may be a title.
 */
const STYLES = [
  /^[wq]( - [wq])?$/,
  /^([wq](-[wq])+( ?[,;] ?[wq](-[wq])+)*[,;]?|w)$/,
  /^(w( - w)+( ?[,;] ?w( - w)+)*[,;]?|w)$/,
  /^w( w)?$/,
];
/** A text of one line may also list lone vertices between its chains. */
const ONE_LINE = [
  /^(?=.*-)[wq](-[wq]| ?[,;] ?[wq])*[,;]?$/,
  /^(?=.*-)w( - w| ?[,;] ?w)*[,;]?$/,
  /^w(, ?w)*$/,
];

/** @param {string} token */
function kindOf(token) {
  if (token.search(INVISIBLE) >= 0 && token.trim()) return "?";
  if (token !== token.normalize()) return "?";
  if (WORD.test(token)) return token.length > LIMITS.label ? "?" : "w";
  if (token.length > 1 && token[0] === '"') return JSON.parse(token).length > LIMITS.label ? "?" : "q";
  return token.replace(/[ \t]+/, " ");
}

/** @param {string} text */
const linesOf = (text) =>
  text.split(/\r\n?|\n/).flatMap((line, at) => {
    const tokens = line.match(TOKEN) ?? [];
    const kinds = tokens.map(kindOf);
    const shape = HEADER.test(line.trim().replace(/\s+/, " ")) ? "?" : kinds.join("").replace(/^ | $/g, "");
    return shape ? [{ number: at + 1, tokens, kinds, shape }] : [];
  });

/**
 * The graph with notes on its reading, or else the first line that needs Python.
 * @param {string} text @returns {{drawing: Drawing, notes: string[]} | {line: number}}
 */
export function parseEdgeText(text) {
  const lines = linesOf(text);
  const styles = lines.length === 1 ? [...STYLES, ...ONE_LINE] : STYLES;
  const misfits = styles.map((style) => lines.find(({ shape }) => !style.test(shape))?.number ?? Infinity);
  if (!misfits.includes(Infinity)) return { line: Math.max(...misfits) };

  /** @type {Map<string, number>} */
  const index = new Map();
  /** @type {Edge[]} */
  const edges = [];
  for (const { tokens, kinds } of lines) {
    /** @type {number | undefined} */
    let last;
    kinds.forEach((kind, at) => {
      if (kind === "," || kind === ";") last = undefined;
      if (kind !== "w" && kind !== "q") return;
      const label = kind === "q" ? JSON.parse(tokens[at]) : tokens[at];
      const vertex = index.get(label) ?? index.size;
      index.set(label, vertex);
      if (last !== undefined) edges.push([last, vertex]);
      last = vertex;
    });
  }
  const drawing = createDrawing({ labels: [...index.keys()], edges });
  const dropped = edges.length - drawing.edges.length;
  const notes = [
    dropped > 0 && `Loops and repeated edges were dropped (${dropped}).`,
    edges.length === 0 &&
      index.size > lines.length &&
      "There are no edges: commas part lone vertices, and an edge is a-b.",
  ];
  return { drawing, notes: notes.filter((note) => note !== false) };
}

/** A label as it is typed, escaping what would not be read back as it is. @param {string} label */
function spelled(label) {
  const composed = label === label.normalize();
  if (composed && WORD.test(label)) return label;
  /** @param {string} text */
  const escaped = (text) =>
    text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return JSON.stringify(label).replace(composed ? INVISIBLE : /[^ -~]/g, escaped);
}

/** @param {Drawing} drawing */
export function formatEdgeText(drawing) {
  const names = drawing.labels.map(spelled);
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
  return { ...typed, positions, ...markings((key, blank) => was.map((v) => old[key][v] ?? blank)) };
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
