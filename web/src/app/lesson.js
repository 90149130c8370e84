/**
 * Opening a lesson and turning its pages. Each scene goes into the store as an ordinary document, so the canvas, the
 * views and the solver treat it like any other. Nothing of it reaches the visitor's own drawing.
 *
 * @typedef {object} OpenLesson
 * @property {Lesson} content
 * @property {string} address  what follows `lesson=` in its link: a name from the course, or the packed file
 * @property {any[]} replies  for each scene of the course, Python's reply to its view, from the site's build
 * @property {number} index  of the scene on screen
 * @property {Attempt[]} attempts  for each scene
 * @property {{student: string, code: string} | null} work  set while the attempts are those of a hand-in
 */

/** @import { Lesson } from "../document/lesson.js" */
/** @import { App } from "./app.js" */
/** @import { Attempt } from "./progress.js" */
/** @import { State, Store } from "./store.js" */
import { answerFromReply } from "../document/answer.js";
import { InputError } from "../document/drawing.js";
import { parseJson } from "../document/format.js";
import { History } from "../document/history.js";
import { checkedLesson, isEntry, LESSON_LIMITS, readLesson, writeLesson } from "../document/lesson.js";
import { packVersioned, unpackVersioned } from "../document/link.js";
import { loadPart } from "./catalogue.js";
import { arrangeInPlace } from "./opening.js";
import { recallAttempts } from "./progress.js";
import { loadTypesetter } from "./typesetter.js";
import { wakeInView } from "./waking.js";

/** @param {Pick<State, "lesson">} state */
export const sceneOf = ({ lesson }) => lesson?.content.scenes[lesson.index];

/** @param {Pick<State, "lesson">} state @returns {Attempt} */
export const attemptOf = ({ lesson }) => lesson?.attempts[lesson.index] ?? {};

/** @param {Lesson} lesson */
export const addressOf = (lesson) => packVersioned(writeLesson(lesson));

/** @param {string} address @param {number} [index] */
export const lessonFragment = (address, index = 0) =>
  `#lesson=${address}${index ? `&scene=${index + 1}` : ""}`;

/** @param {string} address @returns {Promise<Pick<OpenLesson, "content" | "address" | "replies">>} */
export async function lessonAt(address) {
  if (/^v\d+\./.test(address))
    return { content: readLesson(await unpackVersioned(address)), address, replies: [] };
  const name = address.trim().toLowerCase();
  const names = GALLERY.course.map((lesson) => lesson.name);
  if (!names.includes(name))
    throw new InputError(`There is no lesson “${address.slice(0, 40)}”. Choose from ${names.join(", ")}.`);
  const { lesson, solved, replies } = JSON.parse(await loadPart(`lesson-${name}.json`));
  const content = checkedLesson(lesson);
  content.scenes.forEach(({ document }, at) => {
    document.answer = answerFromReply(solved[at], document.drawing.labels, "site");
  });
  return { content, address: name, replies };
}

/** @param {string} code @param {Lesson} lesson @returns {Promise<Pick<OpenLesson, "attempts" | "work">>} */
async function handedIn(code, { scenes }) {
  const { student, attempts } = parseJson(await unpackVersioned(code)) ?? {};
  const fits =
    typeof student === "string" &&
    Array.isArray(attempts) &&
    attempts.length === scenes.length &&
    attempts.every((entry, at) => entry === null || isEntry(scenes[at], entry));
  if (!fits) throw new InputError("The attempts that it holds do not fit its lesson.");
  return {
    attempts: attempts.map((entry) => (entry === null ? {} : { entry })),
    work: { student: student.slice(0, LESSON_LIMITS.title), code },
  };
}

/** @param {URLSearchParams} fields @returns {Promise<OpenLesson>} */
export async function linkedLesson(fields) {
  const [found] = await Promise.all([lessonAt(fields.get("lesson") ?? ""), loadTypesetter()]);
  const [scene, count] = [fields.get("scene") ?? "1", found.content.scenes.length];
  if (!/^[1-9]\d*$/.test(scene)) throw new InputError("Its scene must be a whole number from 1.");
  const work = fields.get("work");
  return {
    ...found,
    index: Math.min(Number(scene), count) - 1,
    ...(work
      ? await handedIn(work, found.content)
      : { attempts: recallAttempts(found.address, found.content), work: null }),
  };
}

/** The part of the state that shows a scene, with the student's attempt at its exercise. @param {OpenLesson} lesson */
export function sceneState(lesson) {
  const { document, task } = lesson.content.scenes[lesson.index];
  const { entry } = lesson.attempts[lesson.index];
  // With a list of its own, the graph counts as a new one even if this scene is on screen already.
  const drawing = { ...document.drawing, labels: [...document.drawing.labels] };
  if (entry && task?.kind === "broadcast") drawing.powers = entry;
  if (entry && task?.kind === "multipacking")
    drawing.picked = drawing.labels.map((_, v) => entry.includes(v));
  const { settings, answer, still } = document;
  return { lesson, drawing, settings, answer, still, insists: true, playing: false };
}

/** @param {App} app @param {OpenLesson} lesson @param {number} [step]  where its player stands, if not at its start */
export function showScene(app, lesson, step) {
  const { store } = app;
  const { drawing, settings, ...rest } = sceneState(lesson);
  store.history = new History();
  store.show(drawing, {
    ...rest,
    settings: { ...settings, step: step ?? settings.step },
    reading: true,
    showText: false,
    cursor: null,
  });
  app.stage.fit();
  if (lesson.content.scenes[lesson.index].document.unplaced) arrangeInPlace(app);
  if (app.embedded && !rest.answer) wakeInView(app);
}

/** Turns to another scene, and makes the address lead to it. @param {App} app @param {number} index @param {number} [step] */
export function turnTo(app, index, step) {
  const { lesson } = app.store.state;
  if (!lesson?.content.scenes[index]) return;
  showScene(app, { ...lesson, index }, step);
  const others = location.hash.replace(/&(amp;)?scene=[^&]*/, "");
  try {
    history.replaceState(null, "", `${others}&scene=${index + 1}`);
  } catch {
    // Safari refuses when it is asked too often. A reload then returns to an earlier scene.
  }
}

/** Changes the student's attempt at the scene on screen. @param {Store} store @param {Attempt} change */
export function recordAttempt(store, change) {
  const { lesson } = store.state;
  if (!lesson) return;
  const attempts = lesson.attempts.with(lesson.index, { ...attemptOf(store.state), ...change });
  store.set({ lesson: { ...lesson, attempts } });
}
