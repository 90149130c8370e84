/** From far away, packed vertices and centres would vanish. These marks keep a size on the screen. */

/** @import { Point } from "../document/drawing.js" */
/** @import { Palette } from "./palette.js" */
/** @import { Picture } from "./scene.js" */
/** @import { Shape } from "./shapes.js" */
import { colorOf } from "./halos.js";
import { diamond, VERTEX_RADIUS } from "./shapes.js";

/** The radius of the smallest mark whose colour and shape can be told. */
const LEAST_PIXELS = 3.5;

/** @param {Point[]} positions @param {Picture} picture @param {Palette} palette @param {number} scale @returns {Shape[]} */
export function beaconShapes(positions, { balls = [], packed = [], redrawing }, palette, scale) {
  const [radius, width] = [LEAST_PIXELS / scale, 0.75 / scale];
  if (radius <= VERTEX_RADIUS || redrawing) return [];
  return [
    ...packed.map((v) => diamond(positions[v], 1.4 * radius, palette, width)),
    ...balls.map(
      /** @returns {Shape} */ (ball, index) => {
        const fill = colorOf(ball, index, palette);
        return { kind: "dots", points: [positions[ball.center]], radius, fill, stroke: palette.paper, width };
      },
    ),
  ];
}
