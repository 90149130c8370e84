/** The dialog in which a lecturer writes a lesson: adding the view on screen as a scene, and editing the scenes. */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Lesson, Scene, Task } from "../document/lesson.js" */
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { ArrowDown, ArrowUp, Trash2 } from "lucide";
import { attempt } from "../app/command.js";
import { addressOf, lessonFragment, sceneOf } from "../app/lesson.js";
import { BLANK_LESSON, keepOwnLesson, ownLesson } from "../app/own-lesson.js";
import { editingLink } from "../app/sharing.js";
import { loadTypesetter } from "../app/typesetter.js";
import { createDrawing, InputError, PENDING } from "../document/drawing.js";
import { History } from "../document/history.js";
import { EXERCISE_VIEWS, LESSON_LIMITS } from "../document/lesson.js";
import { documentOf, viewOf } from "../views/index.js";
import { icon, menu, typed } from "../widgets/controls.js";
import { closeDialog, openDialog } from "../widgets/dialog.js";
import { passage } from "../widgets/passage.js";
import { problemBox, prose } from "../widgets/text.js";
import { thumbnail } from "../widgets/thumbnail.js";
import { saveLesson } from "./lesson-export.js";

const PROMPTS = {
  broadcast: "Find a cheapest dominating broadcast. Tap a vertex to raise its power.",
  multipacking: "Find a largest multipacking. Tap a vertex to put a diamond on it.",
};
const UNSTORED = "This browser does not keep your lesson. Save it as a file before you leave.";

/** Deleting, moving and replacing can be undone. Typing has the text box's own undo. @type {History<Lesson>} */
const changes = new History();

/** The view on screen as a scene. Its caption becomes its text, and the lecturer's own attempt is left out. @param {State} state @returns {Scene} */
function sceneOnScreen(state) {
  const scene = sceneOf(state);
  if (scene) return scene;
  if (state.drawing === PENDING) throw new InputError("There is no graph on screen yet.");
  const { drawing, ...rest } = documentOf(state);
  const bare = createDrawing({ ...drawing, caption: "", powers: undefined, picked: undefined });
  const kind = /** @type {const} */ (["broadcast", "multipacking"]).find(
    (name) => EXERCISE_VIEWS[name] === state.settings.view,
  );
  return {
    title: kind ? "Exercise" : viewOf(state).title || "Proof",
    text: kind && GALLERY.revealingCaptions.includes(drawing.caption) ? "" : drawing.caption,
    document: { ...rest, drawing: bare, unplaced: false },
    task: kind && { kind, prompt: PROMPTS[kind] },
  };
}

/** @param {Scene} scene @param {string} kind  empty for no task @returns {Scene} */
function withTask(scene, kind) {
  const { document } = scene;
  if (kind === "broadcast" || kind === "multipacking") {
    const task = {
      kind: /** @type {Task["kind"]} */ (kind),
      prompt: PROMPTS[kind],
      homework: scene.task?.homework,
    };
    return { ...scene, task, document: { ...document, still: null } };
  }
  const view = document.settings.view.startsWith("try-") ? "answer" : document.settings.view;
  return { ...scene, task: undefined, document: { ...document, settings: { ...document.settings, view } } };
}

class LessonEditor {
  #lesson = ownLesson();
  /** The scene whose fields are shown. */
  #open = -1;
  #message = "";
  #problem = "";

