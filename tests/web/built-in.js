/** Defines what the site builder fills in. The checks pass it in; see tests/checks.py. */
globalThis.VARIANTS = JSON.parse(process.env.MULTIPACKING_VARIANTS);
