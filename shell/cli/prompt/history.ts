import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { messageOf } from "../../../kernel/index.ts";
import { diskFiles } from "../host/files.ts";
import { write } from "../stdio.ts";

export const HISTORY_SIZE = 1000;
/** The first line of the file. Each further line is one entry, oldest first. */
const HEADER = "-- Retort history, format 1";

const stateFolder = process.env.XDG_STATE_HOME || join(homedir(), ".local", "state");
const file = process.env.RETORT_HISTORY || join(stateFolder, "retort", "history");
let writable = true;

function readEntries(): string[] {
  const lines = existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/) : [];
  const isOtherFormat = lines[0]?.startsWith("-- Retort history") && lines[0] !== HEADER;
  if (isOtherFormat) throw new Error(`${file} was written by a later release`);
  return lines.filter((line) => line !== "" && line !== HEADER);
}

function orWarn<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    writable = false;
    write("stderr", `WARNING: the history cannot be kept: ${messageOf(error)}\n`);
    return undefined;
  }
}

/** Newest first, as readline wants it. */
export function loadHistory(): string[] {
  return orWarn(() => readEntries().reverse()) ?? [];
}

/** Reads the file again before writing it, so that two prompts keep each other's lines. */
export function remember(line: string): void {
  if (!writable || line.trim() === "") return;
  orWarn(() => {
    const entries = readEntries();
    if (entries.at(-1) !== line) entries.push(line);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    diskFiles(".").write(file, Buffer.from([HEADER, ...entries.slice(-HISTORY_SIZE), ""].join("\n")));
  });
}
