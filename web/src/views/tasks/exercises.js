/** The tasks of finding a broadcast or a multipacking. They are Try it, with a goal that may be short of the optimum. */

/** @import { State } from "../../app/store.js" */
/** @import { Task } from "../../document/lesson.js" */
/** @import { TaskKind } from "./kind.js" */
import { html, nothing } from "lit-html";
import { counted, prose } from "../../widgets/text.js";
import { broadcasting, mark, scoreOf, startAgain } from "../attempt.js";
import { detailStatus } from "../detail.js";
import { exerciseView, hintsOf, ownList } from "../exercise.js";
import { isOptimal, isValid, reasonOf, verdict } from "../verdict.js";

/** One diamond alone is a multipacking in any graph, and so shows no understanding. */
const FEWEST_DIAMONDS = 2;

/** @param {State} state @param {Task} task */
export const meetsGoal = (state, { goal }) =>
  isOptimal(state) ||
  (goal === "valid" && isValid(state) && (broadcasting(state) || scoreOf(state) >= FEWEST_DIAMONDS));

/** @type {TaskKind} */
export const exerciseTask = {
  judge(state, task) {
    const [score, done] = [scoreOf(state), meetsGoal(state, task)];
    if (state.revealed) return { done, sentence: task.success ? nothing : verdict(state)[1] };
    if (score === 0 || !state.detail) return null;
    if (task.goal === "valid" && isValid(state)) {
      const sentence = broadcasting(state)
        ? `Your broadcast reaches every vertex, and it costs ${score}.`
        : `You have placed ${counted(score, "diamond")}, and no ball holds too many.${done ? "" : " Add another one."}`;
      return { done, sentence };
    }
    const [tone, sentence] = verdict(state);
    return { done, wrong: tone === "bad", sentence: [sentence, " ", task.success ? "" : reasonOf(state)] };
  },

  picture(state, { goal }, _, given) {
    // The solver adds no proof to the picture if the scene has its own, or does not ask for an optimal answer.
    const unproved = goal === "valid" || given.balls?.length || given.packed?.length;
    const own = exerciseView.picture(unproved && !state.revealed ? { ...state, answer: null } : state);
    // An overfull ball would be hard to see among the scene's own.
    const balls = own.balls?.length ? own.balls : given.balls;
    return { ...given, ...own, balls, marks: [...(given.marks ?? []), ...(own.marks ?? [])] };
  },

  tap: ({ store }, _task, _entry, vertex, backwards) => mark(store, vertex, backwards),

  controls(app, task) {
    const { store } = app;
    const { state } = store;
    if (state.revealed) return nothing;
    const [score, hint] = [scoreOf(state), hintsOf(state).at(-1)];
    return html`
      <div class="row">
        <b class="score grow">${broadcasting(state) ? "Cost" : "Diamonds"}: ${score}</b>
        ${score ? html`<button type="button" class="small" @click=${() => startAgain(store)}>Start again</button>` : nothing}
      </div>
      ${score && broadcasting(state) ? ownList(app) : nothing}
      ${(score && !state.detail) || (state.hints && !hint) ? detailStatus(app) : nothing}
      ${hint && !(task.hint && state.hints === 1) ? html`<p class="tip" role="status">${prose(hint.sentence)}</p>` : nothing}`;
  },
};
