/**
 * A view is one way to look at the graph: a picture for the canvas and a panel beside it.
 *
 * @typedef {object} View
 * @property {(state: State) => Picture} picture
 * @property {(app: App) => unknown} panel
 * @property {(app: App, vertex: number, backwards: boolean) => void} [tap]  replaces editing on the canvas
 */

/** @import { App } from "../app/app.js" */
/** @import { State } from "../app/store.js" */
/** @import { Picture } from "../scene/scene.js" */
import { answerView } from "./answer.js";

/** @param {State} _state @returns {View} */
export const viewOf = (_state) => answerView;
