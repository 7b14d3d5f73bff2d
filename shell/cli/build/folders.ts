import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

/** Files by their paths, which are relative and use forward slashes. */
export type FileSet = Map<string, Uint8Array>;

export function isFolder(path: string): boolean {
  if (!existsSync(path)) throw new Error(`${path}: No such file or directory`);
  return statSync(path).isDirectory();
}

/** A folder's files in order of name, or a single file, each with its name inside the folder. None is hidden. */
export function listFiles(path: string): { name: string; file: string }[] {
  if (!isFolder(path)) return [{ name: basename(path), file: path }];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => ({ name: name.replaceAll(sep, "/"), file: join(path, name) }))
    .filter(({ name, file }) => !/(^|\/)\./.test(name) && !isFolder(file));
}

export function readFolder(folder: string): FileSet {
  return new Map(listFiles(folder).map(({ name, file }) => [name, readFileSync(file)]));
}

/** A short name that changes whenever one of the files' paths or bytes does. */
export function fingerprint(files: Iterable<[string, Uint8Array]>): string {
  const hash = createHash("sha256");
  for (const [path, bytes] of files) hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest("hex").slice(0, 12);
}

/** Replaces a folder's whole content. */
export function replaceFolder(folder: string, files: FileSet): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}
