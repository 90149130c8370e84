/**
 * How a drawing is fitted to little room, without changing it: its vertices are drawn closer together, so that they
 * and their labels come out larger, and a wide one may be turned upright.
 */

/** @import { Drawing, Point } from "../document/drawing.js" */
/** @import { Picture } from "./scene.js" */
import { boxAround } from "../document/drawing.js";
import { isDense } from "./geometry.js";
import { lettering } from "./shapes.js";

/** The least distance at which two vertices still show an edge between them, and at which one can pass between. */
const CLOSEST = { sparse: 46, dense: 54 };
/** Finding the closest pair takes quadratic time, and no label of a larger graph can be read anyway. */
const MOST_VERTICES = 400;
/** Turning surprises, so it must make the picture this much larger. */
const WORTH_TURNING = 1.05;
/** Room around the vertices for halos and badges, and less of it for those of a squeezed drawing. */
const MARGIN = { plain: 52, squeezed: 38 };

export class Lens {
  /** @param {number} squeeze  what distances are multiplied by, at most 1 @param {boolean} turned  left becomes top */
  constructor(squeeze = 1, turned = false) {
    this.squeeze = squeeze;
    this.turned = turned;
    this.margin = squeeze < 1 ? MARGIN.squeezed : MARGIN.plain;
  }

  /** From the drawing to the scene. @param {Point} point @returns {Point} */
  apply([x, y]) {
    return this.turned ? [-y * this.squeeze, x * this.squeeze] : [x * this.squeeze, y * this.squeeze];
  }

  /** @param {Point} point @returns {Point} */
  invert([x, y]) {
    return this.turned ? [y / this.squeeze, -x / this.squeeze] : [x / this.squeeze, y / this.squeeze];
  }

  /** @type {WeakMap<object, any>} */
  #placed = new WeakMap();

  /** The same list for the same list, as painting and routing tell changes by that. @template {Point | null} P @param {P[]} points @returns {P[]} */
  all(points) {
    if (this.squeeze === 1 && !this.turned) return points;
    if (!this.#placed.has(points))
      this.#placed.set(
        points,
        points.map((point) => point && this.apply(point)),
      );
    return this.#placed.get(points);
  }

  /** What `buildScene` is given. @param {Drawing} drawing @param {Picture} picture @returns {{drawing: Drawing, picture: Picture}} */
  show(drawing, picture) {
    const positions = this.all(drawing.positions);
    if (positions === drawing.positions) return { drawing, picture };
    const redrawing = picture.redrawing && {
      ...picture.redrawing,
      positions: this.all(picture.redrawing.positions),
    };
    return {
      drawing: { ...drawing, positions },
      picture: { ...picture, redrawing, tight: this.squeeze < 1 },
    };
  }
}

export const PLAIN = new Lens();

/**
 * The least change at which the drawing fits the room at the wanted scale, or comes closest to it.
 * @param {Drawing} drawing @param {(Point | null)[]} positions
 * @param {{width: number, height: number, scale: number, turnable?: boolean}} room
 */
export function lensFor({ labels, edges }, positions, { width, height, scale, turnable }) {
  const points = positions.filter((point) => point !== null);
  if (points.length < 2 || points.length > MOST_VERTICES) return PLAIN;
  const { left, top, right, bottom } = boxAround(points);
  let closest = Infinity;
  points.forEach(([x, y], v) => {
    for (const [a, b] of points.slice(0, v)) closest = Math.min(closest, Math.hypot(x - a, y - b));
  });
  // A label that hangs below its vertex needs the room that the drawing gave it.
  const tightest = lettering(labels).every(({ inside }) => inside)
    ? Math.min(1, CLOSEST[isDense(labels.length, edges.length) ? "dense" : "sparse"] / closest)
    : 1;
  const [upright, turned] = [false, true].map((turn) => {
    const [across, down] = turn ? [bottom - top, right - left] : [right - left, bottom - top];
    /** @param {Lens} lens */
    const fitted = ({ squeeze, margin }) =>
      Math.min(scale, width / (across * squeeze + 2 * margin), height / (down * squeeze + 2 * margin));
    const enough = Math.min(
      (width / scale - 2 * MARGIN.squeezed) / across,
      (height / scale - 2 * MARGIN.squeezed) / down,
    );
    const lens = new Lens(Math.min(1, Math.max(tightest, enough || 0)), turn);
    // Large labels count most, and then room between the vertices.
    return { lens, reached: fitted(lens), merit: fitted(lens) * lens.squeeze ** 0.25 };
  });
  const cramped = upright.reached < scale || upright.lens.squeeze < 1;
  const { lens } = turnable && cramped && turned.merit > WORTH_TURNING * upright.merit ? turned : upright;
  return lens.squeeze < 1 || lens.turned ? lens : PLAIN;
}
