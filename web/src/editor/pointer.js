/** Turns mouse, pen and touch into taps and gestures. A drag that starts no gesture pans the camera. */

/** @import { App } from "../app/app.js" */
/** @import { Point } from "../document/drawing.js" */
/** @import { Gesture } from "./gestures.js" */
import { viewOf } from "../views/index.js";
import { Boxing, Erasing, Joining, Moving } from "./gestures.js";
import { edgeAt, vertexAt } from "./hit.js";
import { tap } from "./taps.js";

/** Just ahead of the browser's own long press, which opens a menu. */
const LONG_PRESS_MS = 450;
/** In pixels: how far a pointer may miss, and how far it may wander before a tap becomes a drag. */
const SLACK = { mouse: 5, touch: 11 };

/**
 * @typedef {object} Press
 * @property {PointerEvent} down
 * @property {Point} start
 * @property {number} slack  in the drawing's units
 * @property {Gesture | null} gesture
 * @property {"tap" | "drag" | "long"} phase
 * @property {number} timer
 */

/** @param {PointerEvent} event */
const slackOf = (event) => (event.pointerType === "mouse" ? SLACK.mouse : SLACK.touch);

/** @param {App} app @param {PointerEvent} event @param {Point} start @param {number} slack @returns {Gesture | null} */
function gestureFor({ store, stage }, event, start, slack) {
  const { tool, selection } = store.state;
  if (event.button !== 0 || !stage.movable) return null;
  const vertex = vertexAt(store.state, start, slack);
  if (!stage.editable) return vertex === null ? null : new Moving(store, vertex, start);
  if (tool === "erase") return new Erasing(store, slack);
  if (vertex === null)
    return tool === "move" || event.shiftKey ? new Boxing(store, start, event.shiftKey) : null;
  const carrying = tool === "move" || event.shiftKey || event.altKey || selection.vertices.includes(vertex);
  return carrying ? new Moving(store, vertex, start) : new Joining(store, vertex, slack);
}

/** @param {App} app */
export function listenToPointer(app) {
  const { store, stage } = app;
  const { canvas, camera } = stage;
  /** @type {Press | null} */
  let press = null;

  function release() {
    const ended = press;
    clearTimeout(ended?.timer);
    press = null;
    camera.held = false;
    return ended;
  }

  function abandon() {
    const ended = release();
    if (ended?.phase !== "tap") ended?.gesture?.cancel();
  }

  /** A long press adds a vertex to the selection and picks it up, or starts a box. */
  function longPress() {
    if (!press || !stage.editable || store.state.tool === "erase") return;
    const vertex = vertexAt(store.state, press.start, press.slack);
    if (vertex !== null) {
      store.set({
        selection: { vertices: [...new Set([...store.state.selection.vertices, vertex])], edges: [] },
      });
    }
    press.gesture =
      vertex === null ? new Boxing(store, press.start, false) : new Moving(store, vertex, press.start);
    if (vertex === null) press.gesture.move(press.start);
    press.phase = "long";
    camera.held = true;
  }

  canvas.addEventListener("pointerdown", (event) => {
    // A second finger turns whatever the first was doing into a pinch.
    if (press || !event.isPrimary) return abandon();
    if (event.button > 1) return;
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    canvas.focus({ preventScroll: true, focusVisible: false });
    canvas.setPointerCapture(event.pointerId);
    store.set({ cursor: null });
    const start = stage.pointOf(event);
    const slack = slackOf(event) / stage.scale;
    const timer = event.pointerType === "mouse" ? 0 : window.setTimeout(longPress, LONG_PRESS_MS);
    press = { down: event, start, slack, gesture: gestureFor(app, event, start, slack), phase: "tap", timer };
    camera.held = press.gesture !== null;
  });

  canvas.addEventListener("pointermove", (event) => {
    const point = stage.pointOf(event);
    if (!press) {
      const slack = SLACK.mouse / stage.scale;
      const pointed = stage.redrawn ? null : vertexAt(store.state, point, slack);
      const over = pointed ?? (stage.editable ? edgeAt(store.state, point, slack) : null);
      canvas.style.cursor = over === null ? "" : "pointer";
      if (pointed !== store.state.pointed) store.set({ pointed });
      return;
    }
    if (event.pointerId !== press.down.pointerId) return;
    const travelled = Math.hypot(event.clientX - press.down.clientX, event.clientY - press.down.clientY);
    if (press.phase !== "drag" && travelled < slackOf(event)) return;
    clearTimeout(press.timer);
    press.phase = "drag";
    if (press.gesture) stage.following = false;
    press.gesture?.move(point);
  });

  canvas.addEventListener("pointerup", (event) => {
    const ended = release();
    if (!ended) return;
    if (ended.phase !== "tap") return ended.gesture?.end(stage.pointOf(event));
    if (event.button !== 0) return;
    const vertex = stage.vertexAt(ended.start, ended.slack);
    const adding =
      event.shiftKey ||
      event.ctrlKey ||
      event.metaKey ||
      (store.state.tool === "move" && event.pointerType !== "mouse");
    if (event.pointerType !== "mouse")
      store.set({ pointed: stage.editable || stage.redrawn ? null : vertex });
    if (stage.editable) {
      stage.following = false;
      tap(store, ended.start, { slack: ended.slack, adding });
    } else if (vertex !== null) viewOf(store.state).tap?.(app, vertex, event.shiftKey);
  });

  canvas.addEventListener("pointercancel", abandon);
  canvas.addEventListener(
    "pointerleave",
    (event) => event.pointerType === "mouse" && store.set({ pointed: null }),
  );
  // A key may change the graph under a drag, so any key but a modifier ends the drag first.
  window.addEventListener(
    "keydown",
    (event) => ["Shift", "Alt", "Control", "Meta"].includes(event.key) || abandon(),
    true,
  );
  canvas.addEventListener("contextmenu", (event) => press && event.preventDefault());
  // On a phone and in an embed a finger scrolls the page, unless it has landed on a vertex.
  canvas.addEventListener("touchmove", (event) => camera.held && event.preventDefault(), { passive: false });

  canvas.addEventListener("dblclick", (event) => {
    const vertex = vertexAt(store.state, stage.pointOf(event));
    if (vertex !== null && stage.editable && store.state.tool !== "erase") store.set({ renaming: vertex });
  });
}
