/**
 * How a drawing is looked at. Settings travel in links but are no part of undo.
 *
 * @typedef {object} Settings
 * @property {string} view
 * @property {string} method
 * @property {string} algorithm  the one that the player shows
 * @property {number} step  from 0; one past the end means the last
 * @property {string} matrix
 * @property {number} bound  which bound of the chain is drawn, from 0
 * @property {number} k  of a k-multipacking
 */

/** The values of each setting that is a choice. Links hold them, so none may be renamed. */
export const CHOICES = {
  view: [
    ...["answer", "broadcast", "multipacking", "fractional", "steps", "bounds", "matrix"],
    ...["domination", "two-packing", "k-multipacking", "efficient"],
  ],
  method: ["auto", "ip", "farber", "tree"],
  algorithm: ["tree", "elimination", "farber", "farber-broadcast"],
  matrix: ["extended", "ordered", "neighbourhood", "tree"],
};

/** @type {Settings} */
export const DEFAULT_SETTINGS = {
  view: "answer",
  method: "auto",
  algorithm: "tree",
  step: 0,
  matrix: "extended",
  bound: 0,
  k: 2,
};
