/** The page on a projector: the picture and what explains it, large, and nothing to edit with. */

/** @import { App } from "../app/app.js" */
/** @import { Command } from "../app/command.js" */
import { Fullscreen, Presentation, X } from "lucide";
import { NOTHING } from "../app/store.js";
import { InputError } from "../document/drawing.js";

async function switchFullScreen() {
  try {
    await (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
  } catch {
    throw new InputError("The browser does not let this page fill the screen. Its own menu, or F11, can.");
  }
}

/** @type {Record<string, Command>} */
export const PRESENTING = {
  leave: {
    label: "End the presentation",
    icon: X,
    keys: ["Escape", "Shift+P"],
    run: ({ store }) => store.set({ presenting: false }),
    enabled: ({ presenting }) => presenting,
  },
  present: {
    label: "Present",
    icon: Presentation,
    keys: ["Shift+P"],
    run: ({ store }) => store.set({ presenting: true, selection: NOTHING, cursor: null, notice: null }),
  },
  fullScreen: {
    label: "Full screen",
    icon: Fullscreen,
    keys: ["Shift+F"],
    run: switchFullScreen,
    inEmbeds: true,
  },
};

/** @param {App} app */
export function attachPresenting({ store, stage, embedded }) {
  store.watch(
    ({ presenting }) => [presenting],
    ({ presenting }) => {
      const { classList } = document.documentElement;
      if (presenting && !embedded) stage.canvas.focus({ preventScroll: true });
      classList.toggle("presenting", presenting);
      classList.toggle("compact", presenting || embedded);
      if (!presenting && document.fullscreenElement) document.exitFullscreen();
      stage.fit();
    },
  );
}
