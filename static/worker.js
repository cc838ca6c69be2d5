// Serves the newest deployment while online, and the last whole one while offline.
// The build writes RELEASE, with its version and files, above this.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// Several copies of the site can share one origin.
const PREFIX = `recursion-lab ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;
const PATIENCE_MILLISECONDS = 4000;

// Once a page has come from the cache, its files must too, or two versions would mix.
let pageCameFromCache = false;

worker.addEventListener("install", (event) => {
  const requests = RELEASE.files.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(requests))
      .then(() => worker.skipWaiting()),
  );
});

worker.addEventListener("activate", (event) => {
  event.waitUntil(
    caches
      .keys()
      .then((names) => names.filter((name) => name.startsWith(PREFIX) && name !== CACHE))
      .then((stale) => Promise.all(stale.map((name) => caches.delete(name))))
      .then(() => worker.clients.claim()),
  );
});

/**
 * @param {string} file
 * @param {boolean} isPage
 */
async function respond(file, isPage) {
  const cached = await caches.match(file, { cacheName: CACHE });
  if (cached && pageCameFromCache && !isPage) return cached;
  const fresh = fetch(file === "index.html" ? "./" : file, { cache: "no-cache" });
  if (!cached) return fresh;
  /** @type {Promise<undefined>} */
  const patience = new Promise((resolve) => isPage && setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), patience]);
  if (isPage) pageCameFromCache = !response?.ok;
  return response?.ok ? response : cached;
}

worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  const file = address.slice(worker.registration.scope.length) || "index.html";
  if (event.request.method === "GET" && address.startsWith(worker.registration.scope) && RELEASE.files.includes(file)) {
    event.respondWith(respond(file, file === "index.html"));
  }
});
