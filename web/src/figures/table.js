/**
 * A matrix of vertices against balls with its margins, as cells, as shapes and as LaTeX.
 *
 * @typedef {{rows: number[], columns: Ball[], entries: string[]}} Matrix
 * @typedef {object} Margins  values beside and below the matrix, and the places to look at
 * @property {[string, string[]][]} beside
 * @property {[string, string[]][]} below
 * @property {Record<string, string>} [words]  what each of those lists holds, by its name
 * @property {number[]} rows
 * @property {number[]} columns
 * @typedef {Margins & {matrix: Matrix}} Table
 */

/** @import { Ball } from "../document/answer.js" */
/** @import { Point } from "../document/drawing.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Shape } from "../scene/shapes.js" */
import { mix } from "../scene/palette.js";
import { splitLabel, textWidth } from "../scene/shapes.js";
import { texWords } from "./tex-text.js";

/** In the scene's units: the type of a label, a row that leaves it air, and the gap between columns. */
const CELL = { type: 15, height: 23, gap: 11 };
/** The rows of centres and of radii. */
const HEADINGS = 2;

/** The cells by rows. Those of the step's row and column are lit. @param {string[]} labels @param {Table} table */
function cellsOf(labels, { matrix, beside, below, words = {}, rows, columns }) {
  const blanks = beside.map(() => "");
  const texts = [
    [
      "centre",
      ...matrix.columns.map(({ center }) => labels[center]),
      ...beside.map(([name]) => words[name] ?? ""),
    ],
    ["radius", ...matrix.columns.map(({ radius }) => String(radius)), ...beside.map(([name]) => name)],
    ...matrix.rows.map((v, i) => [
      labels[v],
      ...matrix.entries[i].replaceAll("0", "·"),
      ...beside.map(([, values]) => values[i]),
    ]),
    ...below.map(([name, values]) => [`${words[name] ?? ""} ${name}`.trim(), ...values, ...blanks]),
  ];
  return texts.map((row, i) =>
    row.map((text, j) => ({
      ...splitLabel(text),
      lit: rows.includes(i - HEADINGS) || columns.includes(j - 1),
    })),
  );
}

/** @param {string[]} labels @param {Table} table @param {Palette} palette @param {Point} corner  its top left @returns {Shape[]} */
export function tableShapes(labels, table, palette, [left, top]) {
  const cells = cellsOf(labels, table);
  const xs = [left];
  for (const j of cells[0].keys())
    xs.push(xs[j] + CELL.gap + Math.max(...cells.map((row) => textWidth(row[j], CELL.type))));
  /** @param {number} i */
  const y = (i) => top + i * CELL.height;
  const [right, bottom, fill] = [xs[xs.length - 1], y(cells.length), mix(palette.focus, palette.paper, 0.16)];
  /** @type {(x1: number, y1: number, x2: number, y2: number) => Shape} */
  const band = (x1, y1, x2, y2) => ({
    kind: "polygon",
    points: [
      [x1, y1],
      [x2, y1],
      [x2, y2],
      [x1, y2],
    ],
    fill,
    stroke: fill,
    width: 0.5,
  });
  /** @type {[Point, Point][]} */
  const rules = [
    ...[HEADINGS, HEADINGS + table.matrix.rows.length].map(
      /** @returns {[Point, Point]} */ (i) => [
        [left, y(i)],
        [right, y(i)],
      ],
    ),
    ...[1, 1 + table.matrix.columns.length].map(
      /** @returns {[Point, Point]} */ (j) => [
        [xs[j], top],
        [xs[j], bottom],
      ],
    ),
  ];
  return [
    ...table.rows.map((i) => band(left, y(i + HEADINGS), right, y(i + HEADINGS + 1))),
    ...table.columns.map((j) => band(xs[j + 1], top, xs[j + 2], bottom)),
    { kind: "lines", segments: rules, color: palette.edge, width: 1 },
    ...cells.flatMap((row, i) =>
      row.map(
        /** @returns {Shape} */ ({ text, sub }, j) => ({
          kind: "text",
          at: [(xs[j] + xs[j + 1]) / 2, y(i + 0.5)],
          text,
          sub,
          size: CELL.type,
          color: palette.ink,
        }),
      ),
    ),
  ];
}

/** What `tableTex` needs, besides the colours that TikZ loads. A Beamer frame cannot hold definitions. */
export const CELL_MACROS = String.raw`\providecommand\mpcell[1]{\strut\sbox2{\,#1\,}\ifdim\wd2<1.3em\makebox[1.3em]{\usebox2}\else\usebox2\fi}
\providecommand\mplit[1]{\colorbox{violet!15}{\mpcell{#1}}}`;

/** @param {string[]} labels @param {Table} table */
export function tableTex(labels, table) {
  const { matrix, beside } = table;
  const ruled = [HEADINGS - 1, HEADINGS + matrix.rows.length - 1];
  const rows = cellsOf(labels, table).map(
    (row, i) =>
      `  ${row.map((cell) => `\\${cell.lit ? "mplit" : "mpcell"}{${texWords(cell)}}`).join("&")}\\\\${ruled.includes(i) ? "\\hline" : ""}`,
  );
  return [
    "{\\sffamily\\fontsize{10}{10.5}\\selectfont\\tabcolsep=0pt \\fboxsep=0pt",
    `\\begin{tabular}{c|${"c".repeat(matrix.columns.length)}|${"c".repeat(beside.length)}}`,
    ...rows,
    "\\end{tabular}}",
  ].join("\n");
}
