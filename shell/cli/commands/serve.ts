import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { usageError, type Options } from "../arguments.ts";
import { isFolder } from "../build/folders.ts";
import { liveSite } from "../serve/live-site.ts";
import { startServer, type Content } from "../serve/server.ts";
import { write } from "../stdio.ts";

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw usageError(`--port must be a number from 0 to 65535, not "${text}"`);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function folderContent(folder: string, { dist, plugin }: Options): Content {
  if (dist !== undefined || plugin) throw usageError("a built site cannot take --dist or --plugin");
  if (!isFolder(folder))
    throw new Error(`${folder}: not a folder; to serve a distribution, use --dist ${folder}`);
  return {
    read(path) {
      const isHidden = /(^|\/)\./.test(path);
      return !isHidden && isFile(join(folder, path)) ? readFileSync(join(folder, path)) : undefined;
    },
  };
}

/** Starts the server, which then keeps the process alive. */
export async function serve(folder: string | undefined, options: Options): Promise<void> {
  const { dist, plugin = [] } = options;
  const port = portOf(options.port);
  const reloads = plugin.length > 0 || (dist !== undefined && isFile(dist));
  const content =
    folder === undefined ? await liveSite(dist, plugin, reloads) : folderContent(folder, options);
  write("stdout", `Retort is at ${await startServer(content, port)}\nPress Ctrl+C to stop\n`);
}
