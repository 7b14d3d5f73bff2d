import type { FileSystem } from "../../../kernel/index.ts";
import { FileTree, type EntryChange } from "../files/tree.ts";
import type { FolderUpdate } from "../protocol.ts";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** A file's content, to which appending is cheap. */
class Pieces {
  size = 0;
  private parts: (Blob | Uint8Array)[] = [];

  constructor(first: Blob | Uint8Array) {
    this.add(first);
  }

  add(part: Blob | Uint8Array): this {
    // Bytes may be a view of Lua's memory.
    this.parts.push(part instanceof Blob ? part : part.slice());
    this.size += part instanceof Blob ? part.size : part.length;
    return this;
  }

  blob(): Blob {
    if (this.parts.length > 1 || !(this.parts[0] instanceof Blob))
      this.parts = [new Blob(this.parts as BlobPart[])];
    return this.parts[0] as Blob;
  }

  /** A File only points to the disk, where storing a change is about to replace it. */
  detach(): void {
    if (this.parts[0] instanceof File) this.parts = [this.bytes()];
  }

  bytes(): Uint8Array {
    const [first] = this.parts;
    if (this.parts.length === 1 && first instanceof Uint8Array) return first.slice();
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(this.blob()));
  }
}

/** The worker's synchronous copy of the working folder. It holds handles, and reads a file only when asked. */
export class FolderMirror implements FileSystem {
  readonly tree = new FileTree<Pieces>();
  private readonly unsent = new Map<string, EntryChange<Pieces>>();
  /** For each path that changed here, the update that carries it, until the page has taken that in. */
  private readonly ahead = new Map<string, number>();
  private serial = 0;

  constructor(private readonly onChange: () => void) {}

  /** Takes the page's changes, except to paths that have changed again here. The page echoes those later. */
  receive({ changes, serial }: FolderUpdate): void {
    for (const [path, carrier] of this.ahead) if (carrier <= serial) this.ahead.delete(path);
    const current = changes.filter(({ path }) => !this.ahead.has(path));
    this.tree.apply(
      current.map(({ path, entry }) => ({
        path,
        entry: entry && { ...entry, content: entry.content && new Pieces(entry.content) },
      })),
    );
  }

  /** What has changed since the last call, if anything. */
  takeUpdate(): FolderUpdate | undefined {
    if (this.unsent.size === 0) return undefined;
    const changes = [...this.unsent.values()].map(({ entry, ...change }) => ({
      ...change,
      entry: entry && { ...entry, content: entry.content?.blob() },
    }));
    this.unsent.clear();
    return { changes, serial: ++this.serial };
  }

  cwd = () => this.tree.cwd();
  home = () => "/";
  stat = (path: string) => this.tree.stat(path);
  list = (folder: string) => this.tree.list(folder);
  makeFolder = (path: string) => this.change(this.tree.makeFolder(path));
  remove = (path: string) => this.change(this.tree.remove(path));
  rename = (from: string, to: string) => this.change(this.tree.rename(from, to));
  write = (path: string, bytes: Uint8Array) => this.change(this.tree.write(path, new Pieces(bytes)));

  append = (path: string, bytes: Uint8Array) => {
    const content = this.stat(path) ? this.tree.read(path).add(bytes) : new Pieces(bytes);
    this.change(this.tree.write(path, content));
  };

  read = (path: string) => {
    const content = this.tree.read(path);
    try {
      return content.bytes();
    } catch (error) {
      throw new Error(`${path}: it was changed or removed while it was being read`, { cause: error });
    }
  };

  private change(changes: EntryChange<Pieces>[]): void {
    for (const { entry } of changes) entry?.content?.detach();
    this.tree.apply(changes);
    for (const change of changes) {
      this.unsent.set(change.path, change);
      this.ahead.set(change.path, this.serial + 1);
    }
    this.onChange();
  }
}