  /** @param {App} app */
  constructor(app) {
    this.app = app;
    this.refresh = openDialog("My lesson", () => this.#body());
  }

  /** @param {(lesson: Lesson) => Partial<Lesson>} change @param {{open?: number, message?: string, undoable?: boolean}} also */
  change(change, { open = this.#open, message = "", undoable = true } = {}) {
    try {
      const before = ownLesson();
      const lesson = { ...before, ...change(before) };
      this.#problem = keepOwnLesson(lesson) ? "" : UNSTORED;
      if (undoable) changes.record(before);
      [this.#lesson, this.#open, this.#message] = [lesson, open, message];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#problem = error.message;
    }
    this.refresh();
  }

  addView() {
    const open = this.#lesson.scenes.length;
    this.change(({ scenes }) => ({ scenes: [...scenes, sceneOnScreen(this.app.store.state)] }), { open });
    document.querySelector(".scene-fields")?.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} at @param {Partial<Scene>} patch @param {boolean} undoable */
  #revise(at, patch, undoable = false) {
    this.change(({ scenes }) => ({ scenes: scenes.with(at, { ...scenes[at], ...patch }) }), { undoable });
  }

  /** @param {number} at @param {number} to */
  #move(at, to) {
    const open = this.#open === at ? to : this.#open === to ? at : this.#open;
    this.change(({ scenes }) => ({ scenes: scenes.with(at, scenes[to]).with(to, scenes[at]) }), { open });
  }

  /** A task that names vertices, or has an answer of its own, does not fit another figure. @param {number} at */
  #replaceFigure(at) {
    const message = "The scene has a new figure. Check that its text still fits.";
    this.change(
      ({ scenes }) => {
        const [{ title, text, task }, fresh] = [scenes[at], sceneOnScreen(this.app.store.state)];
        const kept = task && task.kind === fresh.task?.kind && task.kind in EXERCISE_VIEWS;
        return { scenes: scenes.with(at, { ...fresh, title, text, task: kept ? task : fresh.task }) };
      },
      { message },
    );
  }

