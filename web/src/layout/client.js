/** @import { Drawing, Point } from "../document/drawing.js" */
import { moduleWorker } from "../host/workers.js";

/** Lays a graph out in a worker, off the main thread. @param {Drawing} drawing @returns {Promise<Point[]>} */
export function layOut({ labels, edges }) {
  const worker = moduleWorker(new URL("layout-worker.js", import.meta.url));
  /** @type {Promise<Point[]>} */
  const positions = new Promise((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = () => reject(new Error("The automatic layout could not be loaded."));
  });
  worker.postMessage({ labels, edges });
  return positions.finally(() => worker.terminate());
}
