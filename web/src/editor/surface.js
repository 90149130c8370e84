/**
 * Keeps the canvas in step with the scene at the display's rate, even where painting the whole scene is
 * slow. The scene lives on a bitmap of its own. While vertices are dragged only the part around them is
 * painted again, and while the view moves the bitmap is stretched; a full painting follows at the first pause.
 * With much in view, a full painting is done in bands, one in each frame.
 *
 * @typedef {object} Frame
 * @property {Drawing} drawing
 * @property {Picture} picture
 * @property {Palette} palette
 * @property {{color: string, pixels: number, step: number} | null} grid
 * @property {ZoomTransform} transform  from the scene to CSS pixels
 */

/** @import { ZoomTransform } from "d3-zoom" */
/** @import { Box, Drawing } from "../document/drawing.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Shape } from "../scene/shapes.js" */
import { adjacency, boxAround, inBox, sameGraph } from "../document/drawing.js";
import { beaconShapes } from "../scene/beacons.js";
import { paintShapes } from "../scene/canvas.js";
import { shifted } from "../scene/geometry.js";
import { buildScene } from "../scene/scene.js";
import { lettering } from "../scene/shapes.js";

/** A scene with fewer vertices and edges is always painted whole. */
const SMALL_SCENE = 400;
/** About this many vertices and edges are painted in one band. */
const BAND = 1200;
/** One to a frame, so that a full painting ends within half a second. */
const MOST_BANDS = 24;
/** A rest that no drag or wheel has between two events. */
const PAUSE_MS = 200;
/** How far a vertex's halo and badges reach. */
const REACH = 60;
/** With fewer pixels between them, the grid's dots would be a haze. */
const CLOSEST_DOTS = 18;

/** The part of the scene that differs between two placings of one graph. @param {Drawing} before @param {Drawing} after */
function changedBox(before, after) {
  const neighbours = adjacency(after);
  const points = after.positions.flatMap((point, v) => {
    if (point === before.positions[v]) return [];
    const half = lettering(after.labels)[v].halfWidth;
    const sides = [point, before.positions[v]].flatMap((at) => [shifted(at, -half, 0), shifted(at, half, 0)]);
    return [...sides, ...neighbours[v].map((u) => after.positions[u])];
  });
  return boxAround(points, REACH);
}

/** Equal strips of the view, as many as it takes for each to be quick. @param {Drawing} drawing @param {Box} view @returns {Box[]} */
function bandsOf({ positions, edges }, view) {
  const seen = positions.filter((point) => inBox(view, point)).length;
  const count = Math.min(MOST_BANDS, Math.ceil((seen * (1 + edges.length / positions.length)) / BAND) || 1);
  const level = (/** @type {number} */ band) => view.top + ((view.bottom - view.top) * band) / count;
  return Array.from({ length: count }, (_, band) => ({ ...view, top: level(band), bottom: level(band + 1) }));
}

/** @param {CanvasRenderingContext2D} context @param {ZoomTransform} transform */
function aim(context, { k, x, y }) {
  const density = devicePixelRatio;
  context.setTransform(k * density, 0, 0, k * density, x * density, y * density);
}

/** @param {HTMLCanvasElement} canvas */
const contextOf = (canvas) =>
  /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));

export class Surface {
  #canvas;
  #bitmap = document.createElement("canvas");
  /** What the bitmap shows. @type {Frame | null} */
  #painted = null;
  /** The parts of the bitmap that still show something older. @type {Box[]} */
  #bands = [];
  /** Bands take turns, so that all get painted even if the scene keeps changing. */
  #turn = 0;
  #pause = 0;
  #paused = false;
  #again;

  /** @param {HTMLCanvasElement} canvas @param {() => void} again  asks for another `show` */
  constructor(canvas, again) {
    this.#canvas = canvas;
    this.#again = again;
  }

  /** @param {Frame} frame @param {Shape[]} chrome  painted over the scene @param {Box} view */
  show(frame, chrome, view) {
    const canvas = this.#canvas;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) =>
      Math.round(size * devicePixelRatio),
    );
    if (width === 0 || height === 0) return;
    for (const each of [canvas, this.#bitmap]) {
      if (each.width === width && each.height === height) continue;
      Object.assign(each, { width, height });
      this.#painted = null;
    }
    this.#update(frame, view);
    this.#copy(frame);
    const context = contextOf(canvas);
    aim(context, frame.transform);
    paintShapes(context, chrome, view, frame.transform.k);
  }

