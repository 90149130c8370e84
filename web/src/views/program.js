/**
 * The integer program of an exercise, written out for a small graph. The variables that the student's attempt sets
 * to 1 are marked, and pointing at a constraint shows its vertex or its ball.
 */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Picture } from "../scene/scene.js" */
import { html } from "lit-html";
import { adjacency, reach } from "../document/drawing.js";
import { formula } from "../widgets/passage.js";
import { broadcasting, scoreOf } from "./attempt.js";
import { verticesIn } from "./proof-steps.js";
import { pointingChip } from "./witnesses.js";

/** The program of a larger graph would fill several screens. */
const MOST_VERTICES = 8;

/** @typedef {{tex: string, set: boolean}} Term  a variable with its coefficient, and whether the variable is 1 */
/** @typedef {{terms: Term[], bound: string, holds: boolean, picture: Picture}} Constraint */

/** @param {string} label */
const texName = (label) =>
  /^\w$|^[a-z]_\d$/i.test(label) ? `{${label}}` : `\\text{${label.replace(/[^\p{L}\p{N}]/gu, "")}}`;

/** No ball needs a radius above the graph's own, but one that the student has used gets its variable too. @param {State} state */
function ballsOf({ drawing }) {
  const eccentricities = drawing.labels.map((_, v) => Math.max(1, ...reach(adjacency(drawing), v).values()));
  const connected = reach(adjacency(drawing), 0).size === drawing.labels.length;
  return eccentricities.flatMap((eccentricity, center) => {
    const largest = Math.max(connected ? Math.min(...eccentricities) : eccentricity, drawing.powers[center]);
    return Array.from({ length: largest }, (_, at) => ({ center, radius: at + 1 }));
  });
}

/** @param {State} state @returns {{objective: Term[], constraints: Constraint[]}} */
function broadcastProgram(state) {
  const { labels, powers } = state.drawing;
  const balls = ballsOf(state);
  /** @param {(typeof balls)[0]} ball */
  const term = ({ center, radius }, factor = "") => ({
    tex: `${factor}x_{${texName(labels[center])},${radius}}`,
    set: powers[center] === radius,
  });
  const constraints = labels.map((_, v) => {
    const terms = balls
      .filter((ball) => verticesIn(state.drawing, ball).includes(v))
      .map((ball) => term(ball));
    /** @type {Picture} */
    const picture = { marks: [{ vertices: [v], tone: "focus" }] };
    return { terms, bound: "\\ge 1", holds: terms.some(({ set }) => set), picture };
  });
  return { objective: balls.map((ball) => term(ball, ball.radius > 1 ? `${ball.radius}` : "")), constraints };
}

/** @param {State} state @returns {{objective: Term[], constraints: Constraint[]}} */
function packingProgram(state) {
  const { labels, picked } = state.drawing;
  const objective = labels.map((label, v) => ({ tex: `y_{${texName(label)}}`, set: picked[v] }));
  const constraints = ballsOf(state).map((ball) => {
    const terms = objective.filter((_, v) => verticesIn(state.drawing, ball).includes(v));
    const holds = terms.filter(({ set }) => set).length <= ball.radius;
    /** @type {Picture} */
    const picture = { balls: [{ ...ball, tone: "focus" }] };
    return { terms, bound: `\\le ${ball.radius}`, holds, picture };
  });
  return { objective, constraints };
}

/** @param {Term[]} terms */
const sum = (terms) =>
  terms.map(
    ({ tex, set }, at) =>
      html`${at ? " + " : ""}<span class=${set ? "term set" : "term"}>${formula(tex)}</span>`,
  );

/** While the solution is shown, it takes the place of the student's attempt. @param {State} state @returns {State} */
function asShown(state) {
  const { revealed, answer, drawing } = state;
  if (!revealed || !answer) return state;
  const powers = drawing.labels.map(
    (_, v) => answer.broadcast.balls.find(({ center }) => center === v)?.radius ?? 0,
  );
  const picked = drawing.labels.map((_, v) => answer.multipacking.vertices.includes(v));
  return { ...state, drawing: { ...drawing, powers, picked } };
}

/** @param {App} app */
export function programCard(app) {
  const state = asShown(app.store.state);
  const { labels } = state.drawing;
  if (labels.length === 0 || labels.length > MOST_VERTICES)
    return html`<p class="definition">The program is written out for graphs of up to ${MOST_VERTICES} vertices.</p>`;
  const { objective, constraints } = (broadcasting(state) ? broadcastProgram : packingProgram)(state);
  /** @param {Constraint} constraint */
  function row({ terms, bound, holds, picture }) {
    const [ball] = picture.balls ?? [];
    const name = ball
      ? `N_${ball.radius}[${texName(labels[ball.center])}]`
      : texName(labels[picture.marks?.[0].vertices?.[0] ?? 0]);
    return html`<li class=${holds ? "holds" : "fails"}>${pointingChip(
      app,
      picture,
      html`<span class="name">${formula(name)}</span><span class="grow">${sum(terms)} ${formula(bound)}</span>
        <b role="img" aria-label=${holds ? "holds" : "fails"}>${holds ? "✓" : "✗"}</b>`,
    )}</li>`;
  }
  return html`<section class="program ${broadcasting(state) ? "" : "short"}" aria-label="The integer program">
    <p><b>${broadcasting(state) ? "Minimise" : "Maximise"}</b> ${sum(objective)}, which is now ${scoreOf(state)},</p>
    <p><b>subject to</b> one constraint for each ${broadcasting(state) ? "vertex" : "ball"}:</p>
    <ul>${constraints.map(row)}</ul>
    <p class="definition">The marked variables are 1, and the others are 0. Point at a constraint, or tap it, to find it in the picture.</p>
  </section>`;
}
