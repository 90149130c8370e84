/** The canvas: keeps it sharp, and paints the store's state once a frame at most. */

/** @import { State, Store } from "../app/store.js" */
/** @import { Box, Point } from "../document/drawing.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Picture } from "../scene/scene.js" */
import { boxAround, GRID, inBox } from "../document/drawing.js";
import { paintShapes } from "../scene/canvas.js";
import { shifted } from "../scene/geometry.js";
import { DARK, LIGHT } from "../scene/palette.js";
import { buildScene } from "../scene/scene.js";
import { Tween } from "../scene/tween.js";
import { pictureOf, viewInputs } from "../views/index.js";
import { Camera } from "./camera.js";
import { chromeShapes } from "./chrome.js";

/** Room around the vertices for halos and badges. */
const MARGIN = 52;
/** The pixels that the tool bars cover, in the corners. */
const BARS = { top: 50, bottom: 50, width: 270 };

export class Stage {
  /** While true the picture is fitted again whenever the canvas changes size. */
  following = true;
  /** @type {Picture} */
  picture = {};
  #store;
  #embedded;
  #context;
  #frame = 0;
  /** @type {Tween | null} */
  #tween = null;

  /** @param {HTMLCanvasElement} canvas @param {Store} store @param {boolean} embedded */
  constructor(canvas, store, embedded) {
    this.canvas = canvas;
    this.#store = store;
    this.#embedded = embedded;
    this.#context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    this.camera = new Camera(canvas, embedded, () => this.#invalidate());
    canvas.addEventListener("wheel", (event) => (this.following &&= embedded && !event.ctrlKey), {
      capture: true,
      passive: true,
    });
    store.watch(
      (state) => [...viewInputs(state), state.spotlight],
      (state) => this.#present({ ...pictureOf(state), ...state.spotlight }),
    );
    store.watch(
      ({ drawing, selection, sketch, cursor, dark, snapping }) => [
        drawing,
        selection,
        sketch,
        cursor,
        dark,
        snapping,
      ],
      () => this.#invalidate(),
    );
    new ResizeObserver(() => {
      if (this.following || this.#cutOff) this.fit();
      this.#paint(store.state);
    }).observe(canvas);
    // Moving the window to a screen of another density changes no size.
    const watchDensity = () => {
      this.#invalidate();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
        once: true,
      });
    };
    watchDensity();
  }

  /** Whether the view shows a graph of its own in place of the drawing, which then cannot be edited. */
  get redrawn() {
    return this.picture.redrawing !== undefined;
  }

  fit() {
    const points = this.#positions.filter((point) => point !== null);
    const box = boxAround(points, MARGIN);
    const { clientWidth, clientHeight } = this.canvas;
    const betweenBars =
      (clientHeight * (box.right - box.left)) / (box.bottom - box.top) < clientWidth - 2 * BARS.width;
    this.camera.fit(box, this.#embedded || betweenBars ? { top: 0, bottom: 0 } : BARS);
    this.following = true;
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.following = false;
    this.camera.zoomBy(factor);
  }

  /** @returns {(Point | null)[]} */
  get #positions() {
    return (this.picture.redrawing ?? this.#store.state.drawing).positions;
  }

  /** Whether the canvas, still with its old number of pixels, has shrunk past a graph that was whole in view. */
  get #cutOff() {
    const { box, transform } = this.camera;
    const [right, bottom] = transform.invert([
      this.canvas.width / devicePixelRatio,
      this.canvas.height / devicePixelRatio,
    ]);
    /** @param {Box} view */
    const holdsAll = (view) => this.#positions.every((point) => !point || inBox(view, point));
    return holdsAll({ ...box, right, bottom }) && !holdsAll(box);
  }

  /** Into, within and out of a redrawing, vertices glide from where they were on the screen. @param {Picture} picture */
  #present(picture) {
    const [wasRedrawn, before, { transform }] = [this.redrawn, this.#positions, this.camera];
    const moved = picture.redrawing !== this.picture.redrawing;
    this.picture = picture;
    this.#invalidate();
    if (!moved) return;
    const { box } = this.camera;
    const overflows =
      this.following && this.#positions.some((point) => point && !inBox(box, shifted(point, 0, -MARGIN)));
    if (this.redrawn !== wasRedrawn || overflows) this.fit();
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    this.#tween = new Tween(
      before.map((point) => point && this.camera.transform.invert(transform.apply(point))),
    );
  }

  /** @param {State} state @param {Palette} palette */
  #scene({ drawing }, palette) {
    if (this.#tween?.finished) this.#tween = null;
    const [tween, { redrawing }] = [this.#tween, this.picture];
    if (!tween) return buildScene(drawing, this.picture, palette);
    this.#invalidate();
    return buildScene(
      { ...drawing, positions: tween.towards(drawing.positions) },
      {
        ...this.picture,
        redrawing: redrawing && { ...redrawing, positions: tween.towards(redrawing.positions) },
      },
      palette,
    );
  }

  #invalidate() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#paint(this.#store.state);
    });
  }

  /** @param {State} state */
  #paint(state) {
    const { canvas, camera } = this;
    const context = this.#context;
    const density = devicePixelRatio;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((pixels) =>
      Math.round(pixels * density),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const palette = state.dark ? DARK : LIGHT;
    const { x, y, k } = camera.transform;
    context.resetTransform();
    context.fillStyle = palette.paper;
    context.fillRect(0, 0, width, height);
    context.setTransform(k * density, 0, 0, k * density, x * density, y * density);
    if (!this.#embedded)
      this.#paintGrid(state.snapping ? palette.faint : palette.grid, state.snapping ? 3 : 2);
    const chrome = this.redrawn ? [] : chromeShapes(state, palette, k);
    paintShapes(context, [...this.#scene(state, palette), ...chrome], camera.box, k);
  }

  /** @param {string} color @param {number} pixels */
  #paintGrid(color, pixels) {
    const { scale, box } = this.camera;
    if (scale < 0.45) return;
    const size = pixels / scale;
    this.#context.fillStyle = color;
    for (let x = Math.ceil(box.left / GRID) * GRID; x <= box.right; x += GRID) {
      for (let y = Math.ceil(box.top / GRID) * GRID; y <= box.bottom; y += GRID) {
        this.#context.fillRect(x - size / 2, y - size / 2, size, size);
      }
    }
  }
}
