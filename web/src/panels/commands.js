/** Every command of the page: those that open a dialog, and the rest. A key runs the first that has it and is enabled. */

/** @import { Command } from "../app/command.js" */
import * as icons from "lucide";
import { PLAYER } from "../app/player.js";
import { switchTheme } from "../app/theme.js";
import { EDITING } from "../editor/commands.js";
import { showCourse } from "./course.js";
import { saveDocument, showExport } from "./export.js";
import { showGallery } from "./gallery.js";
import { showHelp } from "./help.js";
import { showImport } from "./import.js";
import { TURNING } from "./lesson.js";
import { showLessonExport, showLessonShare } from "./lesson-export.js";
import { addToOwnLesson } from "./own-lesson.js";
import { PRESENTING } from "./presenting.js";
import { showShare } from "./share.js";

/** @type {Record<string, Command>} */
export const COMMANDS = {
  ...PRESENTING,
  ...EDITING,
  ...TURNING,
  ...PLAYER,
  learn: { label: "Learn", icon: icons.GraduationCap, run: showCourse },
  addScene: { label: "Add to my lesson", icon: icons.ListPlus, keys: ["A"], run: addToOwnLesson },
  examples: { label: "Examples", icon: icons.Shapes, keys: ["X"], run: showGallery },
  open: { label: "Open", icon: icons.FolderOpen, keys: ["Ctrl+O"], run: (app) => showImport(app) },
  save: { label: "Save as JSON", keys: ["Ctrl+S"], run: saveDocument },
  export: {
    label: "Export",
    icon: icons.Download,
    keys: ["Shift+E"],
    run: (app) => (app.store.state.lesson ? showLessonExport(app, app.store.state.lesson) : showExport(app)),
  },
  share: {
    label: "Share",
    icon: icons.Share2,
    keys: ["S"],
    run: (app) => (app.store.state.lesson ? showLessonShare(app.store.state.lesson) : showShare(app)),
  },
  theme: {
    label: "Dark theme",
    icon: icons.Moon,
    keys: ["Shift+D"],
    run: ({ store }) => switchTheme(store),
    pressed: (state) => state.dark,
  },
  help: { label: "Help and shortcuts", icon: icons.CircleHelp, keys: ["?"], run: () => showHelp(COMMANDS) },
};
