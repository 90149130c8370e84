/** A scene as a TikZ picture that needs only `\usepackage{tikz}`. */

/** @import { Drawing, Point } from "../document/drawing.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Shape } from "../scene/shapes.js" */
import { lensFor } from "../scene/lens.js";
import { LIGHT } from "../scene/palette.js";
import { buildScene } from "../scene/scene.js";
import { DASH, TYPE } from "../scene/shapes.js";
import { rounded, sheetOf } from "./sheet.js";
import { texWords } from "./tex-text.js";

/** In points: the text block of an article. */
const ARTICLE = { width: 340, height: 500 };
/** In points: one unit of the scene, and the least size of a label that is pleasant to read. */
const [UNIT, LEAST_TYPE] = [0.6, 8];
/** TeX cannot read a longer line, even as a comment. */
const LONGEST_LINE = 150_000;

/** @param {string} link */
export const editComment = (link) =>
  link && link.length <= LONGEST_LINE ? [`% Edit this figure: ${link}`] : [];

/**
 * Where the labels would come out too small, the vertices are drawn closer together.
 * @param {Drawing} drawing @param {Picture} picture @param {Palette} palette @param {string} link @param {{width: number, height: number}} room  in points
 */
export function toTikz(drawing, picture, palette, link, room = ARTICLE) {
  const sizes = buildScene(drawing, picture, palette).flatMap((shape) =>
    shape.kind === "text" ? shape.size : [],
  );
  const legible = [...new Set(sizes)].reduce((unit, size) => Math.max(unit, LEAST_TYPE / size), UNIT);
  const lens = lensFor(drawing, (picture.redrawing ?? drawing).positions, { ...room, scale: legible });
  const shown = lens.show(drawing, picture);
  const { shapes, box, paper } = sheetOf(shown.drawing, shown.picture, palette, link);
  const scale = Math.min(legible, room.width / (box.right - box.left), room.height / (box.bottom - box.top));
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
        sub,
        size,
      } = shape;
      const options = `text=${color(shape.color)}, scale=${Math.max(0.01, rounded((size * scale) / 10))}`;
      return `\\node[${options}] at ${at([x, y + TYPE.baseline * size - (sub ? 1 : 0)])} {${texWords(shape)}};`;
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
      ? shape.segments.map(
          ([from, to, ...controls]) =>
            `${at(from)} ${controls.length ? `.. controls ${controls.map(at).join(" and ")} ..` : "--"} ${at(to)}`,
        )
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
    ...editComment(link),
    "\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round,",
    "    every node/.style={anchor=base, inner sep=0, font=\\sffamily\\fontsize{10}{12}\\selectfont}]",
    ...[...definitions, ...body].map((line) => `  ${line}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
