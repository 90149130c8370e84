/** What the editor paints over the scene, and no export shows: selection, cursor, a drag, the way to a broadcaster. */

/** @import { State } from "../app/store.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Shape } from "../scene/shapes.js" */
/** @import { Point } from "../document/drawing.js" */
/** @import { Router } from "../scene/curves.js" */
import { along, router } from "../scene/curves.js";
import { shifted } from "../scene/geometry.js";
import { segmentsOf } from "../scene/scene.js";
import { badge, VERTEX_RADIUS } from "../scene/shapes.js";

/** The way's edges, stopping short of each vertex, and the distance at each. @param {number[]} path @param {Point[]} positions @param {Router} route @param {Palette} palette @returns {Shape[]} */
function wayShapes(path, positions, route, { focus, paper }) {
  const segments = path.slice(1).flatMap((v, i) => {
    const segment = route([path[i], v]);
    const points = Array.from({ length: 49 }, (_, step) => along(segment, step / 48)).filter(([x, y]) =>
      [segment[0], segment[1]].every((end) => Math.hypot(x - end[0], y - end[1]) > VERTEX_RADIUS + 2),
    );
    return points.slice(1).map((to, at) => /** @type {[Point, Point]} */ ([points[at], to]));
  });
  const look = { fill: focus, color: paper, rim: paper };
  return [
    { kind: "lines", segments, color: focus, width: 6 },
    ...path.slice(1).flatMap((v, i) => badge(shifted(positions[v], -16, -17), { text: `${i + 1}` }, look)),
  ];
}

/** @param {State} state @param {number[]} way  from a broadcaster to the vertex that is pointed at @param {Palette} palette @param {number} scale @returns {Shape[]} */
export function chromeShapes(state, way, palette, scale) {
  const {
    drawing: { edges },
    selection,
    lens,
  } = state;
  const { focus } = palette;
  const positions = lens.all(state.drawing.positions);
  const route = router({ positions, edges });
  const cursor = state.cursor && lens.apply(state.cursor);
  const sketch = state.sketch && {
    kind: state.sketch.kind,
    from: lens.apply(state.sketch.from),
    to: lens.apply(state.sketch.to),
  };
  /** @type {Shape[]} */
  const shapes = [
    {
      kind: "lines",
      segments: selection.edges.map((e) => route(edges[e])),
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
    ...wayShapes(sketch ? [] : way, positions, route, palette),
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
