/** The dialogs Share and Export while a lesson is open. */

/** @import { App } from "../app/app.js" */
/** @import { OpenLesson } from "../app/lesson.js" */
/** @import { State } from "../app/store.js" */
/** @import { Lesson, Scene } from "../document/lesson.js" */
/** @import { Run, RunStep } from "../figures/step.js" */
import { html, nothing } from "lit-html";
import { Download } from "lucide";
import { download, fileStem } from "../app/files.js";
import { lessonFragment, sceneState } from "../app/lesson.js";
import { framesOf, STEPPED_VIEWS, stepOf } from "../app/player.js";
import { embedCode, PAGE } from "../app/sharing.js";
import { typesetter } from "../app/typesetter.js";
import { answerFromReply } from "../document/answer.js";
import { EXERCISE_VIEWS, writeLesson } from "../document/lesson.js";
import { formulaMacros, passageHtml, passageTex } from "../figures/passage.js";
import { toBeamer, toHandout } from "../figures/step.js";
import { layOut } from "../layout/client.js";
import { pictureOf, viewOf } from "../views/index.js";
import { icon } from "../widgets/controls.js";
import { copyBox, lengthWarning } from "../widgets/copying.js";
import { openDialog } from "../widgets/dialog.js";
import { problemBox } from "../widgets/text.js";

/** Room for a graph with a few sentences and a task under it. */
const EMBED_HEIGHT = 620;

/** @param {Lesson} lesson */
const stemOf = ({ title }) => fileStem(title) || "lesson";

/** @param {Lesson} lesson */
export const saveLesson = (lesson) =>
  download(`${stemOf(lesson)}.lesson.json`, writeLesson(lesson), "application/json");

/** @param {OpenLesson} lesson */
export function showLessonShare({ address, index }) {
  const [whole, scene] = [0, index].map((at) => PAGE + lessonFragment(address, at));
  openDialog(
    "Share",
    () => html`
      <h3>The whole lesson</h3>
      <p class="definition">This link opens the lesson at its first scene. It holds none of your attempts.</p>
      ${copyBox("Link", whole, "Copy link", { rows: 2 })}
      ${lengthWarning(whole)}
      <h3>This scene</h3>
      ${copyBox("Link to this scene", scene, "Copy the link to this scene", { rows: 2 })}
      <h3>Embed this scene in a web page</h3>
      ${copyBox("Embed code", embedCode(scene, "auto", EMBED_HEIGHT), "Copy embed code")}`,
  );
}

/** The state as it is when a scene has just been opened and solved. @param {App} app @param {OpenLesson} lesson @returns {Promise<State>} */
async function settled({ store, solving }, lesson) {
  const { document, task } = lesson.content.scenes[lesson.index];
  const blank = { detail: null, obstacle: null, problem: null, still: null, pointed: null, cursor: null };
  const state = { ...store.state, ...sceneState(lesson), ...blank, revealed: false, hints: 0 };
  const { labels, edges } = state.drawing;
  if (document.unplaced) state.drawing = { ...state.drawing, positions: await layOut(state.drawing) };
  if (task && task.kind in EXERCISE_VIEWS) return state;
  const request = viewOf(state).request?.(state);
  if (request)
    return {
      ...state,
      detail: lesson.replies[lesson.index] ?? (await solving.ask({ ...request, labels, edges })),
    };
  return {
    ...state,
    answer: state.answer ?? answerFromReply(await solving.ask({ task: "solve", labels, edges }), labels),
  };
}

/** The scene's text with its question. The solution is left out. @param {Scene} scene */
function printedText({ text, task }) {
  const options = (task?.options ?? []).map((option, at) => `${at + 1}. ${option.text}`).join("\n");
  const parts = [text, task ? `**${task.homework ? "Homework" : "Task"}.** ${task.prompt}` : "", options];
  return {
    tex: parts.map((part) => passageTex(part, typesetter)).join(""),
    html: parts.map((part) => passageHtml(part, typesetter, PAGE)).join("\n"),
  };
}

/** A scene gives one slide with its text, and then one for each step that a clicker would go through. @param {State} state @param {Scene} scene @returns {RunStep[]} */
function slidesOf(state, scene) {
  /** @param {State} shown */
  const slide = (shown) => ({
    title: scene.title,
    drawing: shown.drawing,
    picture: pictureOf(shown),
    table: viewOf(shown).table?.(shown),
    sentence: (shown.detail && viewOf(shown).sentence?.(shown)) || "",
  });
  const opening = { ...slide(state), passage: printedText(scene) };
  if (scene.task || !STEPPED_VIEWS.includes(state.settings.view)) return [opening];
  const steps = [...framesOf(state).keys()].slice(Math.max(0, stepOf(state)));
  return [opening, ...steps.map((step) => slide({ ...state, settings: { ...state.settings, step } }))];
}

/** @param {App} app @param {OpenLesson} lesson @returns {Promise<Run>} */
async function runOf(app, lesson) {
  const { content, address } = lesson;
  const steps = [];
  for (const [index, scene] of content.scenes.entries()) {
    const state = await settled(app, { ...lesson, index, attempts: content.scenes.map(() => ({})) }).catch(
      (error) => {
        throw new Error(`Scene ${index + 1} cannot be drawn. ${error.message}`);
      },
    );
    steps.push(...slidesOf(state, scene));
  }
  const link = PAGE + lessonFragment(address);
  return {
    title: content.title,
    introduction: content.summary,
    preamble: formulaMacros(typesetter),
    steps,
    link,
  };
}

/** @param {App} app @param {OpenLesson} lesson */
export function showLessonExport(app, lesson) {
  const { content } = lesson;
  let [busy, problem] = [false, ""];
  /** @param {string} label @param {string} ending @param {typeof toBeamer} write @param {string} type */
  function action(label, ending, write, type) {
    async function run() {
      [busy, problem] = [true, ""];
      refresh();
      try {
        download(stemOf(content) + ending, write(app.store.state.drawing, await runOf(app, lesson)), type);
      } catch (error) {
        problem = /** @type {Error} */ (error).message;
      }
      busy = false;
      refresh();
    }
    return html`<button type="button" ?disabled=${busy} @click=${run}>${icon(Download)}${label}</button>`;
  }
  const refresh = openDialog(
    "Export",
    () => html`
      <h3>The whole lesson, for a lecture or on paper</h3>
      <p class="definition">Both have every scene with its steps and its task, but not the solutions of the tasks.</p>
      <div class="row">
        ${action("Beamer slides", "-slides.tex", toBeamer, "application/x-tex")}
        ${action("Handout", "-handout.html", toHandout, "text/html")}
        <span role="status">${busy ? "Drawing the scenes…" : ""}</span>
      </div>
      ${problem ? problemBox({ message: problem }) : nothing}
      <h3>The lesson file</h3>
      <p class="definition">Use Open to load it again. To save one figure, open its graph in the editor.</p>
      <div class="row"><button type="button" @click=${() => saveLesson(content)}>${icon(Download)}Save as a file</button></div>`,
  );
}
