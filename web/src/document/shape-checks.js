/**
 * Tests for the shape of JSON that comes from outside.
 *
 * @typedef {(value: any) => boolean} Check
 */

/** Beyond this a canvas, which has single precision, cannot tell points apart. */
const FARTHEST = 1e8;

/** A whole number from 0. @param {number} limit @returns {Check} */
export const below = (limit) => (value) => Number.isInteger(value) && value >= 0 && value < limit;

/** @param {number} longest @returns {Check} */
export const isText = (longest) => (value) => typeof value === "string" && value.length <= longest;

/** @param {Check} check @returns {Check} */
export const optional = (check) => (value) => value === undefined || check(value);

/** @param {Check} first @param {Check} second @returns {Check} */
export const pair = (first, second) => (value) =>
  Array.isArray(value) && value.length === 2 && first(value[0]) && second(value[1]);

/** @param {Check} check @param {number} [length] @returns {Check} */
export const listOf = (check, length) => (value) =>
  Array.isArray(value) && value.length === (length ?? value.length) && value.every(check);

/** @param {Record<string, Check>} fields @returns {Check} */
export const record = (fields) => (value) =>
  typeof value === "object" &&
  value !== null &&
  Object.entries(fields).every(([key, check]) => check(value[key]));

/** @type {Check} */
const isCoordinate = (value) => typeof value === "number" && Math.abs(value) <= FARTHEST;
export const isPoint = pair(isCoordinate, isCoordinate);
