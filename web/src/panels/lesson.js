/** The panel that plays a lesson: the scene's text and task, and the way to the next scene. */

/** @import { App } from "../app/app.js" */
/** @import { Command } from "../app/command.js" */
/** @import { OpenLesson } from "../app/lesson.js" */
/** @import { State } from "../app/store.js" */
import { html, nothing, render } from "lit-html";
import { ChevronLeft, ChevronRight } from "lucide";
import { attempt } from "../app/command.js";
import { attemptOf, lessonFragment, recordAttempt, sceneOf, turnTo } from "../app/lesson.js";
import { framesOf, goTo, STEPPED_VIEWS, stepOf } from "../app/player.js";
import { rememberProgress } from "../app/progress.js";
import { editingLink } from "../app/sharing.js";
import { EXERCISE_VIEWS } from "../document/lesson.js";
import { broadcasting, ownPacking, scoreOf } from "../views/attempt.js";
import { documentOf, viewInputs } from "../views/index.js";
import { symbolsOf } from "../views/steps.js";
import { feedbackOf, isPending, taskCard } from "../views/tasks/index.js";
import { byId, icon } from "../widgets/controls.js";
import { passage } from "../widgets/passage.js";
import { prose } from "../widgets/text.js";
import { showCourse } from "./course.js";
import { openEditor } from "./embed.js";
import { showHandIn } from "./hand-in.js";

/** The views that are about the three values, and so are shown with them. */
const WITH_VALUES = ["answer", "broadcast", "multipacking", "fractional"];
/** The player takes any step beyond the end of a run for its last one. */
const LAST_STEP = 1e6;

/** The steps that a clicker goes through in this scene, from the first to the last. @param {State} state */
function stepsOf(state) {
  const first = sceneOf(state)?.document.settings.step ?? 0;
  const stepping = STEPPED_VIEWS.includes(state.settings.view) && framesOf(state).length > 0;
  return stepping ? { first, current: stepOf(state), last: framesOf(state).length - 1 } : null;
}

/** In a presentation, the first press on an open task shows its solution. @param {App} app */
function forwards(app) {
  const { store } = app;
  const { state } = store;
  const steps = isPending(state) ? null : stepsOf(state);
  if (state.presenting && isPending(state) && !sceneOf(state)?.task?.homework) store.set({ revealed: true });
  else if (steps && steps.current < steps.last) goTo(store, steps.current + 1);
  else turnTo(app, (state.lesson?.index ?? 0) + 1);
}

/** @param {App} app */
function backwards(app) {
  const { state } = app.store;
  const steps = sceneOf(state)?.task ? null : stepsOf(state);
  if (steps && steps.current > steps.first) return goTo(app.store, steps.current - 1);
  const index = (state.lesson?.index ?? 0) - 1;
  const earlier = state.lesson?.content.scenes[index];
  const stepped = earlier && !earlier.task && STEPPED_VIEWS.includes(earlier.document.settings.view);
  turnTo(app, index, stepped ? LAST_STEP : undefined);
}

/** @param {string} label @param {string[]} keys @param {Command["run"]} run @returns {Command} */
const turning = (label, keys, run) => ({
  label,
  keys,
  run,
  enabled: ({ lesson }) => lesson !== null,
  inEmbeds: true,
});

export const TURNING = {
  forwards: turning("Forwards in a lesson", ["ArrowRight", "PageDown"], forwards),
  backwards: turning("Back in a lesson", ["ArrowLeft", "PageUp"], backwards),
};

/** @param {App} app */
async function openInEditor({ store, embedded }) {
  const address = await editingLink(documentOf(store.state));
  if (embedded) openEditor(address);
  else location.assign(address);
}

/** What follows the last scene. @param {App} app @param {OpenLesson} lesson */
function ending(app, { address }) {
  const at = GALLERY.course.findIndex(({ name }) => name === address);
  const next = at < 0 ? undefined : GALLERY.course[at + 1];
  if (app.embedded) return html`<button type="button" disabled>The end</button>`;
  return next
    ? html`<a class="button primary" href=${lessonFragment(next.name)}>Next lesson${icon(ChevronRight)}</a>`
    : html`<button type="button" class="primary" @click=${() => attempt(app, showCourse)}>Finish</button>`;
}

/** @param {App} app @param {OpenLesson} lesson */
function navigation(app, lesson) {
  const { index, content } = lesson;
  const skipping = isPending(app.store.state) && attemptOf(app.store.state).solved === undefined;
  return html`<nav aria-label="Scenes">
    <button type="button" aria-label="Previous scene" ?disabled=${index === 0} @click=${() => turnTo(app, index - 1)}>${icon(ChevronLeft)}Previous</button>
    <progress aria-label="Place in the lesson" max=${content.scenes.length} value=${index + 1}></progress>
    ${
      index === content.scenes.length - 1
        ? ending(app, lesson)
        : html`<button type="button" class=${skipping ? "" : "primary"} aria-label=${skipping ? "Skip this task" : "Next scene"}
            @click=${() => turnTo(app, index + 1)}>${skipping ? "Skip" : "Next"}${icon(ChevronRight)}</button>`
    }
  </nav>`;
}

