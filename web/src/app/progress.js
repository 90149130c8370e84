/**
 * How far the visitor has come in each lesson, in the browser's storage.
 *
 * @typedef {object} Attempt
 * @property {any} [entry]  what the student has entered; `isEntry` in document/lesson.js has its forms
 * @property {any} [solved]  the latest entry that completed the task
 * @typedef {{scene: number, finished: boolean, attempts: Record<string, Attempt>}} Progress
 */

/** @import { Lesson, Scene } from "../document/lesson.js" */
/** @import { OpenLesson } from "./lesson.js" */
import { isEntry } from "../document/lesson.js";
import { recall, remember } from "./storage.js";

/** The lessons that were opened longest ago are forgotten first. */
const MOST_LESSONS = 60;

/** A lecturer's lesson is known by a hash (FNV-1a) of its long address. @param {string} address */
function keyOf(address) {
  if (!address.includes(".")) return address;
  let hash = 0x811c9dc5;
  for (const character of address) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return `own-${hash >>> 0}`;
}

/** With the title in it, an attempt never moves to another scene when the course is revised. @param {Scene} scene @param {number} index */
const sceneKey = ({ title }, index) => `${index + 1}. ${title}`;

/** @returns {Record<string, Partial<Progress> | null>} */
function everything() {
  try {
    return { ...JSON.parse(recall("progress") ?? "{}") };
  } catch {
    return {};
  }
}

/** @param {string} address */
export const progressIn = (address) => everything()[keyOf(address)];

/** @param {string} address @param {Lesson} lesson @returns {Attempt[]} */
export function recallAttempts(address, { scenes }) {
  const stored = progressIn(address)?.attempts;
  return scenes.map((scene, index) => {
    const { entry, solved } = stored?.[sceneKey(scene, index)] ?? {};
    return { ...(isEntry(scene, entry) && { entry }), ...(isEntry(scene, solved) && { solved }) };
  });
}

/** Stores the scene on screen alone, since another tab or embed may be at work on another one. @param {OpenLesson} lesson */
export function rememberProgress({ address, content, index, attempts }) {
  const { [keyOf(address)]: before, ...others } = everything();
  const progress = {
    scene: index,
    finished: Boolean(before?.finished) || index === content.scenes.length - 1,
    attempts: { ...before?.attempts, [sceneKey(content.scenes[index], index)]: attempts[index] },
  };
  const kept = [...Object.entries(others).slice(1 - MOST_LESSONS), [keyOf(address), progress]];
  remember("progress", JSON.stringify(Object.fromEntries(kept)));
}
