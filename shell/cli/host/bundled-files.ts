import { basename, dirname, relative, resolve, sep } from "node:path";
import type { FileInfo, FileSystem } from "../../../kernel/index.ts";

/** Shows a distribution's files in the working folder without writing them there. A real file comes first. */
export function withBundledFiles(disk: FileSystem, bundled: Map<string, () => Uint8Array>): FileSystem {
  if (bundled.size === 0) return disk;
  const keyOf = (path: string) => relative(disk.cwd(), resolve(disk.cwd(), path)).replaceAll(sep, "/");
  const readerOf = (path: string) => (disk.stat(path) ? undefined : bundled.get(keyOf(path)));

  function namesIn(folder: string): Set<string> {
    const prefix = keyOf(folder) && `${keyOf(folder)}/`;
    const inside = [...bundled.keys()].filter((key) => key.startsWith(prefix));
    return new Set(inside.map((key) => key.slice(prefix.length).split("/")[0]));
  }

  function stat(path: string): FileInfo | undefined {
    const info = { name: basename(path), size: 0, modified: 0 };
    const read = readerOf(path);
    if (read) return { ...info, kind: "file", size: read().length };
    return disk.stat(path) ?? (namesIn(path).size > 0 ? { ...info, kind: "folder" } : undefined);
  }

  /** A bundled folder becomes real when something is written in it. */
  function prepare(path: string): string {
    if (namesIn(dirname(path)).size > 0) disk.makeFolder(dirname(path));
    return path;
  }

  return {
    ...disk,
    stat,
    read: (path) => readerOf(path)?.() ?? disk.read(path),
    write: (path, bytes) => disk.write(prepare(path), bytes),
    append(path, bytes) {
      const read = readerOf(path);
      disk.append(prepare(path), read ? Buffer.concat([read(), bytes]) : bytes);
    },
    list(folder) {
      const names = namesIn(folder);
      if (names.size === 0 || disk.stat(folder)) for (const { name } of disk.list(folder)) names.add(name);
      return [...names].sort().flatMap((name) => stat(`${folder}/${name}`) ?? []);
    },
  };
}
