/**
 * Bundles the page's scripts and styles. The site builder runs `node bundle.js FOLDER BUILD VARIANTS GALLERY`;
 * the last three are the JSON that src/solver/types.d.ts describes.
 */
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const [outdir, description = "{}", variants = "[]", gallery = "{}"] = process.argv.slice(2);

/** The oldest that run this Pyodide; docs/hosting.md states them. */
const OLDEST = { Chrome: "112", Firefox: "115", Safari: "16.4" };
const browsers = Object.entries(OLDEST).map(([name, version]) => `${name} ${version}`);

/**
 * PyScript imports its editor, terminal and other extras on demand; each becomes an empty module.
 * @type {import("esbuild").Plugin}
 */
const withoutExtras = {
  name: "without-extras",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === "dynamic-import" ? { path, namespace: "extra" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "extra" }, () => ({ contents: "export {}" }));
  },
};

/**
 * KaTeX has each font in three formats. Every browser that runs the page reads the first, so the others are left out.
 * @type {import("esbuild").Plugin}
 */
const onlyWoff2 = {
  name: "only-woff2",
  setup(bundler) {
    bundler.onResolve({ filter: /\.(woff|ttf)$/ }, () => ({ path: "data:,", external: true }));
  },
};

/** @type {import("esbuild").BuildOptions} */
const common = {
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  target: browsers.map((browser) => browser.replace(" ", "").toLowerCase()),
  define: {
    BUILD: description,
    VARIANTS: variants,
    GALLERY: gallery,
    BROWSERS: JSON.stringify(new Intl.ListFormat("en-GB", { type: "disjunction" }).format(browsers)),
  },
  loader: { ".svg": "file", ".png": "file", ".woff2": "file" },
  logLevel: "warning",
};

const page = build({
  ...common,
  entryPoints: {
    app: "src/main.js",
    "layout-worker": "src/layout/worker.js",
    interpreter: "src/solver/interpreter.js",
    typeset: "src/typeset/index.js",
    formulas: "katex/dist/katex-swap.css",
  },
  plugins: [onlyWoff2],
});
const pyscript = build({
  ...common,
  entryPoints: { pyscript: "src/solver/pyscript.js" },
  define: { ...common.define, WORKER_SCRIPT: JSON.stringify(readFileSync("worker.py", "utf-8")) },
  inject: ["src/solver/stand-ins.js"],
  plugins: [withoutExtras],
  logLevel: "error",
});
const guard = build({
  ...common,
  entryPoints: { guard: "src/host/guard.js" },
  format: "iife",
  target: "es2015",
});
// esbuild has already printed the reason.
await Promise.all([page, pyscript, guard]).catch(() => process.exit(1));
