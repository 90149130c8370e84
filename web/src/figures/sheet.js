/**
 * What every figure is made from: the canvas's own scene, cropped to its ink.
 *
 * @typedef {{shapes: Shape[], box: Box, paper: string, link: string}} Sheet
 */

/** @import { Box, Drawing } from "../document/drawing.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Shape } from "../scene/shapes.js" */
import { buildScene } from "../scene/scene.js";
import { extent } from "../scene/shapes.js";

/** Covers the error in estimated widths of text. */
const MARGIN = 10;

/** @param {number} number */
export const rounded = (number) => Math.round(number * 100) / 100 + 0;

/** @param {Drawing} drawing @param {Picture} picture @param {Palette} palette @param {string} link  where to edit the figure @returns {Sheet} */
export function sheetOf(drawing, picture, palette, link) {
  const shapes = buildScene(drawing, picture, palette).filter(
    (shape) => shape.kind === "text" || (shape.kind === "lines" ? shape.segments : shape.points).length > 0,
  );
  return { shapes, box: extent(shapes, MARGIN), paper: palette.paper, link };
}

/** @param {Sheet} sheet @param {Shape[]} more @returns {Sheet} */
export function withShapes(sheet, more) {
  const shapes = [...sheet.shapes, ...more];
  return { ...sheet, shapes, box: extent(shapes, MARGIN) };
}
