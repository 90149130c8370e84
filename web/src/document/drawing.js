/**
 * The drawing: a graph with its positions and what the user has attached to its vertices.
 * Drawings never change. An edit returns a new one that shares every list it did not touch, so
 * `sameGraph` is two comparisons and undo keeps whole snapshots cheaply.
 *
 * @typedef {[number, number]} Point
 * @typedef {[number, number]} Edge  indices into the vertex lists
 * @typedef {object} Drawing
 * @property {string[]} labels  all different
 * @property {Edge[]} edges  no loops, no repeats
 * @property {Point[]} positions  y grows downwards
 * @property {string[]} weights  exact numbers as typed, for weighted domination
 * @property {number[]} powers  the student's own broadcast
 * @property {boolean[]} picked  the student's own packing
 * @property {number[]} forced  for "what if": the least power of a vertex that is forced in, or -1 if it is forced out
 * @property {string} caption  what to notice; it goes when the graph changes
 * @property {string} name  of the example, family or file, to name exports after; it goes likewise
 */

/** In the scene's units, which are pixels at scale 1: room for two halos and a gap. */
export const EDGE_LENGTH = 80;
/** Half an edge, so that diagonals can be drawn. */
export const GRID = 40;
export const LIMITS = { vertices: 5000, edges: 200_000, label: 1000, weight: 40, bytes: 20_000_000 };

/** A fault in what the user gave us, with a message written for them. */
export class InputError extends Error {}

/** @param {number} order @param {number} size */
export function checkLimits(order, size) {
  /** @type {(count: number, limit: number, noun: string) => void} */
  const check = (count, limit, noun) => {
    if (count <= limit) return;
    const [has, takes] = [count, limit].map((number) => number.toLocaleString("en"));
    throw new InputError(`The graph has ${has} ${noun}; the page takes up to ${takes}.`);
  };
  check(order, LIMITS.vertices, "vertices");
  check(size, LIMITS.edges, "edges");
}

/** @param {Edge} edge */
export const edgeKey = ([u, v]) => Math.min(u, v) * LIMITS.vertices + Math.max(u, v);

/** Drops loops and repeats. @param {Edge[]} edges */
function simple(edges) {
  const seen = new Set();
  return edges.filter((edge) => edge[0] !== edge[1] && !seen.has(edgeKey(edge)) && seen.add(edgeKey(edge)));
}

/** @param {number} count @returns {Point[]} */
function ring(count) {
  const radius = count < 2 ? 0 : EDGE_LENGTH / (2 * Math.sin(Math.PI / count));
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [Math.round(radius * Math.sin(angle)), Math.round(-radius * Math.cos(angle))];
  });
}

/** The lists that the user fills in, each with what a new vertex has. */
export const UNMARKED = { weights: "1", powers: 0, picked: false, forced: 0 };

/** @typedef {keyof typeof UNMARKED} Marking */

/** All those lists. @param {(key: Marking, blank: any) => any} make @returns {Pick<Drawing, Marking>} */
export const markings = (make) =>
  /** @type {any} */ (
    Object.fromEntries(
      Object.entries(UNMARKED).map(([key, blank]) => [key, make(/** @type {Marking} */ (key), blank)]),
    )
  );

/** @param {Pick<Drawing, "labels" | "edges"> & Partial<Drawing>} parts @returns {Drawing} */
export function createDrawing(parts) {
  const { labels, edges, positions, caption, name } = parts;
  checkLimits(labels.length, edges.length);
  return {
    labels,
    edges: simple(edges),
    positions: positions ?? ring(labels.length),
    ...markings((key, blank) => parts[key] ?? labels.map(() => blank)),
    caption: caption ?? "",
    name: name ?? "",
  };
}

export const EMPTY = createDrawing({ labels: [], edges: [] });
/** Stands in while a link's graph is on its way. It looks empty, but has no answer. */
export const PENDING = createDrawing({ labels: [], edges: [] });

/** @param {Drawing} a @param {Drawing} b */
export const sameGraph = (a, b) => a.labels === b.labels && a.edges === b.edges;

