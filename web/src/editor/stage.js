/** The canvas: chooses what is in view, and shows the store's state once a frame at most. */

/** @import { State, Store } from "../app/store.js" */
/** @import { Box, Drawing, Point } from "../document/drawing.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Covered } from "./camera.js" */
import { boxAround, GRID, inBox } from "../document/drawing.js";
import { flattened, router } from "../scene/curves.js";
import { shifted } from "../scene/geometry.js";
import { wayToBroadcaster } from "../scene/hearing.js";
import { lensFor } from "../scene/lens.js";
import { DARK, LIGHT } from "../scene/palette.js";
import { lettering } from "../scene/shapes.js";
import { Tween } from "../scene/tween.js";
import { pictureOf, viewInputs, viewOf } from "../views/index.js";
import { Camera } from "./camera.js";
import { chromeShapes } from "./chrome.js";
import { pointedVertex, vertexAt } from "./hit.js";
import { Surface } from "./surface.js";

/** The scale at which labels have about 12 pixels. */
const LEGIBLE = 0.75;
/** How much larger things must be to be read from the back of a room. */
const BACK_ROW = 2;
/** What floats over the canvas, and must not hide the graph. */
const FLOATING = ".tools .bar, .hint, .zoom, .corner";
/** Longer than any wait for a frame on screen. */
const UNSEEN_MS = 200;

