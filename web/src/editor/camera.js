/** Pan and zoom by drag, wheel and pinch, through d3-zoom. */

/** @typedef {{top: number, right: number, bottom: number}} Covered  the pixels at each side that lie under tool bars */

/** @import { Box, Point } from "../document/drawing.js" */
import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";

const ZOOM_RANGE = /** @type {[number, number]} */ ([0.001, 6]);
/** A small graph that filled the view would have absurdly large vertices. */
const LARGEST_FIT = 1.6;
/** Below this scale a box's own margin is hardly seen, so it fills only part of the view. */
const [FAR, FAR_FILL] = [0.2, 0.95];

export class Camera {
  transform = zoomIdentity;
  /** Set while an editing gesture owns the pointer, so that the view holds still. */
  held = false;
  #canvas;
  #zoom;

  /** @param {HTMLCanvasElement} canvas @param {boolean} guest  inside someone's page, whose scrolling comes first @param {(byHand: boolean) => void} onChange */
  constructor(canvas, guest, onChange) {
    this.#canvas = canvas;
    this.#zoom = /** @type {import("d3-zoom").ZoomBehavior<HTMLCanvasElement, unknown>} */ (zoom())
      .scaleExtent(ZOOM_RANGE)
      .touchable(true)
      .wheelDelta((event) =>
        Math.max(
          -0.35,
          Math.min(0.35, -event.deltaY * (event.deltaMode ? 0.05 : event.ctrlKey ? 0.015 : 0.002)),
        ),
      )
      .filter((event) => {
        if (event.type === "wheel") return !guest || event.ctrlKey || event.metaKey;
        if (event.type === "touchstart") {
          // Where the styles let one finger scroll the page, it takes two to move the picture.
          const scrolls = getComputedStyle(canvas).touchAction !== "none";
          return event.touches.length > 1 || !(scrolls || this.held);
        }
        return event.type === "mousedown" && event.button < 2 && !this.held;
      })
      .constrain((transform) => (this.held ? this.transform : transform))
      .on("zoom", ({ transform, sourceEvent }) => {
        const moved = String(transform) !== String(this.transform);
        this.transform = transform;
        onChange(moved && Boolean(sourceEvent));
      });
    select(canvas).call(this.#zoom).on("dblclick.zoom", null);
  }

  get scale() {
    return this.transform.k;
  }

  /** @returns {Box} the part of the scene in view */
  get box() {
    const [left, top] = this.transform.invert([0, 0]);
    const [right, bottom] = this.transform.invert([this.#canvas.clientWidth, this.#canvas.clientHeight]);
    return { left, top, right, bottom };
  }

  /** @param {{clientX: number, clientY: number}} event @returns {Point} */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.#canvas.getBoundingClientRect();
    return this.transform.invert([clientX - left, clientY - top]);
  }

  /** @param {Covered} covered */
  room({ top, right, bottom }) {
    const { clientWidth, clientHeight } = this.#canvas;
    return { width: Math.max(40, clientWidth - right), height: Math.max(40, clientHeight - top - bottom) };
  }

  /** @param {Box} box @param {Covered} covered @param {number} distance  of the viewer, against one at a desk */
  fit({ left, top, right, bottom }, covered, distance) {
    const { width, height } = this.room(covered);
    const largest = distance * (right - left < 200 && bottom - top < 200 ? 1 : LARGEST_FIT);
    const filling = Math.min(width / (right - left), height / (bottom - top));
    const scale = Math.max(ZOOM_RANGE[0], Math.min(largest, filling < FAR ? FAR_FILL * filling : filling));
    const transform = zoomIdentity
      .translate(width / 2, covered.top + height / 2)
      .scale(scale)
      .translate(-(left + right) / 2, -(top + bottom) / 2);
    this.#zoom.transform(select(this.#canvas), transform);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.#zoom.scaleBy(select(this.#canvas), factor);
  }

  /** Pans just enough to show a point. @param {Point} point */
  reveal([x, y]) {
    const { left, top, right, bottom } = this.box;
    const margin = 60 / this.scale;
    const dx = Math.max(0, left + margin - x) + Math.min(0, right - margin - x);
    const dy = Math.max(0, top + margin - y) + Math.min(0, bottom - margin - y);
    if (dx || dy) this.#zoom.translateBy(select(this.#canvas), dx, dy);
  }
}
