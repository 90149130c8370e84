/** The lesson that the visitor is writing. It lives in the browser's storage, so that all tabs add to the same one. */

/** @import { Lesson } from "../document/lesson.js" */
import { InputError } from "../document/drawing.js";
import { readLesson, writeLesson } from "../document/lesson.js";
import { recall, remember } from "./storage.js";

/** @type {Lesson} */
export const BLANK_LESSON = { title: "My lesson", summary: "", scenes: [] };

/** The lesson as this tab last had it, and the stored text at that time. */
let known = { lesson: BLANK_LESSON, text: "" };

/** A stored lesson that cannot be read is set aside, and never overwritten. @returns {Lesson} */
export function ownLesson() {
  const text = recall("own-lesson") ?? "";
  if (text === known.text) return known.lesson;
  try {
    known = { lesson: text ? readLesson(text) : BLANK_LESSON, text };
    return known.lesson;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    remember("unreadable-lesson", text);
    known = { lesson: BLANK_LESSON, text };
    throw new InputError(`Your stored lesson cannot be opened, and has been set aside. ${error.message}`);
  }
}

/** Throws if the lesson is over a limit. @param {Lesson} lesson @returns {boolean} whether the browser stored it */
export function keepOwnLesson(lesson) {
  const text = lesson.scenes.length ? writeLesson(lesson) : "";
  const stored = remember("own-lesson", text);
  known = { lesson, text: stored ? text : known.text };
  return stored;
}
