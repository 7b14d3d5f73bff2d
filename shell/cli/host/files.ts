import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import { messageOf, type FileInfo, type FileSystem } from "../../../kernel/index.ts";
import { packageFolder } from "./paths.ts";

/** Why a call to the operating system failed, such as "No such file or directory". */
export function causeOf(error: unknown): string {
  const text = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return text ? text[0].toUpperCase() + text.slice(1) : messageOf(error);
}

function infoOf(path: string): FileInfo | undefined {
  if (!fs.existsSync(path)) return undefined;
  const stats = fs.statSync(path);
  const kind = stats.isDirectory() ? "folder" : "file";
  return { name: basename(path), kind, size: stats.size, modified: stats.mtimeMs };
}

function replaceFile(path: string, bytes: Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be swapped for a new file.
  if (old && !old.isFile()) return fs.writeFileSync(path, bytes);
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = old ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.retort-${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { mode: old?.mode, flush: old !== undefined });
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** The disk, with relative paths starting at `folder`. */
export function diskFiles(folder: string): FileSystem {
  function at<T>(path: string, work: (absolute: string) => T): T {
    try {
      return work(resolve(folder, path));
    } catch (error) {
      throw new Error(`${path}: ${causeOf(error)}`, { cause: error });
    }
  }
  return {
    cwd: () => resolve(folder),
    home: () => packageFolder,
    read(path) {
      const { buffer, byteOffset, length } = at(path, (file) => fs.readFileSync(file));
      // Not a Buffer, whose `slice` does not copy.
      return new Uint8Array(buffer, byteOffset, length);
    },
    write: (path, bytes) => at(path, (file) => replaceFile(file, bytes)),
    append: (path, bytes) => at(path, (file) => fs.appendFileSync(file, bytes)),
    stat: (path) => at(path, infoOf),
    list: (path) =>
      at(path, (inside) => fs.readdirSync(inside).flatMap((name) => infoOf(join(inside, name)) ?? [])),
    makeFolder: (path) => void at(path, (inside) => fs.mkdirSync(inside, { recursive: true })),
    remove: (path) =>
      at(path, (item) => (fs.lstatSync(item).isDirectory() ? fs.rmdirSync : fs.unlinkSync)(item)),
    rename: (from, to) => at(from, (item) => fs.renameSync(item, resolve(folder, to))),
  };
}