  /** Puts the bitmap on the canvas, stretched to where the view now is. @param {Frame} frame */
  #copy({ transform, palette }) {
    const context = contextOf(this.#canvas);
    const { width, height } = this.#canvas;
    const painted = this.#painted?.transform;
    context.resetTransform();
    if (painted !== transform) {
      context.fillStyle = palette.paper;
      context.fillRect(0, 0, width, height);
    }
    if (!painted) return;
    const stretch = transform.k / painted.k;
    const [left, top] = [transform.x - stretch * painted.x, transform.y - stretch * painted.y].map((shift) =>
      Math.round(shift * devicePixelRatio),
    );
    context.drawImage(this.#bitmap, left, top, width * stretch, height * stretch);
  }

  /** Does the least painting that will do for now. @param {Frame} frame @param {Box} view */
  #update(frame, view) {
    const old = this.#painted;
    const { drawing, transform } = frame;
    const sameLook =
      old?.picture === frame.picture &&
      old.palette === frame.palette &&
      old.grid?.color === frame.grid?.color &&
      sameGraph(old.drawing, drawing);
    const [placed, aimed] = [old?.drawing.positions === drawing.positions, old?.transform === transform];
    const paused = this.#paused;
    this.#paused = false;
    if (sameLook && placed && aimed && !paused) return this.#paintBand(frame);
    clearTimeout(this.#pause);
    const large = drawing.labels.length + drawing.edges.length > SMALL_SCENE;
    if (paused || !(sameLook && large && (placed || aimed))) return this.#renew(frame, view);
    this.#pause = window.setTimeout(() => {
      this.#paused = true;
      this.#again();
    }, PAUSE_MS);
    if (!placed) this.#paint(frame, changedBox(old.drawing, drawing));
  }

  /** Starts a full painting, over what there is. @param {Frame} frame @param {Box} view */
  #renew(frame, view) {
    const bands = bandsOf(frame.drawing, view);
    const first = this.#bands.length ? this.#turn % bands.length : 0;
    this.#bands = [...bands.slice(first), ...bands.slice(0, first)];
    this.#turn = first;
    if (bands.length > 1 && this.#painted?.transform !== frame.transform) {
      this.#copy(frame);
      contextOf(this.#bitmap).drawImage(this.#canvas, 0, 0);
    }
    this.#paintBand(frame);
  }

  /** @param {Frame} frame */
  #paintBand(frame) {
    const band = this.#bands.shift();
    if (!band) return;
    this.#turn += 1;
    this.#paint(frame, band);
    if (this.#bands.length) this.#again();
  }

  /** @param {Frame} frame @param {Box} box */
  #paint(frame, box) {
    const { drawing, picture, palette, grid, transform } = frame;
    const context = contextOf(this.#bitmap);
    // Whole pixels leave no seam.
    const [left, top] = transform.apply([box.left, box.top]).map((at) => Math.floor(at * devicePixelRatio));
    const [right, bottom] = transform
      .apply([box.right, box.bottom])
      .map((at) => Math.ceil(at * devicePixelRatio));
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    context.fillStyle = palette.paper;
    context.fill();
    aim(context, transform);
    const [from, to] = [
      transform.invert([Math.max(0, left) / devicePixelRatio - 2, Math.max(0, top) / devicePixelRatio - 2]),
      transform.invert([
        Math.min(this.#bitmap.width, right) / devicePixelRatio + 2,
        Math.min(this.#bitmap.height, bottom) / devicePixelRatio + 2,
      ]),
    ];
    if (grid && grid.step * transform.k >= CLOSEST_DOTS) {
      const { step } = grid;
      const size = grid.pixels / transform.k;
      context.fillStyle = grid.color;
      for (let x = Math.ceil(from[0] / step) * step; x <= to[0]; x += step) {
        for (let y = Math.ceil(from[1] / step) * step; y <= to[1]; y += step) {
          context.fillRect(x - size / 2, y - size / 2, size, size);
        }
      }
    }
    const shapes = [
      ...buildScene(drawing, picture, palette),
      ...beaconShapes(drawing.positions, picture, palette, transform.k),
    ];
    paintShapes(context, shapes, boxAround([from, to]), transform.k);
    context.restore();
    this.#painted = frame;
  }
}
