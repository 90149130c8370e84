/**
 * A view is one way to look at the graph: a picture for the canvas and a panel beside it.
 *
 * @typedef {object} View
 * @property {string} title  of its tab, if it has one
 * @property {string[]} names  the values of the `view` setting that it serves
 * @property {(state: State) => object} [request]  what it asks Python; the reply is the state's `detail`
 * @property {(state: State) => Picture} picture
 * @property {(state: State) => string} [sentence]  says what the picture shows, once there is a `detail`
 * @property {(app: App) => unknown} panel
 * @property {(state: State) => Table | null} [table]  a matrix to set beside the graph
 * @property {(app: App) => unknown} [dock]  what goes under the canvas
 * @property {(app: App) => unknown} [gist]  what goes there instead where there is no panel
 * @property {(state: State) => number | null} [pointedAt]  the vertex that it describes; it is redrawn when that changes
 * @property {(app: App, vertex: number, backwards: boolean) => void} [tap]  replaces editing on the canvas
 */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Table } from "../figures/table.js" */
import { sceneOf } from "../app/lesson.js";
import { LIMITS, markings } from "../document/drawing.js";
import { answerView } from "./answer.js";
import { boundsView } from "./bounds.js";
import { exerciseView } from "./exercise.js";
import { matrixView } from "./matrix.js";
import { proofView } from "./proof.js";
import { sceneView } from "./scene.js";
import { stepsView } from "./steps.js";
import { variantsView } from "./variants.js";
import { whatIfView } from "./what-if.js";

export const VIEWS = [
  answerView,
  stepsView,
  boundsView,
  matrixView,
  variantsView,
  whatIfView,
  exerciseView,
  proofView,
];

/** @param {State} state @returns {View} */
export function viewOf(state) {
  const view = VIEWS.find(({ names }) => names.includes(state.settings.view)) ?? answerView;
  const scene = sceneOf(state);
  return scene ? sceneView(scene, view) : view;
}

/** What the view lays over the graph, or else the obstacle that keeps it from doing so. @param {State} state */
export const pictureOf = (state) =>
  state.obstacle?.picture ?? state.still?.picture ?? viewOf(state).picture(state);

/** The parts of the state that a view is made from. @param {State} state */
export function viewInputs(state) {
  const { answer, problem, detail, obstacle, still, checked, revealed, hints, settings, drawing } = state;
  return [
    ...[answer, problem, detail, obstacle, still, checked, revealed, hints, settings],
    ...[drawing.labels, drawing.edges, state.lesson, viewOf(state).pointedAt?.(state)],
    ...Object.values(markings((key) => drawing[key])),
  ];
}

/** The document, with a still of what the view shows. @param {State} state */
export function documentOf(state) {
  const { drawing, settings, answer, detail } = state;
  const view = viewOf(state);
  const sentence = detail && view.sentence?.(state);
  const still = sentence
    ? { picture: view.picture(state), sentence: sentence.slice(0, LIMITS.label) }
    : state.still;
  return {
    drawing,
    settings: { ...settings, algorithm: detail?.algorithm ?? settings.algorithm },
    answer,
    still,
  };
}
