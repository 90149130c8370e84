/** A scene as a TikZ picture that needs only `\usepackage{tikz}`. */

/** @import { Point } from "../document/drawing.js" */
/** @import { Shape } from "../scene/shapes.js" */
/** @import { Sheet } from "./sheet.js" */
import { LIGHT } from "../scene/palette.js";
import { DASH, TYPE } from "../scene/shapes.js";
import { rounded } from "./sheet.js";
import { texText } from "./tex-text.js";

/** In points: one unit of the scene at most, and the text block of an article. */
const ROOM = { unit: 0.6, width: 340, height: 500 };
/** TeX cannot read a longer line, even as a comment. */
const LONGEST_LINE = 150_000;

/** @param {Sheet} sheet */
export function toTikz({ shapes, box, paper, link }) {
  const scale = Math.min(
    ROOM.unit,
    ROOM.width / (box.right - box.left),
    ROOM.height / (box.bottom - box.top),
  );
  /** @type {Map<string, string>} */
  const colors = new Map();
  /** @param {string} hex */
  const color = (hex) => colors.get(hex) ?? colors.set(hex, `mp${colors.size}`).get(hex);
  /** @param {number} units */
  const length = (units) => `${rounded(units * scale)}pt`;
  /** @param {Point} point */
  const at = ([x, y]) => `(${rounded((x - box.left) * scale)},${rounded((box.bottom - y) * scale)})`;

  /** @param {Shape} shape */
  function command(shape) {
    if (shape.kind === "text") {
      const {
        at: [x, y],
        text,
        sub,
        size,
      } = shape;
      const words = texText(text) + (sub ? `\\textsubscript{${texText(sub)}}` : "");
      const options = `text=${color(shape.color)}, scale=${Math.max(0.01, rounded((size * scale) / 10))}`;
      return `\\node[${options}] at ${at([x, y + TYPE.baseline * size - (sub ? 1 : 0)])} {${words}};`;
    }
    const lines = shape.kind === "lines";
    const stroke = lines ? shape.color : shape.stroke;
    const options = [
      !lines && shape.fill && `fill=${color(shape.fill)}`,
      stroke && `draw=${color(stroke)}, line width=${length(shape.width ?? 0)}`,
      shape.dashed && `dash pattern=on ${length(DASH[0])} off ${length(DASH[1])}`,
      lines && shape.opacity !== undefined && `opacity=${rounded(shape.opacity)}`,
    ];
    const parts = lines
      ? shape.segments.map(([from, to]) => `${at(from)} -- ${at(to)}`)
      : shape.kind === "dots"
        ? shape.points.map((point) => `${at(point)} circle[radius=${length(shape.radius)}]`)
        : [`${shape.points.map(at).join(" -- ")} -- cycle`];
    const path = parts.map((part, i) => `${i && i % 3 === 0 ? "\n    " : " "}${part}`).join("");
    return `\\path[${options.filter(Boolean).join(", ")}]${path};`;
  }

  const frame = `${at([box.left, box.top])} rectangle ${at([box.right, box.bottom])}`;
  const body = [
    `\\useasboundingbox ${frame};`,
    ...(paper === LIGHT.paper ? [] : [`\\fill[${color(paper)}] ${frame};`]),
    ...shapes.map(command),
  ];
  const definitions = [...colors].map(
    ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
  );
  return [
    "% Needs \\usepackage{tikz}.",
    ...(link.length <= LONGEST_LINE ? [`% Edit this figure: ${link}`] : []),
    "\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round,",
    "    every node/.style={anchor=base, inner sep=0, font=\\sffamily\\fontsize{10}{12}\\selectfont}]",
    ...[...definitions, ...body].map((line) => `  ${line}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
