/**
 * What each kind of task in a lesson provides.
 *
 * @typedef {object} Feedback
 * @property {boolean} done  whether the entry completes the task
 * @property {boolean} [wrong]  whether it is a mistake, rather than unfinished
 * @property {unknown} [sentence]
 *
 * @typedef {object} TaskKind
 * @property {(state: State, task: Task, entry: any) => Feedback | null} judge  null while there is nothing to say
 * @property {(app: App, task: Task, entry: any) => unknown} controls
 * @property {(state: State, task: Task) => any} [solution]  an entry that completes the task
 * @property {(state: State, task: Task, entry: any, under: Picture) => Picture} [picture]  lays the entry over the scene's picture
 * @property {(app: App, task: Task, entry: any, vertex: number, backwards: boolean) => void} [tap]
 */

/** @import { App } from "../../app/app.js" */
/** @import { State, Store } from "../../app/store.js" */
/** @import { Task } from "../../document/lesson.js" */
/** @import { Picture } from "../../scene/scene.js" */
import { recordAttempt } from "../../app/lesson.js";

/** Takes a new entry from the student, which also puts away a solution that was shown. @param {Store} store @param {unknown} entry */
export function enter(store, entry) {
  store.set({ revealed: false });
  recordAttempt(store, { entry });
}

/** What is said of a right entry. The student did not give it if the solution is being shown. @param {State} state */
export const assent = ({ revealed }) => (revealed ? "This is the solution." : "Yes.");
