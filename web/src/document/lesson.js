/**
 * The lesson file. It comes from strangers, so every field is checked before it is used. Every version must open for
 * ever; docs/lessons.md describes it, and tests/web/frozen/lessons/ holds samples.
 *
 * @typedef {object} Lesson
 * @property {string} title
 * @property {string} summary
 * @property {Scene[]} scenes
 *
 * @typedef {object} Scene
 * @property {string} title
 * @property {string} text
 * @property {ReturnType<typeof checkedDocument>} document
 * @property {Picture} [picture]  shown in place of the document's view
 * @property {number} [last_step]  from 1
 * @property {boolean} [program]  whether the exercise's integer program is written out
 * @property {Task} [task]
 *
 * @typedef {object} Task
 * @property {keyof typeof TASK_FIELDS} kind
 * @property {string} prompt
 * @property {string} [hint]
 * @property {string} [success]
 * @property {boolean} [homework]
 * @property {"optimal" | "valid"} [goal]
 * @property {number} [center]
 * @property {number} [radius]
 * @property {number[][]} [answers]
 * @property {string} [answer]
 * @property {{text: string, right: boolean, feedback?: string}[]} [options]
 * @property {{vertex?: number, answer?: string, feedback: string}[]} [mistakes]
 */

/** @import { Picture } from "../scene/scene.js" */
/** @import { Check } from "./shape-checks.js" */
import { readStill } from "./claims.js";
import { InputError, isWeight, LIMITS } from "./drawing.js";
import { checkedDocument, documentData, NEWER, parseJson } from "./format.js";
import { below, isText, listOf, optional, record } from "./shape-checks.js";

export const LESSON_VERSION = 1;
export const LESSON_LIMITS = { scenes: 200, bytes: 2_000_000, title: 200, text: 5000, options: 50 };
/** The view in which each kind of exercise is solved. @type {Partial<Record<Task["kind"], string>>} */
export const EXERCISE_VIEWS = { broadcast: "try-broadcast", multipacking: "try-packing" };

const isTitle = isText(LESSON_LIMITS.title);
const isPassage = isText(LESSON_LIMITS.text);
/** @type {Check} */
const isFlag = (value) => typeof value === "boolean";
/** Whether a text is a whole number, a decimal or a fraction, and is not negative. @type {Check} */
export const isNumberText = (text) => typeof text === "string" && (text === "0" || isWeight(text));
/** @type {(check: Check, most?: number) => Check} */
const some =
  (check, most = LESSON_LIMITS.options) =>
  (list) =>
    listOf(check)(list) && list.length > 0 && list.length <= most;
/** @type {(fields: Record<string, Check>) => Check} */
const mistakes = (fields) => optional(listOf(record({ ...fields, feedback: isPassage })));

const exercise = () => ({ goal: optional((goal) => goal === "optimal" || goal === "valid") });
const numeric = () => ({ answer: isNumberText, mistakes: mistakes({ answer: isNumberText }) });

/** For each kind of task, the checks of its own fields on a graph of a given order. @satisfies {Record<string, (order: number) => Record<string, Check>>} */
const TASK_FIELDS = {
  broadcast: exercise,
  multipacking: exercise,
  ball: (order) => ({ center: below(order), radius: (radius) => below(order + 1)(radius) && radius > 0 }),
  count: () => ({}),
  vertices: (order) => ({
    answers: some(some(below(order), order)),
    mistakes: mistakes({ vertex: below(order) }),
  }),
  choice: () => ({
    options: (options) =>
      some(record({ text: isPassage, right: isFlag, feedback: optional(isPassage) }))(options) &&
      options.some((/** @type {{right: boolean}} */ { right }) => right),
  }),
  number: numeric,
  weight: numeric,
};

/** Returns the named fields alone, or says which one is at fault. @param {any} data @param {Record<string, Check>} fields @param {string} owner @returns {any} */
function checked(data, fields, owner) {
  for (const [name, fits] of Object.entries(fields)) {
    const value = data?.[name];
    if (fits(value)) continue;
    if (value === undefined) throw new InputError(`${owner} “${name}” is missing.`);
    const longest = fits(isText(Infinity)(value) ? "" : null) && (name === "title" ? "title" : "text");
    throw new InputError(
      longest
        ? `${owner} “${name}” has more than ${LESSON_LIMITS[longest].toLocaleString("en")} characters.`
        : `${owner} “${name}” is not what the format of lessons allows there.`,
    );
  }
  return Object.fromEntries(Object.keys(fields).map((name) => [name, data[name]]));
}

