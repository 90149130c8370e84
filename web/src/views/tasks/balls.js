/** The tasks about balls: growing one, and counting the diamonds in each. */

/** @import { App } from "../../app/app.js" */
/** @import { State } from "../../app/store.js" */
/** @import { Ball } from "../../document/answer.js" */
/** @import { Task } from "../../document/lesson.js" */
/** @import { TaskKind } from "./kind.js" */
import { html, nothing } from "lit-html";
import { adjacency, reach } from "../../document/drawing.js";
import { listed, vertexName, vertexSet } from "../../widgets/text.js";
import { verticesIn } from "../proof-steps.js";
import { diamondsIn } from "../verdict.js";
import { ballList } from "../witnesses.js";
import { enter } from "./kind.js";

/** @param {App} app @param {Task} task @param {number} radius */
function resize({ store }, { center = 0, radius: wanted = 1 }, radius) {
  const largest = Math.max(wanted, ...reach(adjacency(store.state.drawing), center).values());
  enter(store, radius > largest ? 0 : Math.max(0, radius));
}

/** @type {TaskKind} */
export const ballTask = {
  solution: (_, { radius }) => radius,

  judge({ drawing }, { center = 0, radius: wanted = 1 }, radius) {
    if (!radius) return null;
    const inside = verticesIn(drawing, { center, radius }).sort((u, v) => u - v);
    const advice = radius < wanted ? " Keep going." : radius > wanted ? " That is more than you need." : "";
    return {
      done: radius === wanted,
      wrong: radius > wanted,
      sentence: html`With power ${radius}, the transmitter costs ${radius} and reaches ${vertexSet(drawing.labels, inside)}.${advice}`,
    };
  },

  picture: (_, { center = 0 }, radius, under) => ({
    ...under,
    balls: [...(under.balls ?? []), ...(radius ? [{ center, radius }] : [])],
  }),

  tap(app, task, radius = 0, vertex, backwards) {
    if (vertex === task.center) resize(app, task, radius + (backwards ? -1 : 1));
    else
      app.store.tell(
        `The transmitter is at ${app.store.state.drawing.labels[task.center ?? 0]}. Tap that vertex.`,
      );
  },

  controls: (app, task, radius = 0) => html`<div class="row">
    <b class="score grow">Power: ${radius}</b>
    <button type="button" class="small" ?disabled=${!radius} @click=${() => resize(app, task, radius - 1)}>Less power</button>
    <button type="button" class="small" @click=${() => resize(app, task, radius + 1)}>More power</button>
  </div>`,
};

/**
 * The student's latest broadcast and multipacking of this graph. The solver's stand in for a task that was skipped.
 * @param {State} state @returns {{balls: Ball[], packed: number[], borrowed: boolean}}
 */
function overlay({ lesson, drawing, answer }) {
  const graph = JSON.stringify([drawing.labels, drawing.edges]);
  /** @param {Task["kind"]} kind @returns {number[] | undefined} */
  const latest = (kind) =>
    lesson?.attempts.findLast(({ solved }, at) => {
      const { task, document } = lesson.content.scenes[at];
      const { labels, edges } = document.drawing;
      return at < lesson.index && solved && task?.kind === kind && JSON.stringify([labels, edges]) === graph;
    })?.solved;
  const [powers, packed] = [latest("broadcast"), latest("multipacking")];
  return {
    balls:
      powers?.flatMap((radius, center) => (radius ? [{ center, radius }] : [])) ??
      answer?.broadcast.balls ??
      [],
    packed: packed ?? answer?.multipacking.vertices ?? [],
    borrowed: !powers || !packed,
  };
}

/** @param {State} state */
function trueCounts(state) {
  const { balls, packed } = overlay(state);
  return balls.map((ball) => diamondsIn(state, ball, packed).length);
}

/** @type {TaskKind} */
export const countTask = {
  solution: trueCounts,

  judge(state, _, entry = []) {
    const [{ balls, packed }, counts] = [overlay(state), trueCounts(state)];
    const miscounted = counts.findIndex((count, at) => (entry[at] ?? count) !== count);
    if (miscounted >= 0) {
      const { center, radius } = balls[miscounted];
      const { labels } = state.drawing;
      return {
        done: false,
        wrong: true,
        sentence: html`Look again at the ball around ${vertexName(labels[center])}. It consists of the vertices
          ${vertexSet(labels, verticesIn(state.drawing, { center, radius }))}.`,
      };
    }
    if (counts.length === 0 || counts.some((count, at) => entry[at] !== count)) return null;
    const cost = balls.reduce((sum, { radius }) => sum + radius, 0);
    const sentence =
      "No ball holds more diamonds than it costs, and every diamond lies in some ball. " +
      `So the number of diamonds, ${packed.length}, is at most the total cost, ${cost}.`;
    return { done: true, sentence };
  },

  picture(state) {
    const { balls, packed } = overlay(state);
    return { balls, packed };
  },

  controls(app, _, entry = []) {
    const { state } = app.store;
    const { balls, borrowed } = overlay(state);
    /** @param {number} at @param {number} count */
    const choose = (at, count) =>
      enter(
        app.store,
        balls.map((_, other) => (other === at ? count : (entry[other] ?? null))),
      );
    /** One number too many is offered, so that the buttons do not give the rule away. @param {Ball} ball @param {number} at */
    const row = (ball, at) => html`<div class="row">
      <span class="grow">${ballList(app, [{ ...ball, hue: at }])}</span>
      <span class="row counts" role="group" aria-label="Diamonds in the ball at ${state.drawing.labels[ball.center]}">${Array.from(
        { length: ball.radius + 2 },
        (_, count) =>
          html`<button type="button" aria-pressed=${entry[at] === count} @click=${() => choose(at, count)}>${count}</button>`,
      )}</span>
    </div>`;
    return html`${borrowed ? html`<p class="definition">Where you have skipped a task, the solver’s answer stands in for yours.</p>` : nothing}
      ${listed(balls, row)}`;
  },
};
