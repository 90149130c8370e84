/** The browser's storage, which may be forbidden or full. */

/** @param {string} key */
export function recall(key) {
  try {
    return localStorage.getItem(`multipacking.${key}`);
  } catch {
    return null;
  }
}

/** @param {string} key @param {string} text @returns {boolean} whether it was stored */
export function remember(key, text) {
  try {
    localStorage.setItem(`multipacking.${key}`, text);
    return true;
  } catch {
    return false;
  }
}
