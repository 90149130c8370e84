/** The dialog behind Learn: the lessons of the course, and the way to a lesson of one's own. */

/** @import { App } from "../app/app.js" */
import { html, nothing } from "lit-html";
import { attempt } from "../app/command.js";
import { lessonFragment } from "../app/lesson.js";
import { progressIn } from "../app/progress.js";
import { closeDialog, openDialog } from "../widgets/dialog.js";
import { prose } from "../widgets/text.js";
import { copyLesson, showOwnLesson } from "./own-lesson.js";

/** A lesson that was left half way opens where it was left. @param {(typeof GALLERY.course)[0]} lesson @param {number} at */
function lessonCard({ name, title, summary, scenes }, at) {
  const { scene, finished } = progressIn(name) ?? {};
  const index = typeof scene === "number" && scene > 0 && scene < scenes - 1 ? Math.floor(scene) : 0;
  const standing = index
    ? `Continue at scene ${index + 1} of ${scenes}`
    : finished
      ? "✓ Finished"
      : `${scenes} scenes`;
  return html`<li><a class="card" href=${lessonFragment(name, index)} @click=${closeDialog}>
    <b>${at + 1}. ${prose(title)}</b><span>${prose(summary)}</span><small>${standing}</small>
  </a></li>`;
}

/** @param {App} app */
export function showCourse(app) {
  const { lesson } = app.store.state;
  openDialog(
    "Learn",
    () => html`
      <p>This course needs only the basics of graph theory. Each lesson takes about ten minutes, and your browser
        remembers how far you got.</p>
      <ol class="course">${GALLERY.course.map(lessonCard)}</ol>
      <h3>For lecturers</h3>
      <p class="definition">You can string your own views together as a lesson, present it, print it or set it as homework.</p>
      <div class="row">
        <button type="button" @click=${() => attempt(app, showOwnLesson)}>My lesson</button>
        ${lesson ? html`<button type="button" @click=${() => attempt(app, () => copyLesson(app, lesson.content))}>Copy and change this lesson</button>` : nothing}
        ${lesson ? html`<a class="button" href="#" @click=${closeDialog}>Back to my drawing</a>` : nothing}
      </div>`,
  );
}
