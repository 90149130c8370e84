/** The task of the scene on screen: its kind, the entry that is shown, and what is said about that entry. */

/** @import { App } from "../../app/app.js" */
/** @import { State } from "../../app/store.js" */
/** @import { Task } from "../../document/lesson.js" */
/** @import { TaskKind } from "./kind.js" */
import { html, nothing } from "lit-html";
import { attemptOf, sceneOf } from "../../app/lesson.js";
import { passage } from "../../widgets/passage.js";
import { ballTask, countTask } from "./balls.js";
import { exerciseTask } from "./exercises.js";
import { numberTask, weightTask } from "./numbers.js";
import { choiceTask, verticesTask } from "./questions.js";

/** @type {Record<Task["kind"], TaskKind>} */
export const TASK_KINDS = {
  broadcast: exerciseTask,
  multipacking: exerciseTask,
  ball: ballTask,
  count: countTask,
  vertices: verticesTask,
  choice: choiceTask,
  number: numberTask,
  weight: weightTask,
};

/** The student's entry, or the solution while they have asked to see it. @param {State} state @param {Task} task */
export const shownEntry = (state, task) =>
  state.revealed ? TASK_KINDS[task.kind].solution?.(state, task) : attemptOf(state).entry;

/** @param {State} state */
export function feedbackOf(state) {
  const task = sceneOf(state)?.task;
  return task ? TASK_KINDS[task.kind].judge(state, task, shownEntry(state, task)) : null;
}

/** Whether the scene has a task that is neither done nor given up. @param {State} state */
export const isPending = (state) =>
  Boolean(sceneOf(state)?.task) && !state.revealed && !feedbackOf(state)?.done;

/** @param {App} app @param {Task} task */
function help({ store }, task) {
  const { hints, revealed, detail } = store.state;
  const available =
    TASK_KINDS[task.kind] === exerciseTask ? (detail?.hints?.length ?? Infinity) : Number(Boolean(task.hint));
  return html`<div class="row">
    ${available ? html`<button type="button" class="small" ?disabled=${revealed || hints >= available} @click=${() => store.set({ hints: hints + 1 })}>Hint</button>` : nothing}
    <button type="button" class="small" aria-pressed=${revealed} @click=${() => store.set({ revealed: !revealed })}>Show the solution</button>
  </div>`;
}

/** @param {App} app @param {Task} task */
export function taskCard(app, task) {
  const { state } = app.store;
  const feedback = feedbackOf(state);
  const tone = feedback?.done ? "good" : feedback?.wrong ? "bad" : "";
  const explained = task.success && (feedback?.done || state.revealed);
  const finished = feedback?.done && !state.revealed;
  return html`<section class="task ${finished ? "done" : ""}" aria-label=${task.homework ? "Homework" : "Task"}>
    <h3>${task.homework ? "Homework" : "Your turn"}</h3>
    ${passage(task.prompt)}
    ${TASK_KINDS[task.kind].controls(app, task, shownEntry(state, task))}
    ${task.hint && state.hints && isPending(state) ? html`<div class="tip" role="status">${passage(task.hint)}</div>` : nothing}
    <div class="feedback ${feedback ? "given" : ""} ${tone}" role="status">
      ${feedback ? html`<div>${feedback.sentence}</div>` : nothing}${explained ? passage(task.success ?? "") : nothing}
    </div>
    ${task.homework || finished ? nothing : help(app, task)}
  </section>`;
}
