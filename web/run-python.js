/**
 * Runs a Python script in Pyodide under Node.js, for the site builder and the checks:
 * `node run-python.js RUNTIME STDLIB FOLDER SCRIPT [ARGUMENT...]`. RUNTIME is the interpreter's folder and
 * STDLIB a zipped standard library. The script runs in FOLDER, which is all that it sees of this machine.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, stdLibURL, folder, script, ...rest] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")).href);
const pyodide = await loadPyodide({ indexURL: runtime, stdLibURL, env: { PYTHONHASHSEED: "0" } });
pyodide.mountNodeFS("/folder", folder);
pyodide.FS.chdir("/folder");
pyodide.pyimport("sys").argv = pyodide.toPy([script, ...rest]);
try {
  pyodide.runPython(readFileSync(script, "utf-8"), { filename: script });
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(1);
}
process.exit(0);
