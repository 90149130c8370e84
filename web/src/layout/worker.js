import { arrange } from "./arrange.js";

addEventListener("message", (event) => postMessage(arrange(event.data)));
