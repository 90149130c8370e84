/** A scene as SVG. */

/** @import { Shape } from "../scene/shapes.js" */
/** @import { Sheet } from "./sheet.js" */
import { DASH, FONT, splitSentence, TYPE } from "../scene/shapes.js";
import { rounded } from "./sheet.js";

/** Characters that XML forbids become U+FFFD. @param {string} text */
export const escaped = (text) =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A sentence as HTML, with its subscripts. @param {string} sentence */
export const marked = (sentence) =>
  splitSentence(sentence)
    .map(({ text, sub }) => escaped(text) + (sub && `<sub>${escaped(sub)}</sub>`))
    .join("");

/** @param {string} name @param {Record<string, string | number | undefined>} attributes @param {string} [content] already XML */
function element(name, attributes, content) {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** @param {Shape} shape */
function shapeElement(shape) {
  if (shape.kind === "text") {
    const { at, text, sub, size, color } = shape;
    const low = sub
      ? element("tspan", { dy: TYPE.subDrop * size, "font-size": TYPE.subSize * size }, escaped(sub))
      : "";
    const y = at[1] + TYPE.baseline * size - (sub ? 1 : 0);
    return element("text", { x: at[0], y, "font-size": size, fill: color }, escaped(text) + low);
  }
  const pen = { "stroke-width": shape.width, "stroke-dasharray": shape.dashed ? DASH.join(" ") : undefined };
  if (shape.kind === "lines") {
    const d = shape.segments
      .map(
        ([from, to, ...controls]) =>
          `M${from.map(rounded)}${controls.length ? "C" : "L"}${[...controls, to].map((point) => point.map(rounded)).join(" ")}`,
      )
      .join("");
    return element("path", { d, stroke: shape.color, ...pen, opacity: shape.opacity });
  }
  const look = { fill: shape.fill, stroke: shape.stroke, ...pen };
  if (shape.kind === "polygon") {
    return element("polygon", { points: shape.points.map((point) => point.map(rounded)).join(" "), ...look });
  }
  return element(
    "g",
    look,
    shape.points.map(([cx, cy]) => element("circle", { cx, cy, r: shape.radius })).join(""),
  );
}

/** @param {Sheet} sheet */
export function toSvg({ shapes, box: { left, top, right, bottom }, paper, link }) {
  const [width, height] = [right - left, bottom - top];
  const defaults = {
    fill: "none",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": FONT,
    "font-weight": 500,
    "text-anchor": "middle",
  };
  const content = [
    element("title", {}, "A graph, drawn with multipacking"),
    link && element("desc", {}, `Edit this figure: ${escaped(link)}`),
    element("rect", { x: left, y: top, width, height, fill: paper }),
    element("g", defaults, `\n${shapes.map(shapeElement).join("\n")}\n`),
  ];
  const viewBox = [left, top, width, height].map(rounded).join(" ");
  return `${element("svg", { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox }, `\n${content.join("\n")}\n`)}\n`;
}
