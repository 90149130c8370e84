/** The canvas: chooses what is in view, and shows the store's state once a frame at most. */

/** @import { State, Store } from "../app/store.js" */
/** @import { Box, Drawing, Point } from "../document/drawing.js" */
/** @import { Picture } from "../scene/scene.js" */
import { boxAround, inBox } from "../document/drawing.js";
import { shifted } from "../scene/geometry.js";
import { DARK, LIGHT } from "../scene/palette.js";
import { lettering } from "../scene/shapes.js";
import { Tween } from "../scene/tween.js";
import { pictureOf, viewInputs, viewOf } from "../views/index.js";
import { Camera } from "./camera.js";
import { chromeShapes } from "./chrome.js";
import { Surface } from "./surface.js";

/** Room around the vertices for halos and badges. */
const MARGIN = 52;
/** The pixels that the tool bars cover, in the corners. */
const BARS = { top: 50, bottom: 50, width: 270 };
/** Longer than any wait for a frame on screen. */
const UNSEEN_MS = 200;

export class Stage {
  /** While true the picture is fitted again whenever the canvas changes size. */
  following = true;
  /** @type {Picture} */
  picture = {};
  #store;
  #embedded;
  #surface;
  #due = false;
  /** @type {Tween | null} */
  #tween = null;

  /** @param {HTMLCanvasElement} canvas @param {Store} store @param {boolean} embedded */
  constructor(canvas, store, embedded) {
    this.canvas = canvas;
    this.#store = store;
    this.#embedded = embedded;
    this.#surface = new Surface(canvas, () => this.#invalidate());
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
    new ResizeObserver(() => this.#resize()).observe(canvas);
    addEventListener("beforeprint", () => this.#resize());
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

  /** Whether vertices and edges can be added, selected and deleted. */
  get editable() {
    return !this.#embedded && !this.redrawn && !viewOf(this.#store.state).tap;
  }

  fit() {
    const letters = lettering(this.#store.state.drawing.labels);
    const points = this.#positions.flatMap((point, v) => {
      const beyond = Math.max(0, (letters[v]?.halfWidth ?? 0) - MARGIN + 8);
      return point ? [shifted(point, -beyond, 0), shifted(point, beyond, 0)] : [];
    });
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

  /** The drawing and the picture, with any gliding vertices where they are now. @param {Drawing} drawing */
  #glided(drawing) {
    if (this.#tween?.finished) this.#tween = null;
    const [tween, { picture }] = [this.#tween, this];
    if (!tween) return { drawing, picture };
    this.#invalidate();
    const redrawing = picture.redrawing && {
      ...picture.redrawing,
      positions: tween.towards(picture.redrawing.positions),
    };
    return {
      drawing: { ...drawing, positions: tween.towards(drawing.positions) },
      picture: { ...picture, redrawing },
    };
  }

  #resize() {
    if (this.following || this.#cutOff) this.fit();
    this.#paint(this.#store.state);
  }

  #invalidate() {
    if (this.#due) return;
    this.#due = true;
    const paint = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      this.#due = false;
      this.#paint(this.#store.state);
    };
    // An embed that is out of view gets no frames and no word of its size, yet it may be printed.
    const paintUnseen = () => {
      if (this.following) this.fit();
      paint();
    };
    const frame = requestAnimationFrame(paint);
    const timer = this.#embedded ? window.setTimeout(paintUnseen, UNSEEN_MS) : 0;
  }

  /** @param {State} state */
  #paint(state) {
    const { transform, box } = this.camera;
    const palette = state.dark ? DARK : LIGHT;
    const dots = state.snapping ? { color: palette.faint, pixels: 3 } : { color: palette.grid, pixels: 2 };
    const frame = { ...this.#glided(state.drawing), palette, grid: this.#embedded ? null : dots, transform };
    this.#surface.show(frame, this.redrawn ? [] : chromeShapes(state, palette, transform.k), box);
  }
}
