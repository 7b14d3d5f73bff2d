import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 300;
/** Hidden files, editors' backups, libraries and build output. */
const IGNORED = /^\.|~$|^(node_modules|dist)$/;
const MAX_DEPTH = 20;

function stateOf(path: string, depth = 0): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory() || depth > MAX_DEPTH) return `${path} ${stats.mtimeMs} ${stats.size}\n`;
    const names = readdirSync(path).filter((name) => !IGNORED.test(name));
    return names.map((name) => stateOf(join(path, name), depth + 1)).join("");
  } catch {
    // An editor may be replacing the file just now.
    return "";
  }
}

/**
 * Calls `changed` whenever anything under `paths()` differs, and waits for it. Polling, unlike `fs.watch`,
 * outlasts saves that replace a file and works in shared folders.
 */
export async function watch(paths: () => string[], changed: () => Promise<void>): Promise<never> {
  const look = () =>
    paths()
      .map((path) => stateOf(path))
      .join("");
  for (let before = look(); ; await sleep(POLL_MS, undefined, { ref: false })) {
    const now = look();
    if (now === before) continue;
    before = now;
    await changed();
  }
}
