/** The optimal broadcast and multipacking, together or alone, and their fractional relaxation. */

/** @import { App } from "../app/app.js" */
/** @import { Answer, Value } from "../document/answer.js" */
/** @import { State } from "../app/store.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { View } from "./index.js" */
import { html, noChange, nothing } from "lit-html";
import { lessonFragment } from "../app/lesson.js";
import { brief } from "../document/answer.js";
import { menu, segmented } from "../widgets/controls.js";
import { problemBox, prose, SYMBOLS, vertexSet } from "../widgets/text.js";
import { showAnswerText } from "./answer-text.js";
import { DEFINITIONS, pictureKey } from "./definitions.js";
import { offerExample } from "./detail.js";
import { ballList, packingList, weightList } from "./witnesses.js";

/** @type {[string, string][]} */
const SHOWN = [
  ["answer", "Both"],
  ["broadcast", "Broadcast"],
  ["multipacking", "Packing"],
  ["fractional", "Fractional"],
];

/** @type {[string, string][]} */
const METHODS = [
  ["auto", "Automatic"],
  ["ip", "Integer programs (HiGHS)"],
  ["farber", "Farber’s algorithm"],
  ["tree", "Tree algorithm"],
  ["ball-path", "Path or cycle of balls"],
];

/** @param {unknown} title @param {unknown} definition @param {Value | undefined} value @param {unknown} witness @param {string} [checked]  the value of a proof */
const section = (title, definition, value, witness, checked) => html`<section class="card">
  <h2>${title}</h2>
  <p class="definition">${definition}</p>
  ${witness}
  ${value?.reason ? html`<p class="reason">${prose(value.lower === checked && ["search", "ip", "ball-path"].includes(value.method) ? "The page has found a proof that no answer is better, and has checked it in exact arithmetic." : value.reason)}</p>` : nothing}
</section>`;

/** @param {App} app */
function broadcastSection(app) {
  const value = app.store.state.answer?.broadcast;
  return section(
    html`Dominating broadcast ${SYMBOLS.broadcast}`,
    DEFINITIONS.broadcast,
    value,
    value && ballList(app, value.balls),
    app.store.state.checked?.broadcast,
  );
}

/** @param {App} app */
function multipackingSection(app) {
  const value = app.store.state.answer?.multipacking;
  return section(
    html`Multipacking ${SYMBOLS.multipacking}`,
    DEFINITIONS.multipacking,
    value,
    value && packingList(app, value.vertices),
    app.store.state.checked?.multipacking,
  );
}

/** @template T @param {T[]} items */
const isConstant = (items) => items.length > 1 && items.every((item) => item === items[0]);

/** A sentence for each side of the fractional solution that treats its vertices alike. @param {State} state */
function uniformity({ answer, drawing: { labels } }) {
  const { weights = [], balls = [] } = answer?.fractional ?? {};
  /** @param {number[]} vertices */
  const subject = (vertices) =>
    vertices.length === labels.length ? "Every vertex" : html`Each of ${vertexSet(labels, vertices)}`;
  return {
    weights:
      isConstant(weights.map(([, weight]) => weight)) &&
      html`${subject(weights.map(([v]) => v))} has weight ${brief(weights[0][1])}.`,
    balls:
      isConstant(balls.map(({ radius, intensity }) => `${radius} ${intensity}`)) &&
      html`${subject(balls.map(({ center }) => center))} has a transmitter of power ${balls[0].radius} that runs at intensity ${brief(balls[0].intensity ?? "1")}.`,
  };
}

/** @param {App} app @param {boolean} inFull */
function fractionalSection(app, inFull) {
  const value = app.store.state.answer?.fractional;
  const exact = value && value.lower === value.upper && brief(value.lower) !== value.lower;
  const { weights, balls } = uniformity(app.store.state);
  return section(
    html`Fractional ${SYMBOLS.fractional}`,
    DEFINITIONS.fractional,
    value,
    value && inFull
      ? html`${exact ? html`<details><summary>Exact value</summary><p class="exact">${value.lower}</p></details>` : nothing}
        <h3>Weights</h3>${weights ? html`<p>${weights}</p>` : weightList(app, value.weights)}
        <h3>Intensities</h3>${balls ? html`<p>${balls}</p>` : ballList(app, value.balls)}`
      : nothing,
  );
}

/** What all vertices share is said in words, and one ball stands for the others. @param {State} state @param {Answer["fractional"]} value @returns {Picture} */
function fractionalPicture(state, { balls, weights }) {
  const [uniform, order] = [uniformity(state), state.drawing.labels.length];
  return {
    balls: uniform.balls && balls.length === order ? balls.slice(0, 1) : balls,
    weights:
      uniform.weights && weights.length === order ? [] : weights.map(([v, weight]) => [v, brief(weight)]),
  };
}

/** @param {App} app */
function underPicture(app) {
  const { state } = app.store;
  if (state.problem) return problemBox(state.problem);
  if (state.settings.view !== "fractional") return app.embedded ? null : pictureKey(app);
  const { weights, balls } = uniformity(state);
  return weights || balls ? html`<p class="key">${weights || nothing} ${balls || nothing}</p>` : null;
}

/** @type {View} */
export const answerView = {
  title: "Answer",
  names: SHOWN.map(([name]) => name),

  picture(state) {
    const {
      answer,
      problem,
      settings: { view },
    } = state;
    if (!answer) return problem?.picture ?? {};
    if (view === "fractional") return fractionalPicture(state, answer.fractional);
    return {
      balls: view === "multipacking" ? [] : answer.broadcast.balls,
      packed: view === "broadcast" ? [] : answer.multipacking.vertices,
    };
  },

  gist: underPicture,

  panel(app) {
    const { store } = app;
    const { settings, problem, answer } = store.state;
    /** @param {string} name */
    const shows = (name) => settings.view === "answer" || settings.view === name;
    const of = settings.view === "broadcast" ? "broadcast" : "multipacking";
    // It opens when a link sets one of its options, and after that only the visitor closes it.
    const inUse = settings.view !== "answer" || settings.method !== "auto";
    return html`
      <p class="invitation">New to this? <a href=${lessonFragment("basics")}>Take the course.</a></p>
      <details class="options" .open=${inUse || noChange}>
        <summary>More options</summary>
        ${segmented("Show", SHOWN, settings.view, (view) => store.configure({ view }))}
        ${menu("Method", METHODS, settings.method, (method) => store.configure({ method }))}
        <div class="row">
          <button type="button" class="small" @click=${() => store.configure({ view: "what-if", of })}>Is there another?</button>
          <button type="button" class="small" ?disabled=${!answer} @click=${() => showAnswerText(app)}>Copy the answer</button>
        </div>
      </details>
      ${problem ? problemBox(problem) : nothing} ${problem?.picture ? offerExample(app, settings.method) : nothing}
      ${shows("broadcast") ? broadcastSection(app) : nothing}
      ${shows("multipacking") ? multipackingSection(app) : nothing}
      ${shows("fractional") ? fractionalSection(app, settings.view === "fractional") : nothing}`;
  },
};
