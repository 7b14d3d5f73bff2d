import type { FileInfo } from "../../../kernel/index.ts";
import { isInside, nameOf, parentOf, resolvePath } from "./paths.ts";

/** A file, or a folder if it has no content. A Blob crosses to the worker and to storage without being read. */
export interface Entry<Content = Blob> {
  content?: Content;
  modified: number;
}

/** The new state of an absolute path. Without an entry, nothing is there any more. */
export interface EntryChange<Content = Blob> {
  path: string;
  entry?: Entry<Content>;
  renamedTo?: string;
}

const MISSING = "No such file or directory";

function fail(path: string, cause: string): never {
  throw new Error(`${path}: ${cause}`);
}

/**
 * The working folder's entries and rules, shared by the page and the worker. An operation only checks and plans:
 * its changes take effect through `apply`, so that the page can store them first.
 */
export class FileTree<Content extends { size: number } = Blob> {
  readonly entries = new Map<string, Entry<Content>>([["/", { modified: 0 }]]);
  defaultFolder = "/";

  /** The default folder, or the root while that is missing. */
  cwd(): string {
    const entry = this.entries.get(this.defaultFolder);
    return entry && !entry.content ? this.defaultFolder : "/";
  }

  resolve(path: string): string {
    return resolvePath(this.cwd(), path);
  }

  apply(changes: EntryChange<Content>[]): void {
    for (const { path, entry } of changes) {
      if (entry) this.entries.set(path, entry);
      else if (path !== "/") this.entries.delete(path);
    }
  }

  /** Makes the missing folders above those of some absolute paths that exist, and returns them. */
  restoreParents(paths: string[]): EntryChange<Content>[] {
    const restored: EntryChange<Content>[] = [];
    for (const path of paths.filter((candidate) => this.entries.has(candidate))) {
      for (let folder = parentOf(path); !this.entries.has(folder); folder = parentOf(folder)) {
        const entry = { modified: Date.now() };
        this.entries.set(folder, entry);
        restored.push({ path: folder, entry });
      }
    }
    return restored;
  }

  stat(path: string): FileInfo | undefined {
    const absolute = this.resolve(path);
    const entry = this.entries.get(absolute);
    if (!entry) return undefined;
    const { content, modified } = entry;
    return { name: nameOf(absolute), kind: content ? "file" : "folder", size: content?.size ?? 0, modified };
  }

  read(path: string): Content {
    const entry = this.entries.get(this.resolve(path)) ?? fail(path, MISSING);
    return entry.content ?? fail(path, "Is a directory");
  }

  list(folder: string): FileInfo[] {
    const absolute = this.resolve(folder);
    this.expectFolder(absolute, folder);
    const children = this.inside(absolute).filter((path) => parentOf(path) === absolute);
    return children.sort().map((path) => this.stat(path)!);
  }

  write(path: string, content: Content): EntryChange<Content>[] {
    const absolute = this.resolve(path);
    this.expectFolder(parentOf(absolute), path);
    if (this.stat(absolute)?.kind === "folder") fail(path, "Is a directory");
    return [{ path: absolute, entry: { content, modified: Date.now() } }];
  }

  makeFolder(path: string): EntryChange<Content>[] {
    const changes: EntryChange<Content>[] = [];
    let folder = this.resolve(path);
    for (; !this.entries.has(folder); folder = parentOf(folder))
      changes.unshift({ path: folder, entry: { modified: Date.now() } });
    this.expectFolder(folder, path);
    return changes;
  }

  remove(path: string, { recursive = false } = {}): EntryChange<Content>[] {
    const [absolute, ...inside] = this.withContents(path);
    if (inside.length > 0 && !recursive) fail(path, "Directory not empty");
    return [...inside.reverse(), absolute].map((removed) => ({ path: removed }));
  }

  rename(from: string, to: string): EntryChange<Content>[] {
    const moved = this.withContents(from);
    const [source] = moved;
    const target = this.resolve(to);
    if (target === source) return [];
    if (isInside(target, source)) fail(from, "A folder cannot be moved into itself");
    this.expectFolder(parentOf(target), to);
    const replaced = this.stat(target);
    if (replaced && (replaced.kind === "folder" || this.stat(source)?.kind === "folder"))
      fail(to, "File already exists");
    const renamed = (path: string) => target + path.slice(source.length);
    return [
      ...moved.map((path) => ({ path: renamed(path), entry: this.entries.get(path) })),
      ...moved.toReversed().map((path) => ({ path, renamedTo: renamed(path) })),
    ];
  }

  /** An existing path other than the root, then all that is inside it, parents first. */
  private withContents(path: string): string[] {
    const absolute = this.resolve(path);
    if (absolute === "/") fail(path, "The working folder itself cannot be moved or removed");
    const entry = this.entries.get(absolute) ?? fail(path, MISSING);
    return entry.content ? [absolute] : [absolute, ...this.inside(absolute).sort()];
  }

  private inside(folder: string): string[] {
    return [...this.entries.keys()].filter((path) => isInside(path, folder));
  }

  private expectFolder(absolute: string, shown: string): void {
    const entry = this.entries.get(absolute) ?? fail(shown, MISSING);
    if (entry.content) fail(shown, "Not a directory");
  }
}
