/** Every command of the page: those that open a sheet, and the rest. A key runs the first that has it and is enabled. */

/** @import { Command } from "../app/command.js" */
import * as icons from "lucide";
import { PLAYER } from "../app/player.js";
import { switchTheme } from "../app/theme.js";
import { EDITING } from "../editor/commands.js";
import { saveDocument, showExport } from "./export.js";
import { showGallery } from "./gallery.js";
import { showHelp } from "./help.js";
import { showImport } from "./import.js";
import { PRESENTING } from "./presenting.js";
import { showShare } from "./share.js";

/** @type {Record<string, Command>} */
export const COMMANDS = {
  ...PRESENTING,
  ...EDITING,
  ...PLAYER,
  examples: { label: "Examples", icon: icons.Shapes, keys: ["X"], run: showGallery },
  open: { label: "Open", icon: icons.FolderOpen, keys: ["Ctrl+O"], run: (app) => showImport(app) },
  save: { label: "Save as JSON", keys: ["Ctrl+S"], run: saveDocument },
  export: { label: "Export", icon: icons.Download, keys: ["Shift+E"], run: showExport },
  share: { label: "Share", icon: icons.Share2, keys: ["S"], run: showShare },
  theme: {
    label: "Dark theme",
    icon: icons.Moon,
    keys: ["Shift+D"],
    run: ({ store }) => switchTheme(store),
    pressed: (state) => state.dark,
  },
  help: { label: "Help and shortcuts", icon: icons.CircleHelp, keys: ["?"], run: () => showHelp(COMMANDS) },
};
