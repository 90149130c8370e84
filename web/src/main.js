import "./styles/app.css";
import { openAddress } from "./app/opening.js";
import { keepPlaying } from "./app/player.js";
import { Solving } from "./app/solving.js";
import { Store } from "./app/store.js";
import { listenToKeyboard } from "./editor/keyboard.js";
import { listenToPointer } from "./editor/pointer.js";
import { Stage } from "./editor/stage.js";
import { attachEdgePane } from "./panels/edge-pane.js";
import { attachShell } from "./panels/shell.js";
import { byId } from "./panels/widgets.js";

const embedded = false;
const store = new Store();
const solving = new Solving(store);
const stage = new Stage(/** @type {HTMLCanvasElement} */ (byId("canvas")), store, embedded);
const app = { store, solving, stage, embedded };

keepPlaying(store);
attachShell(app);
attachEdgePane(app);
listenToPointer(app);
listenToKeyboard(app);
addEventListener("hashchange", () => openAddress(app));
openAddress(app);
solving.wake();
