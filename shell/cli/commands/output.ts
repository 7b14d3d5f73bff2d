import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { staysInside } from "../../../kernel/packages/files.ts";
import { isFolder, type FileSet } from "../build/folders.ts";
import { readJsonFile } from "../host/json.ts";

/** Lists what a build wrote, so that the next one removes that and nothing else. */
const RECORD = ".retort-build.json";
const FORMAT = 1;

function earlierFiles(folder: string): string[] {
  const record = join(folder, RECORD);
  if (!existsSync(record)) return [];
  const { format, files } = readJsonFile(record) as { format?: unknown; files?: unknown };
  if (format !== FORMAT)
    throw new Error(`${folder} was built by a later release of Retort; remove it, or choose another --out`);
  return Array.isArray(files) ? files.filter((path) => typeof path === "string" && staysInside(path)) : [];
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = dirname(path); parent !== "."; parent = dirname(parent)) {
    const inside = join(folder, parent);
    if (existsSync(inside) && readdirSync(inside).length === 0) rmdirSync(inside);
  }
}

/** Writes a build into a folder, in place of an earlier build. The user's own files there are never touched. */
export function writeOutput(folder: string, files: FileSet): void {
  if (existsSync(folder) && !isFolder(folder)) throw new Error(`${folder}: not a folder`);
  const earlier = new Set(earlierFiles(folder));
  const clash = [...files.keys()].find((path) => !earlier.has(path) && existsSync(join(folder, path)));
  if (clash) {
    throw new Error(`${join(folder, clash)} was not written by a build; remove it, or choose another --out`);
  }
  for (const path of earlier) if (!files.has(path)) removeWithEmptyFolders(folder, path);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, RECORD), JSON.stringify({ format: FORMAT, files: [...files.keys()] }));
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}

export function totalBytes(files: FileSet): number {
  return [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
}

/** Such as "12 files, 340 kB". */
export function describeFiles(files: FileSet): string {
  return `${files.size} files, ${Math.ceil(totalBytes(files) / 1000).toLocaleString("en")} kB`;
}
