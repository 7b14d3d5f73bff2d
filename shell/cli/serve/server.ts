import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { messageOf } from "../../../kernel/index.ts";
import { staysInside } from "../../../kernel/packages/files.ts";
import { causeOf } from "../host/files.ts";

const ADDRESS = "127.0.0.1";
/** The browser keeps the user's files by origin, so the port should be the same each time. */
export const DEFAULT_PORT = 7386;
const PORTS_TO_TRY = 20;
const LOOPBACK = /^(https?:\/\/)?(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

const HEADERS = {
  // Cross-origin isolation, which gives the engine shared memory.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "cross-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
  Vary: "Origin",
};

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".lua": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".zip": "application/zip",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
};

export interface Content {
  /** The file at a relative path, or undefined if there is none. */
  read(path: string): Uint8Array | undefined;
  /** Takes over the requests for certain paths. */
  streams?: Record<string, (response: ServerResponse) => void>;
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "Content-Type": TYPES[".txt"] }).end(`${reason}\n`);
}

function pathOf(pathname: string): string | undefined {
  try {
    const path = decodeURIComponent(pathname.slice(1)).replace(/(^|\/)$/, "$1index.html");
    return staysInside(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

function respond(
  content: Content,
  { method, url = "/", headers }: IncomingMessage,
  response: ServerResponse,
): void {
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  // Otherwise any web site could read these files, by pointing a name of its own at this computer.
  if (!LOOPBACK.test(headers.host ?? ""))
    return refuse(response, 403, "This server answers only as localhost");
  if (headers.origin && LOOPBACK.test(headers.origin))
    response.setHeader("Access-Control-Allow-Origin", headers.origin);
  if (method !== "GET" && method !== "HEAD") return refuse(response, 405, "Method not allowed");

  const [pathname] = url.split("?");
  const path = pathOf(pathname);
  if (path === undefined) return refuse(response, 404, "Not found");
  if (content.streams && Object.hasOwn(content.streams, path)) return content.streams[path](response);
  const bytes = content.read(path);
  if (bytes) {
    const type = TYPES[extname(path).toLowerCase()] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Length": bytes.length }).end(bytes);
  } else if (content.read(`${path}/index.html`)) {
    response.writeHead(302, { Location: `${pathname}/` }).end();
  } else {
    refuse(response, 404, "Not found");
  }
}

function listen(server: Server, port: number): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    server.once("error", resolve);
    server.listen(port, ADDRESS, () => resolve(undefined));
  });
}

/** Serves on loopback, and resolves to the URL. Without a port it takes the first free one from the default. */
export async function startServer(content: Content, port?: number): Promise<string> {
  for (let attempt = 0; ; attempt++) {
    const server = createServer((request, response) => {
      try {
        respond(content, request, response);
      } catch (error) {
        refuse(response, 500, messageOf(error));
      }
    });
    const tried = port ?? (attempt < PORTS_TO_TRY ? DEFAULT_PORT + attempt : 0);
    const error = await listen(server, tried);
    if (!error) return `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`;
    if (port !== undefined || tried === 0) {
      throw new Error(`cannot use port ${tried}: ${causeOf(error)}; choose another with --port`, {
        cause: error,
      });
    }
  }
}
