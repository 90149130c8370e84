/** The tasks whose answers stand in the lesson: choosing an option, and selecting vertices. */

/** @import { App } from "../../app/app.js" */
/** @import { Task } from "../../document/lesson.js" */
/** @import { TaskKind } from "./kind.js" */
import { html } from "lit-html";
import { passage, phrase } from "../../widgets/passage.js";
import { counted, listed, vertexName } from "../../widgets/text.js";
import { assent, enter } from "./kind.js";

/** @type {TaskKind} */
export const choiceTask = {
  solution: (_, { options = [] }) => options.findIndex(({ right }) => right),

  judge(state, { options = [] }, chosen) {
    if (chosen === undefined) return null;
    const { right, feedback } = options[chosen];
    return {
      done: right,
      wrong: !right,
      sentence: passage(`**${right ? assent(state) : "Not quite."}** ${feedback ?? ""}`),
    };
  },

  controls: ({ store }, { options = [] }, chosen) =>
    html`<div class="options" role="group" aria-label="Answers">${options.map(
      ({ text }, at) =>
        html`<button type="button" aria-pressed=${at === chosen} @click=${() => enter(store, at)}><span class="offscreen">Answer ${at + 1}: </span><span>${phrase(text)}</span></button>`,
    )}</div>`,
};

/** Where one vertex is asked for, a tap moves the selection. @param {App} app @param {Task} task @param {number[]} selected @param {number} vertex */
function select({ store }, { answers = [] }, selected = [], vertex) {
  const others = selected.filter((v) => v !== vertex);
  const single = answers.every(({ length }) => length === 1);
  enter(store, selected.includes(vertex) ? others : [...(single ? [] : others), vertex]);
}

/** @type {TaskKind} */
export const verticesTask = {
  solution: (_, { answers = [] }) => answers[0],

  judge(state, { answers = [], mistakes = [] }, /** @type {number[]} */ selected = []) {
    if (selected.length === 0) return null;
    /** @param {number[]} answer */
    const strays = (answer) => selected.filter((v) => !answer.includes(v));
    /** @param {number[]} answer */
    const missing = (answer) => answer.filter((v) => !selected.includes(v)).length;
    const [nearest] = answers.toSorted(
      (a, b) => strays(a).length - strays(b).length || missing(a) - missing(b),
    );
    const stray = strays(nearest).at(-1);
    if (stray !== undefined) {
      const why = mistakes.find(({ vertex }) => vertex === stray)?.feedback;
      const advice = nearest.length === 1 ? "Try another one." : "Tap it again to take it out.";
      const plain = html`<b>Not quite.</b> Vertex ${vertexName(state.drawing.labels[stray])} does not fit. ${advice}`;
      return { done: false, wrong: true, sentence: why ? passage(`**Not quite.** ${why}`) : plain };
    }
    const left = missing(nearest);
    return left
      ? {
          done: false,
          sentence: `That is right so far. Find ${counted(left, "more vertex", "more vertices")}.`,
        }
      : { done: true, sentence: html`<b>${assent(state)}</b>` };
  },

  picture(_state, _task, /** @type {number[]} */ selected = [], under) {
    const vertices = selected.filter((v) => !under.redrawing || under.redrawing.positions[v]);
    return { ...under, marks: [...(under.marks ?? []), { vertices, tone: "good" }] };
  },

  tap: select,

  controls(app, task, selected = []) {
    const { labels } = app.store.state.drawing;
    const vertices = [...labels.keys()].sort((u, v) =>
      labels[u].localeCompare(labels[v], "en", { numeric: true }),
    );
    return html`<details><summary>Choose from a list instead</summary>
      <div class="chips" role="group" aria-label="Vertices">${listed(
        vertices,
        (v) =>
          html`<button type="button" class="chip" aria-pressed=${selected.includes(v)} @click=${() => select(app, task, selected, v)}>${vertexName(labels[v])}</button>`,
      )}</div></details>`;
  },
};
