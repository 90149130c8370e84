/**
 * The dialog with the link that a student hands in, and the results that the lecturer sees on opening it. The link
 * holds only the attempts. Each is judged again here, so no result can be written into it.
 */

/** @import { App } from "../app/app.js" */
/** @import { OpenLesson } from "../app/lesson.js" */
/** @import { State } from "../app/store.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { lessonFragment, sceneState, turnTo } from "../app/lesson.js";
import { PAGE } from "../app/sharing.js";
import { answerFromReply } from "../document/answer.js";
import { InputError } from "../document/drawing.js";
import { EXERCISE_VIEWS, LESSON_LIMITS } from "../document/lesson.js";
import { packVersioned } from "../document/link.js";
import { broadcasting, scoreOf } from "../views/attempt.js";
import { exerciseView } from "../views/exercise.js";
import { feedbackOf } from "../views/tasks/index.js";
import { isOptimal, isValid } from "../views/verdict.js";
import { typed } from "../widgets/controls.js";
import { copyBox, lengthWarning } from "../widgets/copying.js";
import { closeDialog, openDialog, whenDialogCloses } from "../widgets/dialog.js";
import { counted, prose } from "../widgets/text.js";

/** The student's name is still there when the dialog is opened again. */
let student = "";

/** @param {App} app @param {OpenLesson} lesson @returns {Promise<{result: string, done: boolean}>} */
async function judged({ store, solving }, lesson) {
  const { task } = lesson.content.scenes[lesson.index];
  if (!task || lesson.attempts[lesson.index].entry === undefined)
    return { result: "Not attempted", done: false };
  /** @type {State} */
  const state = { ...store.state, ...sceneState(lesson), revealed: false, hints: 0 };
  if (!(task.kind in EXERCISE_VIEWS)) {
    const done = Boolean(feedbackOf(state)?.done);
    return { result: done ? "Right" : "Not right", done };
  }
  const { labels, edges } = state.drawing;
  state.detail = await solving.ask({ ...exerciseView.request?.(state), labels, edges }, "hand-in");
  if (!isValid(state)) {
    const fault = broadcasting(state) ? "a vertex is not reached" : "a ball holds too many diamonds";
    return { result: `Not valid: ${fault}`, done: false };
  }
  state.answer = answerFromReply(await solving.ask({ task: "solve", labels, edges }, "hand-in"), labels);
  const score = broadcasting(state) ? `cost ${scoreOf(state)}` : counted(scoreOf(state), "diamond");
  return {
    result: `${isOptimal(state) ? "Valid and optimal" : "Valid, but not optimal"}: ${score}`,
    done: Boolean(feedbackOf(state)?.done),
  };
}

/** @param {App} app */
export async function showHandIn(app) {
  const { lesson } = app.store.state;
  if (!lesson) return;
  const { content, work } = lesson;
  const tasks = [...content.scenes.keys()].filter((at) => content.scenes[at].task);
  /** @type {Map<number, string>} */
  const results = new Map();
  let [link, packing, open] = ["", Promise.resolve(), true];
  /** @param {string} name */
  function sign(name) {
    student = name;
    const entries = lesson?.attempts.map(({ entry }) => entry ?? null);
    packing = packVersioned(JSON.stringify({ student: name.trim(), attempts: entries })).then((code) => {
      if (name === student) link = `${PAGE}${lessonFragment(lesson?.address ?? "")}&work=${code}`;
      refresh();
    });
  }
  /** @param {number} at */
  function row(at) {
    const show = () => {
      closeDialog();
      turnTo(app, at);
    };
    return html`<tr><th scope="row"><button type="button" class="small quiet" @click=${show}>${at + 1}. ${prose(content.scenes[at].title)}</button></th>
      <td>${results.get(at) ?? "Checking…"}</td></tr>`;
  }
  const signing = () => html`
    <label class="field"><span>Your name</span><input maxlength=${LESSON_LIMITS.title} autocomplete="name" .value=${live(student)}
      @input=${(/** @type {Event} */ event) => sign(typed(event))} /></label>
    <p class="definition">Send this link to your lecturer. It holds your attempts as they are now, and the page itself sends nothing.</p>
    ${copyBox("Link to hand in", link, "Copy the link to hand in", { ready: () => packing })} ${lengthWarning(link)}`;
  const refresh = openDialog(
    work ? `Handed in by ${work.student || "a student without a name"}` : "Hand in",
    () => html`
      <table class="plain results">
        <thead><tr><th scope="col">Scene</th><th scope="col">Result</th></tr></thead>
        <tbody>${tasks.map(row)}</tbody>
      </table>
      ${work ? nothing : signing()}
      <p class="definition">This is no protection against cheating. The lesson holds its own answers, and anyone can write any name.</p>`,
  );
  whenDialogCloses(() => {
    open = false;
  });
  if (!work) sign(student);
  app.solving.wake();
  // A later task may build on the earlier ones that were solved. In a hand-in, only this check establishes which those are.
  const attempts = lesson.attempts.map((attempt) => ({ ...attempt }));
  for (const index of tasks) {
    if (!open) return;
    try {
      const { result, done } = await judged(app, { ...lesson, attempts, index });
      if (done) attempts[index].solved = attempts[index].entry;
      results.set(index, result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      results.set(index, `Could not be checked. ${error.message}`);
    }
    refresh();
  }
}
