/** Try it yourself. Python judges each attempt, with the checkers that judge the solver. */

/** @import { App } from "../app/app.js" */
/** @import { State, Store } from "../app/store.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { Minus } from "lucide";
import { attempt } from "../app/command.js";
import { openExample } from "../app/opening.js";
import { adjacency, reach } from "../document/drawing.js";
import { isExercise } from "../document/settings.js";
import { icon, segmented } from "../widgets/controls.js";
import { listed, prose, vertexName, vertexSet } from "../widgets/text.js";
import { detailStatus } from "./detail.js";
import { ballList, packingList } from "./witnesses.js";

/** @type {[string, string][]} */
const TASKS = [
  ["try-broadcast", "Find a broadcast"],
  ["try-packing", "Find a multipacking"],
];

/** @param {State} state */
const broadcasting = ({ settings }) => settings.view === "try-broadcast";

/** Whether the values are kept from the student. @param {State} state */
export const hidesAnswer = (state) => isExercise(state) && !state.revealed;

/** @param {State} state */
const ownBalls = ({ drawing }) =>
  drawing.powers.flatMap((radius, center) => (radius ? [{ center, radius }] : []));

/** @param {State} state */
const ownPacking = ({ drawing }) => drawing.picked.flatMap((picked, v) => (picked ? [v] : []));

/** @param {State} state */
const scoreOf = (state) =>
  broadcasting(state)
    ? state.drawing.powers.reduce((sum, power) => sum + power, 0)
    : ownPacking(state).length;

/** A change of the attempt outdates every hint but the first, which is the value. @param {Store} store */
const attempted = ({ state }) => ({ revealed: false, hints: Math.min(state.hints, 1) });

/** The hints that were asked for. @param {State} state @returns {{sentence: string, vertices: number[]}[]} */
const hintsOf = ({ detail, hints, revealed }) => (revealed ? [] : (detail?.hints ?? []).slice(0, hints));

/** @param {App} app */
async function another(app) {
  const { labels, edges } = app.store.state.drawing;
  const graph = await app.solving.ask({
    task: "similar",
    labels,
    edges,
    seed: Math.floor(Math.random() * 2 ** 31),
  });
  await openExample(app, { ...graph, positions: null, caption: "" });
}

/** A power goes round, from 0 up to the one that reaches everything. @param {Store} store @param {number} vertex @param {boolean} backwards */
function mark(store, vertex, backwards) {
  const { drawing } = store.state;
  const { powers, picked } = drawing;
  const choices = 1 + Math.max(1, ...reach(adjacency(drawing), vertex).values());
  const change = broadcasting(store.state)
    ? { powers: powers.with(vertex, (powers[vertex] + (backwards ? choices - 1 : 1)) % choices) }
    : { picked: picked.with(vertex, !picked[vertex]) };
  store.edit(() => ({ ...drawing, ...change }), attempted(store));
}

/** @param {Store} store */
function startAgain(store) {
  const { drawing } = store.state;
  if (scoreOf(store.state) === 0) return;
  const change = broadcasting(store.state)
    ? { powers: drawing.powers.map(() => 0) }
    : { picked: drawing.picked.map(() => false) };
  store.edit(() => ({ ...drawing, ...change }), attempted(store));
}

/** How a valid attempt compares with the bounds that Python has established. @param {State} state @returns {[string, unknown]} */
function standing(state) {
  const value = state.answer?.[broadcasting(state) ? "broadcast" : "multipacking"];
  const [kind, better] = broadcasting(state)
    ? ["dominating broadcast", "cheaper"]
    : ["multipacking", "larger"];
  const bounds = value && !value.saved ? [Number(value.lower), Number(value.upper)] : [];
  const [unbeatable, attained] = broadcasting(state) ? bounds : bounds.toReversed();
  const score = scoreOf(state);
  if (score === unbeatable) return ["good", `Optimal! No ${kind} is ${better}.`];
  const beaten = broadcasting(state) ? attained < score : attained > score;
  return [
    "",
    `This is a ${kind}${beaten ? `, but there is a ${better} one.` : ". Whether it is the best is not known yet."}`,
  ];
}

/** @param {State} state @returns {[string, unknown]} a tone and a sentence */
function verdict(state) {
  const { detail, drawing } = state;
  const { labels } = drawing;
  if (labels.length === 0) return ["", "There is no graph yet. Open an example, or draw one under Answer."];
  if (state.revealed)
    return ["", state.answer ? "A solution is shown. Yours is kept." : "No solution is known yet."];
  if (scoreOf(state) === 0) {
    return broadcasting(state)
      ? ["", "Tap a vertex to raise its power. Reach every vertex at the least cost."]
      : ["", "Tap vertices to pack as many as you can, with at most r in any ball of radius r."];
  }
  if (!detail) return ["", nothing];
  if (detail.overfull) {
    const { center, radius, packed } = detail.overfull;
    return [
      "bad",
      html`Too many: the ball of radius ${radius} at ${vertexName(labels[center])} holds ${packed.length}, ${vertexSet(labels, packed)}.`,
    ];
  }
  const twice = detail.overdominated?.length
    ? html` Heard more than once: ${vertexSet(labels, detail.overdominated)}.`
    : nothing;
  if (detail.unheard?.length) return ["bad", html`Unheard: ${vertexSet(labels, detail.unheard)}.${twice}`];
  const [tone, sentence] = standing(state);
  return [tone, html`${sentence}${twice}`];
}