/** Letters while the graph is lettered, else the next free number. @param {string[]} labels */
function freshLabel(labels) {
  const used = new Set(labels);
  if (labels.every((label) => /^[a-z]$/.test(label))) {
    const letter = [..."abcdefghijklmnopqrstuvwxyz"].find((candidate) => !used.has(candidate));
    if (letter) return letter;
  }
  const stem = labels.at(-1)?.match(/^([a-zA-Z]_?)\d+$/)?.[1] ?? "";
  let number = 1;
  while (used.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** Adds a last vertex. @param {Drawing} drawing @param {Point} point @param {number[]} neighbours */
export function addVertex(drawing, point, neighbours = []) {
  const { labels, edges, positions } = drawing;
  return createDrawing({
    labels: [...labels, freshLabel(labels)],
    edges: [...edges, ...neighbours.map((v) => /** @type {Edge} */ ([v, labels.length]))],
    positions: [...positions, point],
    ...markings((key, blank) => [...drawing[key], blank]),
  });
}

/** @param {Drawing} drawing @param {Edge[]} more @returns {Drawing} */
export function addEdges(drawing, more) {
  const edges = simple([...drawing.edges, ...more]);
  checkLimits(drawing.labels.length, edges.length);
  return edges.length === drawing.edges.length ? drawing : { ...drawing, edges, caption: "", name: "" };
}

/** @param {Drawing} drawing @param {number[]} vertices @param {number[]} edges  indices of edges */
export function remove(drawing, vertices, edges) {
  if (vertices.length + edges.length === 0) return drawing;
  const [goneVertices, goneEdges] = [new Set(vertices), new Set(edges)];
  /** @type {<T>(list: T[]) => T[]} */
  const kept = (list) => list.filter((_, v) => !goneVertices.has(v));
  let next = 0;
  const index = drawing.labels.map((_, v) => (goneVertices.has(v) ? -1 : next++));
  return createDrawing({
    labels: kept(drawing.labels),
    edges: drawing.edges
      .filter(([u, v], e) => !goneEdges.has(e) && index[u] >= 0 && index[v] >= 0)
      .map(([u, v]) => [index[u], index[v]]),
    positions: kept(drawing.positions),
    ...markings((key) => kept(/** @type {unknown[]} */ (drawing[key]))),
  });
}

/** @param {Drawing} drawing @param {number[]} vertices @param {(point: Point) => Point} to */
export function move(drawing, vertices, to) {
  const positions = [...drawing.positions];
  for (const v of vertices) positions[v] = to(positions[v]);
  return { ...drawing, positions };
}

/** @param {Drawing} drawing @param {number} vertex @param {string} label @returns {Drawing} */
export function rename(drawing, vertex, label) {
  if (label === drawing.labels[vertex]) return drawing;
  if (label === "") throw new InputError("A vertex needs a name.");
  if (drawing.labels.includes(label)) throw new InputError(`Another vertex is already called “${label}”.`);
  return { ...drawing, labels: drawing.labels.with(vertex, label) };
}

/** Whether a text is a positive whole number, decimal or fraction. @param {string} text */
export const isWeight = (text) =>
  text.length <= LIMITS.weight &&
  /^(\d+|\d*\.\d+|\d+\/\d*[1-9]\d*)$/.test(text) &&
  Number.parseFloat(text) > 0;

/** @param {Drawing} drawing @param {number} vertex @param {string} typed @returns {Drawing} */
export function setWeight(drawing, vertex, typed) {
  const weight = typed.trim() || "1";
  if (!isWeight(weight))
    throw new InputError(`“${weight}” is no weight. Write a positive number, such as 2, 0.5 or 3/2.`);
  return weight === drawing.weights[vertex]
    ? drawing
    : { ...drawing, weights: drawing.weights.with(vertex, weight) };
}

/** Whole units always, and the grid on request. @param {Point} point @param {boolean} grid @returns {Point} */
export function snap([x, y], grid) {
  const step = grid ? GRID : 1;
  return [Math.round(x / step) * step + 0, Math.round(y / step) * step + 0];
}

/** @type {WeakMap<Edge[], number[][]>} */
const adjacencies = new WeakMap();

/** @param {Pick<Drawing, "labels" | "edges">} graph @returns {number[][]} */
export function adjacency({ labels, edges }) {
  const known = adjacencies.get(edges);
  if (known) return known;
  const rows = labels.map(() => /** @type {number[]} */ ([]));
  for (const [u, v] of edges) {
    rows[u].push(v);
    rows[v].push(u);
  }
  adjacencies.set(edges, rows);
  return rows;
}

/**
 * The vertices within `radius` edges of `source` with their distances, nearest first. It serves
 * painting and layout only: every value and verdict comes from Python.
 * @param {number[][]} neighbours @param {number} source @param {number} radius
 */
export function reach(neighbours, source, radius = Infinity) {
  const found = new Map([[source, 0]]);
  for (const [u, distance] of found) {
    if (distance >= radius) break;
    for (const v of neighbours[u]) if (!found.has(v)) found.set(v, distance + 1);
  }
  return found;
}

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @param {Point[]} points @param {number} margin @returns {Box} */
export function boxAround(points, margin = 0) {
  let [left, top] = points[0] ?? [0, 0];
  let [right, bottom] = [left, top];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

/** @param {Box} box @param {Point} point */
export const inBox = (box, [x, y]) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
