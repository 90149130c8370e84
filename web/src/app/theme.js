/** Light or dark: as the link says, else as last chosen, else as the system has it. */

/** @import { Store } from "./store.js" */
import { recall, remember } from "./storage.js";

/** @param {Store} store @param {string | null} linked */
export function followTheme(store, linked) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const chosen = [linked, recall("theme")].find((theme) => theme === "light" || theme === "dark");
    store.set({ dark: chosen ? chosen === "dark" : system.matches });
  };
  apply();
  system.addEventListener("change", apply);
  store.watch(
    ({ dark }) => [dark],
    ({ dark }) => document.documentElement.setAttribute("data-theme", dark ? "dark" : "light"),
  );
}

/** @param {Store} store */
export function switchTheme(store) {
  store.set({ dark: !store.state.dark });
  remember("theme", store.state.dark ? "dark" : "light");
}
