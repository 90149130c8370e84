/**
 * Stands in for `indexedDB` in the page's copy of PyScript, which opens a database on import for a
 * feature we do not use, and throws where storage is blocked. The request simply stays pending.
 */
export const indexedDB = { open: () => ({}) };
