/**
 * Keeps one whole build for offline use. The site builder puts the constant SITE before this script.
 *
 * Every file but the page itself lies in a folder named after its content, so two builds cannot mix.
 * The page comes from the network when there is one, so a new deployment takes over at once. Each
 * folder has a cache, which is deleted once neither this build nor an open page needs it.
 */
/// <reference lib="webworker" />

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const PREFIX = `multipacking ${ROOT} `;
const PAGE_CACHE = `${PREFIX}${SITE.page}`;
/** On a network this slow, the stored page is the better one. */
const PATIENCE_MS = 3000;

/** @param {string} path */
const cacheOf = (path) => (path.includes("/") ? `${PREFIX}${path.split("/")[0]}` : PAGE_CACHE);

/** @param {string} path @param {string} integrity */
async function store(path, integrity) {
  const cache = await caches.open(cacheOf(path));
  if (await cache.match(ROOT + path)) return;
  const response = await fetch(ROOT + path, integrity ? { integrity } : { cache: "no-cache" });
  if (!response.ok) throw new Error(`${path}: status ${response.status}`);
  // Hosts may add to a page, so it has no hash to meet. It must only be of this build.
  if (path === "" && !(await response.clone().text()).includes(SITE.app))
    throw new Error("another build's page");
  await cache.put(ROOT + path, response);
}

const fill = () => Promise.all(Object.entries(SITE.files).map(([path, integrity]) => store(path, integrity)));

async function tidy() {
  if (worker.registration.installing || worker.registration.waiting) return;
  const { held = [] } = await navigator.locks.query();
  const open = held.flatMap(({ name }) => (name?.startsWith(ROOT) ? [name.slice(ROOT.length)] : []));
  const needed = new Set([...Object.keys(SITE.files), ...open].map(cacheOf));
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && !needed.has(name)) await caches.delete(name);
}

/** @param {Request} request */
async function page(request) {
  const stored = await caches.match(ROOT, { cacheName: PAGE_CACHE });
  if (!stored) return fetch(request);
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status < 400 ? response : stored),
    () => stored,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored))]);
}

/** @param {Request} request @param {string} path */
const file = async (request, path) =>
  (await caches.match(ROOT + path, { cacheName: cacheOf(path) })) ?? fetch(request);

worker.addEventListener("install", (event) => event.waitUntil(fill().then(() => worker.skipWaiting())));

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(tidy)));

// Another site of the same origin may have emptied the caches, so they are checked before each promise.
worker.addEventListener("message", (event) => {
  if (event.data === "take over") return event.waitUntil(worker.skipWaiting());
  const report = () => event.source?.postMessage(`${ROOT}${SITE.app}/`);
  event.waitUntil(fill().then(tidy).then(report));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  const [path] = request.url.slice(ROOT.length).split(/[?#]/);
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (path in SITE.files || /^(app|runtime)-\w+\//.test(path)) event.respondWith(file(request, path));
});
