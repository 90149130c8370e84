/** The student's attempt in Try it: what it consists of, and how a tap changes it. */

/** @import { State, Store } from "../app/store.js" */
import { adjacency, reach } from "../document/drawing.js";

/** Whether the task is to find a broadcast, rather than a multipacking. @param {State} state */
export const broadcasting = ({ settings }) => settings.view === "try-broadcast";

/** @param {State} state */
export const ownBalls = ({ drawing }) =>
  drawing.powers.flatMap((radius, center) => (radius ? [{ center, radius }] : []));

/** @param {State} state */
export const ownPacking = ({ drawing }) => drawing.picked.flatMap((picked, v) => (picked ? [v] : []));

/** The cost of the student's broadcast, or the number of their diamonds. @param {State} state */
export const scoreOf = (state) =>
  broadcasting(state)
    ? state.drawing.powers.reduce((sum, power) => sum + power, 0)
    : ownPacking(state).length;

/** A change of the attempt outdates every hint but the first, which is the value. @param {Store} store */
const attempted = ({ state }) => ({ revealed: false, hints: Math.min(state.hints, 1) });

/**
 * Adds or removes a diamond, or changes a power by 1. After the power that reaches everything comes 0 again.
 * @param {Store} store @param {number} vertex @param {boolean} backwards
 */
export function mark(store, vertex, backwards) {
  const { drawing } = store.state;
  const { powers, picked } = drawing;
  const choices = 1 + Math.max(1, ...reach(adjacency(drawing), vertex).values());
  const change = broadcasting(store.state)
    ? { powers: powers.with(vertex, (powers[vertex] + (backwards ? choices - 1 : 1)) % choices) }
    : { picked: picked.with(vertex, !picked[vertex]) };
  store.edit(() => ({ ...drawing, ...change }), attempted(store));
}

/** @param {Store} store */
export function startAgain(store) {
  const { drawing } = store.state;
  if (scoreOf(store.state) === 0) return;
  const change = broadcasting(store.state)
    ? { powers: drawing.powers.map(() => 0) }
    : { picked: drawing.picked.map(() => false) };
  store.edit(() => ({ ...drawing, ...change }), attempted(store));
}