/** @param {any} data @param {number} order @returns {Task} */
function readTask(data, order) {
  if (typeof data?.kind !== "string" || !Object.hasOwn(TASK_FIELDS, data.kind))
    throw new InputError(`The “kind” of its task must be one of ${Object.keys(TASK_FIELDS).join(", ")}.`);
  const fields = {
    kind: isTitle,
    prompt: isPassage,
    hint: optional(isPassage),
    success: optional(isPassage),
    homework: optional(isFlag),
    ...TASK_FIELDS[/** @type {Task["kind"]} */ (data.kind)](order),
  };
  return checked(data, fields, "Its task’s");
}

/** @param {any} data @returns {Scene} */
function readScene(data) {
  const fields = {
    title: isTitle,
    text: isPassage,
    last_step: optional((step) => Number.isInteger(step) && step > 0),
    program: optional(isFlag),
  };
  const scene = checked(data, fields, "Its");
  if (!data.document) throw new InputError("Its “document” is missing.");
  const document = checkedDocument(data.document);
  const order = document.drawing.labels.length;
  const picture = data.picture && readStill({ picture: data.picture, sentence: "" }, order)?.picture;
  if (data.picture !== undefined && (!picture || picture.redrawing))
    throw new InputError("Its “picture” does not fit its graph.");
  const task = data.task === undefined ? undefined : readTask(data.task, order);
  const view = (task && EXERCISE_VIEWS[task.kind]) ?? document.settings.view;
  return { ...scene, document: { ...document, settings: { ...document.settings, view } }, picture, task };
}

/** @param {any} data @returns {Lesson} */
export function checkedLesson(data) {
  if (data?.format !== "multipacking-lesson") throw new InputError("It is not a lesson file.");
  if (Number.isInteger(data.version) && data.version > LESSON_VERSION) throw new InputError(NEWER);
  if (data.version !== LESSON_VERSION) throw new InputError("It does not state its version.");
  const { title, summary = "" } = checked(data, { title: isTitle, summary: optional(isPassage) }, "Its");
  if (!Array.isArray(data.scenes) || data.scenes.length === 0) throw new InputError("It has no scenes.");
  if (data.scenes.length > LESSON_LIMITS.scenes)
    throw new InputError(
      `It has ${data.scenes.length} scenes, and a lesson may have ${LESSON_LIMITS.scenes}.`,
    );
  const scenes = data.scenes.map((/** @type {unknown} */ scene, /** @type {number} */ at) => {
    try {
      return readScene(scene);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Scene ${at + 1} is damaged. ${error.message}`);
    }
  });
  return { title, summary, scenes };
}

/** @param {string} text */
function checkSize(text) {
  if (new Blob([text]).size > LESSON_LIMITS.bytes)
    throw new InputError(`A lesson may have up to ${LESSON_LIMITS.bytes / 1e6} MB, and this one has more.`);
  return text;
}

/** @param {string} text */
export const readLesson = (text) => checkedLesson(parseJson(checkSize(text)));

/** @param {Lesson} lesson */
export function writeLesson({ title, summary, scenes }) {
  if (scenes.length > LESSON_LIMITS.scenes)
    throw new InputError(`A lesson may have up to ${LESSON_LIMITS.scenes} scenes.`);
  const written = scenes.map((scene) => ({ ...scene, document: documentData(scene.document) }));
  const heading = { format: "multipacking-lesson", version: LESSON_VERSION, title };
  return checkSize(JSON.stringify({ ...heading, summary: summary || undefined, scenes: written }));
}

/** Whether a value from the storage or from a hand-in can be a student's entry for this scene. @param {Scene} scene @param {unknown} entry */
export function isEntry({ task, document }, entry) {
  const order = document.drawing.labels.length;
  /** @type {(check: Check) => Check} */
  const few = (check) => (list) => listOf(check)(list) && list.length <= order;
  /** @type {Check} */
  const isSet = (list) => few(below(order))(list) && new Set(list).size === list.length;
  /** @type {Record<Task["kind"], Check>} */
  const checks = {
    broadcast: listOf(below(LIMITS.vertices + 1), order),
    multipacking: isSet,
    vertices: isSet,
    ball: below(order + 1),
    count: few((count) => count === null || below(LIMITS.vertices + 1)(count)),
    choice: below(task?.options?.length ?? 0),
    number: isText(LIMITS.weight),
    weight: isText(LIMITS.weight),
  };
  return task !== undefined && checks[task.kind](entry);
}