/** @param {State} state @returns {Picture} */
function attemptPicture(state) {
  const { unheard = [], overdominated = [], overfull } = state.detail ?? {};
  if (!broadcasting(state)) {
    const balls = overfull
      ? [{ center: overfull.center, radius: overfull.radius, tone: /** @type {const} */ ("bad") }]
      : [];
    return { packed: ownPacking(state), balls };
  }
  return {
    balls: ownBalls(state),
    marks: [{ vertices: scoreOf(state) ? unheard : [], tone: "bad" }],
    notes: overdominated.map((/** @type {number} */ v) => [v, "overlap"]),
  };
}

/** @param {App} app */
function ownList(app) {
  const { store } = app;
  if (!broadcasting(store.state)) return packingList(app, ownPacking(store.state));
  const { labels } = store.state.drawing;
  return html`<div class="chips">${listed(
    ownBalls(store.state),
    ({ center, radius }) => html`<button type="button" class="chip" title="Lower this power"
      @click=${() => mark(store, center, true)}><span>power ${radius} at ${vertexName(labels[center])}</span>${icon(Minus)}</button>`,
  )}</div>`;
}

/** @type {View} */
export const exerciseView = {
  title: "Try it",
  names: TASKS.map(([name]) => name),
  request: (state) => ({
    task: "check",
    hints: state.hints > 0,
    ...(broadcasting(state) ? { powers: state.drawing.powers } : { packed: ownPacking(state) }),
  }),
  tap: ({ store }, vertex, backwards) => mark(store, vertex, backwards),

  picture(state) {
    const { revealed, answer } = state;
    if (!revealed || !answer) {
      const { marks = [], ...own } = attemptPicture(state);
      return {
        ...own,
        marks: [...marks, { vertices: hintsOf(state).flatMap(({ vertices }) => vertices), tone: "focus" }],
      };
    }
    return broadcasting(state) ? { balls: answer.broadcast.balls } : { packed: answer.multipacking.vertices };
  },

  panel(app) {
    const { state } = app.store;
    const { answer, revealed } = state;
    const rules = broadcasting(state)
      ? html`A vertex of power <i>r</i> costs <i>r</i> and is heard up to <i>r</i> edges away. Each tap raises a power, and
          its button below, or Shift, lowers it. Unheard vertices get a dashed ring. An overlap is allowed, but never needed.`
      : html`Each tap packs a vertex or takes it out. A ball of radius <i>r</i>, around any vertex, may hold at most
          <i>r</i> packed ones. If one holds more, it is shown.`;
    const solution =
      revealed &&
      answer &&
      (broadcasting(state)
        ? ballList(app, answer.broadcast.balls)
        : packingList(app, answer.multipacking.vertices));
    return html`
      ${segmented("Exercise", TASKS, state.settings.view, (view) => app.store.configure({ view }))}
      <section class="card">
        <p class="definition">${rules} On the keyboard, N and P visit the vertices, and Enter taps.</p>
        <h2>${solution ? "A solution" : "Your attempt"}</h2>
        ${solution || ownList(app)}
      </section>`;
  },

  dock(app) {
    const { store } = app;
    const { revealed, detail, hints, drawing } = store.state;
    const hint = hintsOf(store.state).at(-1);
    const [tone, sentence] = verdict(store.state);
    const score = scoreOf(store.state);
    return html`
      <div class="row">
        <b class="score grow">${broadcasting(store.state) ? `Cost: ${score}` : `Packed: ${score}`}</b>
        <button type="button" class="small" @click=${() => startAgain(store)}>Start again</button>
        <button type="button" class="small" ?disabled=${revealed || hints >= detail?.hints?.length} @click=${() => store.set({ hints: hints + 1 })}>Hint</button>
        <button type="button" class="small" aria-pressed=${revealed} @click=${() => store.set({ revealed: !revealed })}>Reveal a solution</button>
        ${app.embedded ? nothing : html`<button type="button" class="small" ?disabled=${!drawing.labels.length} @click=${() => attempt(app, another)}>Another like this</button>`}
      </div>
      <div class="sentence verdict ${tone}" role="status">${sentence}${!revealed && ((score && !detail) || (hints && !hint)) ? detailStatus(app) : nothing}</div>
      ${hint ? html`<p class="tip" role="status"><b>Hint ${hintsOf(store.state).length}.</b> ${prose(hint.sentence)}</p>` : nothing}`;
  },
};
