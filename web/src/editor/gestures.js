/** What a drag does, one class for each kind. */

/** @import { Store } from "../app/store.js" */
/** @import { Point } from "../document/drawing.js" */
import { addEdges, addVertex, boxAround, inBox, move, remove, snap } from "../document/drawing.js";
import { shifted } from "../scene/geometry.js";
import { edgeAt, vertexAt } from "./hit.js";

/** @typedef {{move(point: Point): void, end(point: Point): void, cancel(): void}} Gesture */

/** From a vertex to another, or to empty space for a new neighbour. */
export class Joining {
  /** @param {Store} store @param {number} vertex @param {number} slack */
  constructor(store, vertex, slack) {
    this.store = store;
    this.vertex = vertex;
    this.slack = slack;
  }

  /** @param {Point} point */
  move(point) {
    const { drawing, snapping } = this.store.state;
    const target = this.#target(point);
    const to = target === null ? snap(point, snapping) : drawing.positions[target];
    this.store.set({
      sketch: { kind: target === null ? "sprout" : "edge", from: drawing.positions[this.vertex], to },
    });
  }

  /** @param {Point} point */
  end(point) {
    const target = this.#target(point);
    const at = snap(point, this.store.state.snapping);
    this.cancel();
    this.store.edit((drawing) =>
      target === null ? addVertex(drawing, at, [this.vertex]) : addEdges(drawing, [[this.vertex, target]]),
    );
  }

  cancel() {
    this.store.set({ sketch: null });
  }

  /** @param {Point} point */
  #target(point) {
    const { snapping } = this.store.state;
    return (
      vertexAt(this.store.state, point, this.slack + 6) ?? vertexAt(this.store.state, snap(point, snapping))
    );
  }
}

/** A drag that changes the drawing as it goes, and is undone as one step. */
class Stroke {
  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    this.before = store.state.drawing;
  }

  end() {
    if (this.store.state.drawing === this.before) return;
    this.store.history.record(this.before);
    this.store.set({});
  }

  cancel() {
    this.store.show(this.before);
  }
}

/** Carries a vertex, and the rest of the selection if it belongs to it. */
export class Moving extends Stroke {
  /** @param {Store} store @param {number} vertex @param {Point} start */
  constructor(store, vertex, start) {
    super(store);
    const { vertices } = store.state.selection;
    this.vertices = vertices.includes(vertex) ? vertices : [vertex];
    this.home = this.before.positions[vertex];
    this.start = start;
  }

  /** @param {Point} point */
  move([x, y]) {
    const to = snap(shifted(this.home, x - this.start[0], y - this.start[1]), this.store.state.snapping);
    const [dx, dy] = [to[0] - this.home[0], to[1] - this.home[1]];
    this.store.show(move(this.before, this.vertices, (point) => shifted(point, dx, dy)));
  }
}

/** Rubs out whatever it passes over. */
export class Erasing extends Stroke {
  /** @param {Store} store @param {number} slack */
  constructor(store, slack) {
    super(store);
    this.slack = slack;
  }

  /** @param {Point} point */
  move(point) {
    const { drawing } = this.store.state;
    const vertex = vertexAt(this.store.state, point, this.slack);
    const edge = edgeAt(this.store.state, point, this.slack);
    if (vertex !== null) this.store.show(remove(drawing, [vertex], []));
    else if (edge !== null) this.store.show(remove(drawing, [], [edge]));
  }
}

/** Selects the vertices in a box. */
export class Boxing {
  /** @param {Store} store @param {Point} start @param {boolean} adding */
  constructor(store, start, adding) {
    this.store = store;
    this.start = start;
    this.kept = adding ? store.state.selection.vertices : [];
  }

  /** @param {Point} point */
  move(point) {
    const box = boxAround([this.start, point]);
    const inside = this.store.state.drawing.positions.flatMap((position, v) =>
      inBox(box, position) ? [v] : [],
    );
    this.store.set({
      sketch: { kind: "box", from: this.start, to: point },
      selection: { vertices: [...new Set([...this.kept, ...inside])], edges: [] },
    });
  }

  end() {
    this.cancel();
  }

  cancel() {
    this.store.set({ sketch: null });
  }
}
