/**
 * How a drawing is looked at. Settings travel in links but are no part of undo.
 *
 * @typedef {object} Settings
 * @property {string} view  one of VIEWS
 * @property {string} method  one of METHODS
 */

export const VIEWS = ["answer", "broadcast", "multipacking", "fractional"];
export const METHODS = ["auto", "ip", "farber", "tree"];

/** @type {Settings} */
export const DEFAULT_SETTINGS = { view: "answer", method: "auto" };
