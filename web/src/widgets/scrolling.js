/** Scrolls a frame, and nothing around it, until a row and a column are in its middle. @param {Element | null} frame @param {string} row @param {string} [column] */
export function centre(frame, row, column) {
  if (!frame) return;
  const view = frame.getBoundingClientRect();
  const [across, down] = [row, column].map((selector) =>
    selector ? frame.querySelector(selector)?.getBoundingClientRect() : undefined,
  );
  if (across) frame.scrollTop += across.top + across.height / 2 - view.top - view.height / 2;
  if (down) frame.scrollLeft += down.left + down.width / 2 - view.left - view.width / 2;
}
