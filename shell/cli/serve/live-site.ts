import type { ServerResponse } from "node:http";
import { messageOf } from "../../../kernel/index.ts";
import { buildSite, siteOptions } from "../build/site.ts";
import { loadDistribution } from "../host/distribution.ts";
import { write } from "../stdio.ts";
import type { Content } from "./server.ts";
import { watch } from "./watch.ts";

/** The stream names the present build at once, so a page also follows a server that has been restarted. */
const RELOADER = `let first;
new EventSource("changes").onmessage = ({ data }) => {
  first ??= data;
  if (data !== first) location.reload();
};
`;

/** A built site that was served at this address before has left its service worker in the browser. */
const RETIRING_WORKER = `addEventListener("install", () => skipWaiting());
addEventListener("activate", () => registration.unregister());
`;

/** A distribution's site, held in memory. With `reloads`, a change to its files builds it again and reloads its pages. */
export async function liveSite(
  name: string | undefined,
  plugins: string[],
  reloads: boolean,
): Promise<Content> {
  const pages = new Set<ServerResponse>();
  const extraFiles = new Map([
    ["sw.js", Buffer.from(RETIRING_WORKER)],
    ["reload.js", Buffer.from(RELOADER)],
  ]);

  async function build() {
    const distribution = await loadDistribution(name, plugins);
    const head = reloads ? '<script type="module" src="reload.js"></script>' : "";
    const files = buildSite({ ...siteOptions(distribution), head, extraFiles });
    return { files, inputs: distribution.inputs, event: `data: ${Date.now()}\n\n` };
  }

  let site = await build();

  async function rebuild(): Promise<void> {
    try {
      site = await build();
      write("stdout", "Rebuilt\n");
      for (const page of pages) page.write(site.event);
    } catch (error) {
      write("stderr", `retort: ${messageOf(error)}\nThe last good build is still being served\n`);
    }
  }

  function changes(page: ServerResponse): void {
    page.writeHead(200, { "Content-Type": "text/event-stream" }).write(site.event);
    pages.add(page);
    page.on("close", () => pages.delete(page));
  }

  if (reloads) void watch(() => site.inputs, rebuild);
  return { read: (path) => site.files.get(path), streams: { changes } };
}
