import "./styles/app.css";
import { openAddress, openEntry } from "./app/address.js";
import { Autosave } from "./app/autosave.js";
import { fieldsOf } from "./app/linked.js";
import { holdBuild, prepareOffline } from "./app/offline.js";
import { keepPlaying } from "./app/player.js";
import { Solving } from "./app/solving.js";
import { Store } from "./app/store.js";
import { followTheme } from "./app/theme.js";
import { listenToKeyboard } from "./editor/keyboard.js";
import { listenToPointer } from "./editor/pointer.js";
import { Stage } from "./editor/stage.js";
import { COMMANDS } from "./panels/commands.js";
import { attachEdgePane } from "./panels/edge-pane.js";
import { behaveAsEmbed } from "./panels/embed.js";
import { attachHeader } from "./panels/header.js";
import { attachLesson } from "./panels/lesson.js";
import { attachPresenting } from "./panels/presenting.js";
import { attachShell } from "./panels/shell.js";
import { listenToTransfers } from "./panels/transfer.js";
import { viewOf } from "./views/index.js";
import { byId } from "./widgets/controls.js";

const asksForEmbed = () => fieldsOf(location.hash).get("embed") === "1";
const embedded = asksForEmbed();
for (const name of ["embed", "compact"]) document.documentElement.classList.toggle(name, embedded);

byId("not-started").hidden ||= !document.documentElement.classList.contains("failed");

const store = new Store();
const solving = new Solving(store, (state) => viewOf(state).request?.(state));
if (!embedded) solving.wake();
followTheme(store, fieldsOf(location.hash).get("theme"));
const stage = new Stage(/** @type {HTMLCanvasElement} */ (byId("canvas")), store, embedded);
const app = { store, solving, stage, autosave: new Autosave(store), embedded };

keepPlaying(store);
attachLesson(app);
attachShell(app);
attachPresenting(app);
attachEdgePane(app);
listenToPointer(app);
listenToKeyboard(app, COMMANDS);
holdBuild();
addEventListener("hashchange", () => (asksForEmbed() === embedded ? openAddress(app) : location.reload()));
addEventListener("popstate", () => openEntry(app));
openAddress(app);
if (embedded) {
  behaveAsEmbed(app);
} else {
  attachHeader(app);
  listenToTransfers(app);
  prepareOffline(store);
}
dispatchEvent(new Event("started"));
