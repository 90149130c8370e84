/** @import { Stage } from "../editor/stage.js" */
/** @import { Autosave } from "./autosave.js" */
/** @import { Solving } from "./solving.js" */
/** @import { Store } from "./store.js" */

/**
 * What commands, views and panels are handed.
 * @typedef {object} App
 * @property {Store} store
 * @property {Stage} stage
 * @property {Solving} solving
 * @property {Autosave} autosave
 * @property {boolean} embedded
 */

export {};