  /** @param {string} fragment */
  #leaveFor(fragment) {
    closeDialog();
    location.assign(fragment);
  }

  /** @param {Scene} scene @param {number} at */
  #fields(scene, at) {
    const { task } = scene;
    /** @type {(label: string, text: string, rows: number, write: (text: string) => void) => unknown} */
    const box = (label, text, rows, write) => html`<label class="stacked"><span>${label}</span>
      <textarea rows=${rows} maxlength=${LESSON_LIMITS.text} .value=${live(text)}
        @input=${(/** @type {Event} */ event) => write(typed(event))}></textarea></label>`;
    /** @param {Partial<Task>} patch */
    const reviseTask = (patch) => task && this.#revise(at, { task: { ...task, ...patch } });
    /** @type {[string, string][]} */
    const kinds = [
      ["", "None"],
      ["broadcast", "Find a broadcast"],
      ["multipacking", "Find a multipacking"],
    ];
    if (task && !(task.kind in EXERCISE_VIEWS))
      kinds.push([task.kind, "The question that came with the scene"]);
    const editFigure = async () => this.#leaveFor(await editingLink(scene.document));
    return html`<div class="scene-fields">
      <label class="field"><span>Title of the scene</span><input maxlength=${LESSON_LIMITS.title} .value=${live(scene.title)}
        @input=${(/** @type {Event} */ event) => this.#revise(at, { title: typed(event) })} /></label>
      ${box("Text", scene.text, 5, (text) => this.#revise(at, { text }))}
      <p class="definition">You can write <code>*emphasis*</code>, <code>[a link](https://…)</code> and formulas such as
        <code>$\\mlp \\le \\gb$</code>.</p>
      ${scene.text ? html`<div class="card" role="group" aria-label="Preview">${passage(scene.text)}</div>` : nothing}
      ${menu("Task", kinds, task?.kind ?? "", (kind) => this.#revise(at, withTask(scene, kind), true))}
      ${
        task
          ? html`${box("What the student is asked", task.prompt, 2, (prompt) => reviseTask({ prompt }))}
            ${box("What the student reads afterwards (optional)", task.success ?? "", 2, (success) => reviseTask({ success }))}
            <label class="field"><input type="checkbox" .checked=${live(Boolean(task.homework))}
              @change=${() => reviseTask({ homework: !task.homework })} />Homework: no hints and no solution, and a link to hand in</label>
            ${task.homework ? html`<p class="definition">This is no protection against cheating. Anyone can solve the graph in the editor.</p>` : nothing}`
          : nothing
      }
      <div class="row">
        <button type="button" class="small" @click=${editFigure}>Open its figure in the editor</button>
        <button type="button" class="small" @click=${() => this.#replaceFigure(at)}>Use the view on screen as its figure</button>
      </div>
    </div>`;
  }

  /** @param {Scene} scene @param {number} at */
  #item(scene, at) {
    const [open, last] = [at === this.#open, this.#lesson.scenes.length - 1];
    const toggle = () => {
      this.#open = open ? -1 : at;
      this.refresh();
    };
    const remove = () =>
      this.change(({ scenes }) => ({ scenes: scenes.toSpliced(at, 1) }), {
        open: -1,
        message: `Scene ${at + 1} has been deleted.`,
      });
    /** @type {(label: string, sign: import("lucide").IconNode, disabled: boolean, run: () => void) => unknown} */
    const tool = (label, sign, disabled, run) =>
      html`<button type="button" class="square" aria-label=${label} title=${label} ?disabled=${disabled} @click=${run}>${icon(sign)}</button>`;
    return html`<li class="card">
      <div class="scene-row">
        <button type="button" class="scene-name" aria-expanded=${open} @click=${toggle}>${thumbnail(scene.document.drawing)}
          <span>${at + 1}. ${prose(scene.title)}</span></button>
        ${tool(`Move scene ${at + 1} up`, ArrowUp, at === 0, () => this.#move(at, at - 1))}
        ${tool(`Move scene ${at + 1} down`, ArrowDown, at === last, () => this.#move(at, at + 1))}
        ${tool(`Delete scene ${at + 1}`, Trash2, false, remove)}
      </div>
      ${open ? this.#fields(scene, at) : nothing}
    </li>`;
  }

  #body() {
    const lesson = this.#lesson;
    const empty = lesson.scenes.length === 0;
    const view = async () => this.#leaveFor(lessonFragment(await addressOf(lesson), Math.max(0, this.#open)));
    const undo = () =>
      this.change((present) => changes.undo(present), {
        open: -1,
        undoable: false,
        message: "The last change has been undone.",
      });
    const clear = () => this.change(() => BLANK_LESSON, { open: -1, message: "Your lesson is empty again." });
    /** @param {"title" | "summary"} name */
    const write = (name) => (/** @type {Event} */ event) =>
      this.change(() => ({ [name]: typed(event) }), { undoable: false });
    return html`
      <label class="field"><span>Title of the lesson</span><input maxlength=${LESSON_LIMITS.title} .value=${live(lesson.title)}
        @input=${write("title")} /></label>
      ${empty ? html`<p class="definition">A lesson is a list of scenes. Bring a graph and a view onto the screen, add it here, and write a few sentences about it.</p>` : nothing}
      <ol class="scenes">${lesson.scenes.map((scene, at) => this.#item(scene, at))}</ol>
      <div class="lesson-actions">
        ${this.#problem ? problemBox({ message: this.#problem }) : nothing}
        <p role="status">${this.#message}</p>
        <div class="row">
          <button type="button" @click=${() => this.addView()}>Add the view on screen</button>
          <button type="button" ?disabled=${!changes.canUndo} @click=${undo}>Undo</button>
          <button type="button" ?disabled=${empty} @click=${clear}>Start a new lesson</button>
          <button type="button" ?disabled=${empty} @click=${() => saveLesson(lesson)}>Save as a file</button>
          <button type="button" class="primary" ?disabled=${empty} @click=${() => attempt(this.app, view)}>View the lesson</button>
        </div>
      </div>`;
  }
}

/** @param {App} app */
export async function showOwnLesson(app) {
  await loadTypesetter();
  return new LessonEditor(app);
}

/** @param {App} app */
export const addToOwnLesson = async (app) => (await showOwnLesson(app)).addView();

/** The copy's scenes are added to any that the lecturer has written, so none is lost. @param {App} app @param {Lesson} copied */
export async function copyLesson(app, copied) {
  const had = ownLesson().scenes.length;
  const message = had
    ? `The scenes of this lesson follow your own ${had}.`
    : "This is your copy. Press a scene to change it.";
  (await showOwnLesson(app)).change(
    ({ scenes }) => (had ? { scenes: [...scenes, ...copied.scenes] } : copied),
    {
      message,
    },
  );
}
