/** An embed starts Python as late as it can: a page of notes may hold many, and each Python is costly. */

/** @import { App } from "./app.js" */

/** @param {App} app */
export function wakeInView({ solving, stage }) {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    solving.wake();
  });
  observer.observe(stage.canvas);
}