/** Whether the screen is that of a phone held upright. */
const isNarrow = () => matchMedia("(width < 760px) and (orientation: portrait)").matches;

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
    this.camera = new Camera(canvas, embedded, (byHand) => {
      if (byHand) this.#leaveFit();
      this.#invalidate();
    });
    store.watch(
      (state) => [...viewInputs(state), state.spotlight],
      (state) => this.#present({ ...pictureOf(state), ...state.spotlight }),
    );
    store.watch(
      (state) => [
        state.drawing,
        state.selection,
        state.sketch,
        state.cursor,
        state.pointed,
        state.lens,
        state.dark,
        state.snapping,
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
    const { state } = this.#store;
    return !state.reading && !this.#embedded && !state.presenting && !this.redrawn && !viewOf(state).tap;
  }

  /** Whether vertices can be dragged. That changes nothing lasting in an embed, so a linked graph allows it there. */
  get movable() {
    const { reading, lesson } = this.#store.state;
    return !this.redrawn && !lesson && (this.#embedded || !reading);
  }

  /** Pixels to a unit of the drawing. */
  get scale() {
    return this.camera.scale * this.#store.state.lens.squeeze;
  }

  /** The point of the drawing under a pointer. @param {{clientX: number, clientY: number}} event */
  pointOf(event) {
    return this.#store.state.lens.invert(this.camera.pointOf(event));
  }

  /** The vertex that is drawn at a point, also in a redrawing. @param {Point} point @param {number} slack */
  vertexAt(point, slack) {
    const { state } = this.#store;
    const positions = this.#positions.map((place) => place ?? /** @type {Point} */ ([Infinity, Infinity]));
    return vertexAt({ ...state, drawing: { ...state.drawing, positions } }, point, slack);
  }

  /** The way to its broadcaster from the vertex that the user points at. */
  get way() {
    const { state } = this.#store;
    const vertex = pointedVertex(state);
    const inTask = state.lesson && viewOf(state).tap;
    return vertex === null || this.redrawn || inTask
      ? null
      : wayToBroadcaster(state.drawing, pictureOf(state), vertex);
  }

  /** Fits the whole canvas, unless the picture would then reach under a bar. */
  fit() {
    const frame = this.canvas.getBoundingClientRect();
    const bars = [...(this.canvas.parentElement?.querySelectorAll(FLOATING) ?? [])]
      .map((bar) => bar.getBoundingClientRect())
      .filter(({ height }) => height > 0);
    const covered = { top: 0, right: 0, bottom: 0 };
    for (let hidden = true; hidden; ) {
      const points = this.#fitBetween(covered).map((point) =>
        shifted(this.camera.transform.apply(point), frame.left, frame.top),
      );
      const reach = this.#store.state.lens.margin * this.camera.scale;
      const at = bars.findIndex(({ left, top, right, bottom }) =>
        points.some((point) =>
          inBox(
            boxAround(
              [
                [left, top],
                [right, bottom],
              ],
              reach,
            ),
            point,
          ),
        ),
      );
      hidden = at >= 0;
      for (const bar of hidden ? bars.splice(at, 1) : []) {
        if (bar.height > 2 * bar.width) covered.right = Math.max(covered.right, frame.right - bar.left);
        else if (bar.top < frame.top + frame.height / 2)
          covered.top = Math.max(covered.top, bar.bottom - frame.top);
        else covered.bottom = Math.max(covered.bottom, frame.bottom - bar.top);
      }
    }
    this.following = true;
    if (this.#store.state.panned) this.#store.set({ panned: false });
  }

  #leaveFit() {
    this.following = false;
    if (!this.#store.state.panned) this.#store.set({ panned: true });
  }

  /** @param {Covered} covered @returns {Point[]} the vertices, and the ends of their labels */
  #fitBetween(covered) {
    const { drawing, presenting } = this.#store.state;
    const { width, height } = this.camera.room(covered);
    const distance = presenting && !isNarrow() ? BACK_ROW : 1;
    const room = { width, height, scale: LEGIBLE * distance, turnable: isNarrow() && !this.#embedded };
    const lens = lensFor(drawing, this.#positions, room);
    const letters = lettering(drawing.labels);
    const points = lens.all(this.#positions).flatMap((point, v) => {
      const beyond = Math.max(0, (letters[v]?.halfWidth ?? 0) - lens.margin + 8);
      return point ? [shifted(point, -beyond, 0), shifted(point, beyond, 0)] : [];
    });
    const route = router({ positions: lens.all(drawing.positions), edges: drawing.edges });
    const curves = this.redrawn ? [] : drawing.edges.map(route).filter((segment) => segment.length > 2);
    const { left, top, right, bottom } = boxAround(points, lens.margin);
    const box = boxAround([[left, top], [right, bottom], ...curves.flatMap(flattened)], curves.length && 6);
    this.camera.fit(box, covered, distance);
    const old = this.#store.state.lens;
    if (lens.squeeze !== old.squeeze || lens.turned !== old.turned) this.#store.set({ lens });
    return points;
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.#leaveFit();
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
    const holdsAll = (view) =>
      this.#store.state.lens.all(this.#positions).every((point) => !point || inBox(view, point));
    return holdsAll({ ...box, right, bottom }) && !holdsAll(box);
  }

  /** Into, within and out of a redrawing, vertices glide from where they were on the screen. @param {Picture} picture */
  #present(picture) {
    const [wasRedrawn, before, { transform }] = [
      this.redrawn,
      this.#store.state.lens.all(this.#positions),
      this.camera,
    ];
    const moved = picture.redrawing !== this.picture.redrawing;
    this.picture = picture;
    this.#invalidate();
    if (!moved) return;
    const [{ box }, { lens }] = [this.camera, this.#store.state];
    const overflows =
      this.following &&
      lens.all(this.#positions).some((point) => point && !inBox(box, shifted(point, 0, -lens.margin)));
    if (this.redrawn !== wasRedrawn || overflows) this.fit();
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    this.#tween = new Tween(
      before.map((point) => point && this.camera.transform.invert(transform.apply(point))),
    );
  }

  /** The drawing and the picture, with any gliding vertices where they are now. @param {{drawing: Drawing, picture: Picture}} shown */
  #glided({ drawing, picture }) {
    if (this.#tween?.finished) this.#tween = null;
    const tween = this.#tween;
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
    const grid =
      this.#embedded || state.presenting || state.lesson
        ? null
        : { ...dots, step: GRID * state.lens.squeeze };
    const frame = { ...this.#glided(state.lens.show(state.drawing, this.picture)), palette, grid, transform };
    const chrome = this.redrawn ? [] : chromeShapes(state, this.way?.path ?? [], palette, transform.k);
    this.#surface.show(frame, chrome, box);
  }
}
