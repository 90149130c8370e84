/**
 * The browser's storage, which may be forbidden or full, and which all copies of the site on one origin share.
 *
 * The first copy to write a key keeps its plain name; the others add their folder to it. What the key held
 * before it was claimed may have come from any of them, so each starts from that.
 */

const FOLDER = new URL(".", location.href).pathname;

/** @param {string} name */
function read(name) {
  try {
    return localStorage.getItem(`multipacking.${name}`);
  } catch {
    return null;
  }
}

/** @param {string} name @param {string} text */
function write(name, text) {
  try {
    localStorage.setItem(`multipacking.${name}`, text);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} key */
const isOurs = (key) => (read(`${key} owner`) ?? FOLDER) === FOLDER;

/** @param {string} key */
export const recall = (key) =>
  isOurs(key) ? read(key) : (read(`${key} ${FOLDER}`) ?? read(`${key} before`));

/** @param {string} key @param {string} text @returns {boolean} whether it was stored */
export function remember(key, text) {
  if (read(`${key} owner`) === null) {
    const before = read(key);
    if (before !== null) write(`${key} before`, before);
    write(`${key} owner`, FOLDER);
  }
  return write(isOurs(key) ? key : `${key} ${FOLDER}`, text);
}
