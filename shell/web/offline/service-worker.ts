// Keeps a built site usable offline. The network comes first, so a visit with a connection gets the newest build.

export {};

/** The hash of each of the build's files, by its path. `retort build` puts it before this code. */
declare const FILES: Record<string, string>;

// The DOM's types, which the rest of the shell needs, leave out a service worker's.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = globalThis as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE = `retort:${scope}`;
const DOWNLOADS_AT_ONCE = 4;
/** How long a server may stay silent before the kept files are used, and then for how long it is left alone. */
const SILENCE_MS = 4000;
const REST_MS = 30_000;
let restingUntil = 0;

const urlOf = (path: string) => scope + path.split("/").map(encodeURIComponent).join("/");
/** With the hash in the key, a new build fetches only what has changed and never disturbs the one in use. */
const keyOf = (path: string) => new URL(`${urlOf(path)}?${FILES[path]}`).href;

async function keepAll(): Promise<void> {
  const cache = await caches.open(CACHE);
  const waiting = Object.keys(FILES);
  async function download(): Promise<void> {
    for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
      if (await cache.match(keyOf(path))) continue;
      const response = await fetch(urlOf(path), { cache: "no-cache" });
      if (!response.ok) throw new Error(`${path}: the server answered ${response.status}`);
      // A copy, because a response that was redirected cannot answer a navigation.
      const headers = new Headers(response.headers);
      headers.delete("Vary");
      await cache.put(keyOf(path), new Response(response.body, { headers }));
    }
  }
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
  await worker.skipWaiting();
}

async function dropOtherBuilds(): Promise<void> {
  const cache = await caches.open(CACHE);
  const wanted = new Set(Object.keys(FILES).map(keyOf));
  for (const key of await cache.keys()) if (!wanted.has(key.url)) await cache.delete(key);
  await worker.clients.claim();
}

async function answer(request: Request, path: string): Promise<Response> {
  const kept = await caches.match(keyOf(path), { cacheName: CACHE });
  if (kept && Date.now() < restingUntil) return kept;
  const fresh = fetch(new Request(request, { cache: "no-cache" }));
  if (!kept) return fresh;
  const silence = new Promise<"silent">((resolve) => setTimeout(resolve, SILENCE_MS, "silent"));
  const response = await Promise.race([fresh.catch(() => undefined), silence]);
  if (response !== "silent") return response && response.status < 404 ? response : kept;
  restingUntil = Date.now() + REST_MS;
  return kept;
}

/** The path of the build's file that a URL names, if it names one. */
function pathOf(url: string): string | undefined {
  if (!url.startsWith(scope)) return undefined;
  try {
    const path = decodeURIComponent(url.slice(scope.length).replace(/[?#].*/, "")) || "index.html";
    return Object.hasOwn(FILES, path) ? path : undefined;
  } catch {
    return undefined;
  }
}

worker.addEventListener("install", (event) => event.waitUntil(keepAll()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener("fetch", (event) => {
  const path = event.request.method === "GET" ? pathOf(event.request.url) : undefined;
  if (path !== undefined) event.respondWith(answer(event.request, path));
});
