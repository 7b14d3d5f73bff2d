// Keeps a built site usable offline. The network comes first, so a visit with a connection gets the newest build.
//
// A new build's worker does not take over open pages, because in Chromium a page that is starting its engine at that
// moment hangs. It only fills the cache, from which whichever worker is active serves the newest whole build.

export {};

/** The hash of each of a build's files, by its path. */
type Hashes = Record<string, string>;

/** This worker's own build. `retort build` puts it before this code. */
declare const FILES: Hashes;

// The DOM's types, which the rest of the shell needs, leave out a service worker's.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = globalThis as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE = `retort:${scope}`;
/** The key of the newest whole build's hashes. Workers of earlier releases read it too, so its form must stay. */
const INDEX = `${scope}sw.js?index-1`;
/** Where a later build may have files that this one has not. */
const OWN_FOLDERS = /^(runtime|plugins|files)\//;
const DOWNLOADS_AT_ONCE = 4;
/** How long a server may stay silent before the kept files are used, and then for how long it is left alone. */
const SILENCE_MS = 4000;
const REST_MS = 30_000;
let restingUntil = 0;

const urlOf = (path: string) => scope + path.split("/").map(encodeURIComponent).join("/");
/** With the hash in the key, a new build fetches only what has changed and never disturbs the one in use. */
const keyOf = (path: string, hashes: Hashes) => new URL(`${urlOf(path)}?${hashes[path]}`).href;

async function keepBuild(): Promise<void> {
  const cache = await caches.open(CACHE);
  const waiting = Object.keys(FILES);
  async function download(): Promise<void> {
    for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
      if (await cache.match(keyOf(path, FILES))) continue;
      const response = await fetch(urlOf(path), { cache: "no-cache" });
      if (!response.ok) throw new Error(`${path}: the server answered ${response.status}`);
      // A copy, because a response that was redirected cannot answer a navigation.
      const headers = new Headers(response.headers);
      headers.delete("Vary");
      await cache.put(keyOf(path, FILES), new Response(response.body, { headers }));
    }
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
  await cache.put(INDEX, Response.json(FILES));

  const wanted = new Set([INDEX, ...Object.keys(FILES).map((path) => keyOf(path, FILES))]);
  for (const key of await cache.keys()) if (!wanted.has(key.url)) await cache.delete(key);
}

async function keptFile(path: string): Promise<Response | undefined> {
  const cache = await caches.open(CACHE);
  const hashes = (await (await cache.match(INDEX))?.json()) as Hashes | undefined;
  return hashes && cache.match(keyOf(path, hashes));
}

async function answer(request: Request, path: string): Promise<Response> {
  const kept = await keptFile(path).catch(() => undefined);
  if (!kept) return fetch(request);
  if (Date.now() < restingUntil) return kept;
  const fresh = fetch(new Request(request, { cache: "no-cache" })).catch(() => undefined);
  const silence = new Promise<"silent">((resolve) => setTimeout(resolve, SILENCE_MS, "silent"));
  const response = await Promise.race([fresh, silence]);
  if (response !== "silent") return response && response.status < 404 ? response : kept;
  restingUntil = Date.now() + REST_MS;
  return kept;
}

/** The path of the site's file that a URL names. Whatever else the host keeps beside the site is left alone. */
function pathOf(url: string): string | undefined {
  if (!url.startsWith(scope)) return undefined;
  try {
    const path = decodeURIComponent(url.slice(scope.length).replace(/[?#].*/, "")) || "index.html";
    return Object.hasOwn(FILES, path) || OWN_FOLDERS.test(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

worker.addEventListener("install", (event) => event.waitUntil(keepBuild()));
// So that the first visit, too, outlasts its connection.
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const path = event.request.method === "GET" ? pathOf(event.request.url) : undefined;
  if (path !== undefined) event.respondWith(answer(event.request, path));
});
