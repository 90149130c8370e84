/** The page's side of offline use; web/service-worker.js is the other. */

/** @import { Store } from "./store.js" */

const APP = new URL(".", import.meta.url).href;
const REMINDER_MS = 2000;

/** Tells the service worker that this build's files are in use, for as long as the page lives. */
export function holdBuild() {
  for (const folder of [APP, new URL(BUILD.runtime, APP).href]) {
    navigator.locks?.request(folder, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  }
}

/** @param {Store} store */
async function register(store) {
  const { serviceWorker } = navigator;
  let replaced = false;
  serviceWorker.addEventListener("message", ({ data: complete }) => {
    if (complete === APP) {
      store.set({ offline: true });
    } else if (replaced) {
      const action = { label: "Reload", run: () => location.reload() };
      store.set({ notice: { text: "A new version of this page is ready.", action, lasting: true } });
    }
  });
  serviceWorker.addEventListener("controllerchange", () => {
    replaced = true;
    serviceWorker.controller?.postMessage("fill");
  });
  const registration = await serviceWorker.getRegistration(location.href);
  registration?.active?.postMessage("fill");
  // If a request wakes the old worker just as Chromium stops it, the new one is left waiting for minutes.
  if (registration) setInterval(() => registration.waiting?.postMessage("take over"), REMINDER_MS);
  await (await serviceWorker.register("service-worker.js", { updateViaCache: "none" })).update();
}

/** Stores the site once Python has all its files, so that the first answer waits for none of this. @param {Store} store */
export function prepareOffline(store) {
  let started = false;
  store.watch(
    ({ python }) => [python.libraries],
    ({ python }) => {
      if (started || !python.libraries) return;
      started = true;
      // Without a network, a secure origin or storage, the page simply never says that it is ready.
      register(store).catch(() => {});
    },
  );
}
