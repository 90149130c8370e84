/** The view of a lesson's scene: the view of its document, changed by the scene's own picture and by its task. */

/** @import { App } from "../app/app.js" */
/** @import { Scene } from "../document/lesson.js" */
/** @import { View } from "./index.js" */
import { attemptOf } from "../app/lesson.js";
import { EXERCISE_VIEWS } from "../document/lesson.js";
import { player } from "./playing.js";
import { programCard } from "./program.js";
import { isPending, shownEntry, TASK_KINDS } from "./tasks/index.js";

/** The scene's text says what these views would say under the picture. */
const SELF_EXPLAINED = ["answer", "broadcast", "multipacking", "matrix"];

/** @type {WeakMap<Scene, View>} */
const known = new WeakMap();

/** @param {Scene} scene @param {View} base  the view of its document @returns {View} */
function build({ picture, task, program, document }, base) {
  const kind = task && TASK_KINDS[task.kind];
  const isExercise = task !== undefined && task.kind in EXERCISE_VIEWS;
  const { view } = document.settings;
  /** @type {View} */
  const under =
    picture && !isExercise ? { title: "", names: [], picture: () => picture, panel: () => null } : base;
  /** @param {App} app */
  function dock(app) {
    const { state } = app.store;
    if (isExercise) return program ? programCard(app) : null;
    if (isPending(state)) return null;
    if (SELF_EXPLAINED.includes(view) && !state.problem && (state.detail || !under.request)) return null;
    return under.names.includes("steps") ? player(app) : (under.gist ?? under.dock)?.(app);
  }
  const tap = kind?.tap;
  return {
    ...under,
    dock,
    gist: dock,
    picture(state) {
      const shown = isExercise ? (picture ?? {}) : under.picture(state);
      return task && kind?.picture ? kind.picture(state, task, shownEntry(state, task), shown) : shown;
    },
    tap:
      task && tap
        ? (app, vertex, backwards) => tap(app, task, attemptOf(app.store.state).entry, vertex, backwards)
        : under.tap,
  };
}

/** @param {Scene} scene @param {View} base */
export function sceneView(scene, base) {
  const view = known.get(scene) ?? build(scene, base);
  known.set(scene, view);
  return view;
}
