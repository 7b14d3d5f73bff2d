import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { buildSite, loadSiteOptions } from "../../dist/site.js";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The headers that give a page shared memory. */
export const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

function toFileSet(files = {}) {
  return new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]));
}

/** A site's files. `plugins` are ids or folders, added to `distribution`; `files` and `extraFiles` are objects. */
export async function siteFor({ distribution = "minimal", plugins = [], files, extraFiles, settings } = {}) {
  const options = await loadSiteOptions(distribution, plugins);
  const bundled = new Map([...options.files, ...toFileSet(files)]);
  return buildSite({ ...options, ...settings, files: bundled, extraFiles: toFileSet(extraFiles) });
}

/** The origins whose servers have closed. A page may still be fetching ahead as its test ends. */
export const closedOrigins = new Set();

/** Serves files from a sub-path on loopback until the test ends, and resolves to their folder's URL. */
export async function serveFiles(t, files, headers = {}) {
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url.split("?")[0]).replace("/some/site/", "") || "index.html";
    const status = files.has(path) ? 200 : path === "/favicon.ico" ? 204 : 404;
    response.writeHead(status, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      ...headers,
    });
    response.end(files.get(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  closedOrigins.delete(origin);
  t.after(() => {
    closedOrigins.add(origin);
    server.close().closeAllConnections();
  });
  return `${origin}/some/site/`;
}
