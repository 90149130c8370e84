/** What the editor paints over the scene, and no export shows: selection, cursor, a drag under way. */

/** @import { State } from "../app/store.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Shape } from "../scene/shapes.js" */
/** @import { Point } from "../document/drawing.js" */
import { shifted } from "../scene/geometry.js";
import { segmentsOf } from "../scene/scene.js";
import { VERTEX_RADIUS } from "../scene/shapes.js";

/** @param {State} state @param {Palette} palette @param {number} scale @returns {Shape[]} */
export function chromeShapes({ drawing, selection, sketch, cursor }, { focus }, scale) {
  const { positions, edges } = drawing;
  /** @type {Shape[]} */
  const shapes = [
    {
      kind: "lines",
      segments: segmentsOf(
        positions,
        selection.edges.map((e) => edges[e]),
      ),
      color: focus,
      width: 9,
      opacity: 0.45,
    },
    {
      kind: "dots",
      points: selection.vertices.map((v) => positions[v]),
      radius: VERTEX_RADIUS + 5,
      stroke: focus,
      width: 3.5,
    },
  ];
  if (sketch?.kind === "box") {
    const { from, to } = sketch;
    /** @type {Point[]} */
    const corners = [from, [to[0], from[1]], to, [from[0], to[1]]];
    const segments = segmentsOf(corners, [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ]);
    shapes.push({ kind: "lines", segments, color: focus, width: 1.5 / scale, dashed: true });
  } else if (sketch) {
    const dashed = sketch.kind === "sprout";
    shapes.push(
      { kind: "lines", segments: [[sketch.from, sketch.to]], color: focus, width: 2.5, dashed },
      {
        kind: "dots",
        points: [sketch.to],
        radius: VERTEX_RADIUS + (dashed ? 0 : 5),
        stroke: focus,
        width: 2.5,
        dashed,
      },
    );
  }
  if (cursor) {
    const segments = [-1, 1].flatMap((dx) =>
      [-1, 1].flatMap((dy) => {
        const corner = shifted(cursor, 25 * dx, 25 * dy);
        return segmentsOf(
          [corner, shifted(corner, -10 * dx, 0), shifted(corner, 0, -10 * dy)],
          [
            [0, 1],
            [0, 2],
          ],
        );
      }),
    );
    shapes.push({ kind: "lines", segments, color: focus, width: 2.5 });
  }
  return shapes;
}
