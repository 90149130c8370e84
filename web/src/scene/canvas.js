/** Paints a scene on a canvas whose transform is already set. */

/** @import { Box, Point } from "../document/drawing.js" */
/** @import { Shape, Text } from "./shapes.js" */
import { boxAround } from "../document/drawing.js";
import { DASH, FONT, TYPE, textWidth } from "./shapes.js";

/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context */

/** Text lower than this many pixels cannot be read, and is costly to paint. */
const SMALLEST_TEXT = 4.5;
/** A path that crosses itself a lot is slow to fill, so opaque shapes are painted in parts. */
const LONGEST_PATH = 8;

/** @param {Box} box @param {Point} a @param {Point} b @param {number} pad */
const touches = (box, a, b, pad) =>
  Math.max(a[0], b[0]) + pad >= box.left &&
  Math.min(a[0], b[0]) - pad <= box.right &&
  Math.max(a[1], b[1]) + pad >= box.top &&
  Math.min(a[1], b[1]) - pad <= box.bottom;

/** @param {Context} context @param {Text} shape */
function paintText(context, { at: [x, y], text, sub, size, color }) {
  /** @param {number} pixels */
  const font = (pixels) => `500 ${pixels}px ${FONT}`;
  context.fillStyle = color;
  const baseline = y + TYPE.baseline * size;
  context.font = font(size * TYPE.subSize);
  const subWidth = sub ? context.measureText(sub).width : 0;
  context.font = font(size);
  context.fillText(text, x - subWidth / 2, baseline - (sub ? 1 : 0));
  if (!sub) return;
  const width = context.measureText(text).width;
  context.font = font(size * TYPE.subSize);
  context.fillText(sub, x + width / 2, baseline - 1 + TYPE.subDrop * size);
}

/** @param {Context} context @param {Exclude<Shape, Text>} shape @param {Box} box @param {number} width */
function paintOutline(context, shape, box, width) {
  const [fill, stroke, opacity] =
    shape.kind === "lines" ? [undefined, shape.color, shape.opacity ?? 1] : [shape.fill, shape.stroke, 1];
  let traced = 0;
  function flush() {
    if (traced === 0) return;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      context.globalAlpha = opacity;
      context.strokeStyle = stroke;
      context.lineWidth = width;
      context.setLineDash(shape.dashed ? DASH : []);
      context.stroke();
      context.globalAlpha = 1;
    }
    traced = 0;
  }
  function trace() {
    if (traced >= LONGEST_PATH && opacity === 1) flush();
    if (traced++ === 0) context.beginPath();
  }
  if (shape.kind === "lines") {
    for (const [a, b, first, second] of shape.segments) {
      if (!first && !touches(box, a, b, width)) continue;
      trace();
      context.moveTo(a[0], a[1]);
      if (first && second) context.bezierCurveTo(...first, ...second, ...b);
      // Canvas drops a line of no length, where SVG and TikZ draw its round ends.
      else context.lineTo(b[0] + 0.01, b[1]);
    }
  } else if (shape.kind === "dots") {
    for (const point of shape.points) {
      if (!touches(box, point, point, shape.radius + width)) continue;
      trace();
      context.moveTo(point[0] + shape.radius, point[1]);
      context.arc(point[0], point[1], shape.radius, 0, 2 * Math.PI);
    }
  } else {
    const { left, top, right, bottom } = boxAround(shape.points);
    if (!touches(box, [left, top], [right, bottom], width)) return;
    trace();
    for (const [x, y] of shape.points) context.lineTo(x, y);
    context.closePath();
  }
  flush();
}

/**
 * @param {Context} context
 * @param {Shape[]} shapes
 * @param {Box} box  the part of the scene that is wanted
 * @param {number} scale  pixels per unit
 */
export function paintShapes(context, shapes, box, scale) {
  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";
  for (const shape of shapes) {
    if (shape.kind === "text") {
      const legible = shape.size * scale >= SMALLEST_TEXT;
      if (legible && touches(box, shape.at, shape.at, textWidth(shape, shape.size) + shape.size))
        paintText(context, shape);
      continue;
    }
    if (shape.kind === "lines" && shape.behind && shape.behind * scale < SMALLEST_TEXT) continue;
    paintOutline(context, shape, box, Math.max(shape.width ?? 0, 0.5 / scale));
  }
}
