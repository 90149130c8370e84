/**
 * The typed edge list of `#edges=` links and of the text beside the canvas. Its grammar is Python's, in
 * formats/by_hand.py. So that both work before Python has loaded, text that cannot be read in two ways is read here:
 * all that `formatEdgeText` writes, chains of one-word names such as `a-b-c, d`, and lines `a b` of short names.
 * Whatever might be a header, a line of counts, a table or a graph6 code is left to Python.
 *
 * A link must open for ever as it did when it was written. It is always read as typed edges where it can be, even if a
 * file with the same text would be a table or a code.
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
/** Under this first line Python guesses nothing, so the lines below it are lone vertices whatever they look like. */
const SIGNATURE = "# multipacking edge list";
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
const ONE_LINE = [/^(?=.*-)[wq](-[wq]| ?[,;] ?[wq])*[,;]?$/, /^(?=.*-)w( - w| ?[,;] ?w)*[,;]?$/];
/** In a link, commas between words part lone vertices. In a file they make a row of a table. */
const LONE_VERTICES = /^w(, ?w)*$/;
const HEADER = /^\s*(source|from)\s+(target|to)\s*$/i;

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
    const shape = kinds.join("").replace(/^ | $/g, "");
    return shape ? [{ number: at + 1, tokens, kinds, shape }] : [];
  });

/** @typedef {ReturnType<typeof linesOf>[number]} Line */

/** @param {Line} line */
const namesIn = ({ tokens, kinds }) => tokens.filter((_, at) => kinds[at] === "w" || kinds[at] === "q");

/**
 * Whether lone names could mean something else, such as a graph6 code, the rows of a matrix or an end mark.
 * @param {string[]} names
 */
const isCoded = (names) =>
  names.some((name) => !/^([A-Za-z]\d*|[a-z]+|\d+)$/.test(name) || /^(total|sum|gesamt)/.test(name)) ||
  (names.some((name) => /^[01]{2,}$/.test(name)) && !names.some((name) => /^[2-9]$/.test(name)));

/**
 * Whether lines of one or two names, with a blank between them, can only be edges and lone vertices.
 * Among names of one kind none stands out as a header, but a first line of numbers may be counts.
 * @param {string[][]} rows
 */
function arePairs(rows) {
  const names = rows.flat();
  if ([/^[A-Za-z]$/, /^v\d+$/].some((kind) => names.every((name) => kind.test(name)))) return true;
  if (!names.every((name) => /^(0|[1-9]\d*)$/.test(name)) || rows.some((row) => row.length < 2)) return false;
  const below = rows.length - 1;
  const bits = names.every((name) => /^[01]$/.test(name));
  return below === 0 || !(bits || [below, below / 2].includes(Number(rows[0][1])));
}

/**
 * Whether lines that keep to one style are sure to give the same graph in Python, which also knows tables.
 * @param {Line[]} lines
 */
function isSure(lines) {
  const rows = lines.map(namesIn);
  const shapes = lines.map(({ shape }) => shape);
  if (rows.every((row) => row.length === 1)) return !isCoded(rows.flat());
  if (!shapes.some((shape) => shape.includes("-"))) return arePairs(rows);
  if (/^([wq] - [wq]\n)+([wq]\n)*$/.test(`${shapes.join("\n")}\n`)) return true;
  const items = lines.flatMap(({ tokens }) => tokens.join("").split(/[,;]/)).map((item) => item.trim());
  const filled = items.filter(Boolean);
  if (items.some((item) => /\d[eE]-\d/.test(item))) return false; // 1e-3 is a number.
  // One line is a row of a table only if it is two names and perhaps a weight.
  if (lines.length === 1 && filled.length > 2 && !/^\d/.test(filled[2])) return true;
  if (items.some((item) => item.includes('"'))) return false;
  if (!shapes.some((shape) => /[,;]/.test(shape))) return true;
  // In a table of names with hyphens, names come again or start with the same word.
  const edges = filled.filter((item) => item.includes("-"));
  const stems = new Set(edges.map((item) => item.split("-")[0].trim()));
  const listed = lines.length === 1 && !shapes[0].includes(";");
  const plain = listed || edges.length === filled.length;
  return plain && new Set(edges).size === edges.length && (stems.size > 1 || !/^\D\D+$/.test([...stems][0]));
}

/**
 * The graph with notes on its reading, or else the first line that needs Python.
 * @param {string} text @returns {{drawing: Drawing, notes: string[]} | {line: number}}
 */
export function parseEdgeText(text) {
  const signed = text.startsWith(`${SIGNATURE}\n`);
  const lines = linesOf(signed ? text.slice(SIGNATURE.length) : text);
  const styles = signed ? [/^[wq]$/] : lines.length === 1 ? [...STYLES, ...ONE_LINE] : STYLES;
  const misfits = styles.map((style) => lines.find(({ shape }) => !style.test(shape))?.number ?? Infinity);
  if (!misfits.includes(Infinity)) return { line: Math.max(...misfits) };
  return signed || isSure(lines) ? graphOf(lines) : { line: lines[0].number };
}

/**
 * Whether the first of several rows of one or two names might be counts or a header.
 * @param {string[][]} rows
 */
function mayHaveHeading([first, ...below]) {
  if (!below.some((row) => row.length > 1) || arePairs([first, ...below])) return false;
  const names = new Set(below.flat());
  return first.every((name) => /^\d+$/.test(name)) || !first.some((name) => names.has(name));
}

/**
 * The graph of an `#edges=` link with notes on its reading, or null if it needs Python.
 * @param {string} text @returns {{drawing: Drawing, notes: string[]} | null}
 */
export function parseEdgeLink(text) {
  const lines = linesOf(text);
  const styles = lines.length === 1 ? [...STYLES, ...ONE_LINE, LONE_VERTICES] : STYLES;
  if (!styles.some((style) => lines.every(({ shape }) => style.test(shape)))) return null;
  if (lines.some(({ tokens }) => HEADER.test(tokens.join("")))) return null;
  const dashed = lines.some(({ shape }) => shape.includes("-"));
  return !dashed && mayHaveHeading(lines.map(namesIn)) ? null : graphOf(lines);
}

/**
 * Commas and semicolons part the chains of a line, and each name in a chain is joined to the next.
 * @param {Line[]} lines @returns {{drawing: Drawing, notes: string[]}}
 */
function graphOf(lines) {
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
  const top = drawing.edges.length === 0 && isCoded(lone) ? [SIGNATURE] : [];
  return [...top, ...drawing.edges.map(([u, v]) => `${names[u]} - ${names[v]}`), ...lone].join("\n");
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