/** @param {App} app @param {OpenLesson} lesson */
function panel(app, lesson) {
  const { state } = app.store;
  const { content, index, work } = lesson;
  const { title, text, task, picture } = content.scenes[index];
  const homework = work || content.scenes.some((scene) => scene.task?.homework);
  return html`<article tabindex="0" aria-labelledby="scene-title">
      <p class="place">${prose(content.title)} · scene ${index + 1} of ${content.scenes.length}</p>
      ${work ? html`<p class="tip">These are the attempts that ${work.student || "a student"} has handed in.</p>` : nothing}
      <h2 id="scene-title" aria-live="polite">${prose(title)}</h2>
      ${passage(text)}
      ${task ? taskCard(app, task) : nothing}
      ${state.settings.view === "steps" && state.detail && !picture ? symbolsOf(state) : nothing}
      <div class="row elsewhere">
        ${homework ? html`<button type="button" class="small" @click=${() => attempt(app, showHandIn)}>${work ? "Show the results" : "Hand in"}</button>` : nothing}
        <button type="button" class="small quiet" @click=${() => openInEditor(app)}>Open this graph in the editor</button>
      </div>
    </article>
    ${navigation(app, lesson)}`;
}

/** Keeps the lesson's record of the attempt in step with what the student does. @param {App} app */
function followAttempts({ store }) {
  store.watch(
    ({ drawing }) => [drawing.powers, drawing.picked],
    (state) => {
      const task = sceneOf(state)?.task;
      if (!task || !(task.kind in EXERCISE_VIEWS)) return;
      const entry = broadcasting(state) ? state.drawing.powers : ownPacking(state);
      recordAttempt(store, { entry: scoreOf(state) ? entry : undefined });
    },
  );
  store.watch(
    (state) => [sceneOf(state), attemptOf(state).entry, !state.revealed && feedbackOf(state)?.done],
    (state) => {
      if (!state.revealed && feedbackOf(state)?.done)
        recordAttempt(store, { solved: attemptOf(state).entry });
    },
  );
  // A task in a run asks what happens next. The step that follows is shown once it has been predicted.
  store.watch(
    (state) => [sceneOf(state), isPending(state), framesOf(state).length],
    (state) => {
      const steps = sceneOf(state)?.task && stepsOf(state);
      if (steps) goTo(store, steps.first + Number(!isPending(state)));
    },
  );
  store.watch(
    ({ lesson }) => [lesson],
    ({ lesson }) => lesson && !lesson.work && rememberProgress(lesson),
  );
}

/** @param {App} app */
export function attachLesson(app) {
  const { store } = app;
  const section = byId("lesson");
  followAttempts(app);
  store.watch(
    (state) => [...viewInputs(state), state.detailProgress, state.python.message, state.dark],
    (state) => {
      const [{ lesson }, scene, { classList }] = [state, sceneOf(state), document.documentElement];
      const valued =
        scene && !scene.picture && !isPending(state) && WITH_VALUES.includes(state.settings.view);
      classList.toggle("in-lesson", lesson !== null);
      classList.toggle("without-values", lesson !== null && !valued);
      section.hidden = !lesson;
      render(lesson ? panel(app, lesson) : nothing, section);
    },
  );
  store.watch(
    (state) => [sceneOf(state)],
    (state) => {
      if (!state.lesson) return;
      section.querySelector("article")?.scrollTo(0, 0);
      scrollTo(0, 0);
    },
  );
  // On a phone the feedback may lie below the edge of the screen, while the student taps the graph at its top.
  store.watch(
    (state) => [attemptOf(state).entry, state.revealed, feedbackOf(state) !== null, sceneOf(state)],
    sameScene(() => section.querySelector(".feedback.given")?.scrollIntoView({ block: "nearest" })),
  );
  store.watch(
    ({ lesson }) => [lesson?.work],
    ({ lesson }) => lesson?.work && attempt(app, showHandIn),
  );
}

/** Runs an effect only for changes that the student makes within a scene. @param {() => void} effect */
function sameScene(effect) {
  /** @type {{scene: unknown, entry: unknown}} */
  let atFirst = { scene: null, entry: null };
  return (/** @type {State} */ state) => {
    const [scene, { entry }] = [sceneOf(state), attemptOf(state)];
    if (scene !== atFirst.scene) atFirst = { scene, entry };
    else if (entry !== atFirst.entry || state.revealed) effect();
  };
}
