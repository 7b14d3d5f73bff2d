import { Subject, type Subscription } from "rxjs";
import { messageOf, type FileInfo } from "../../../kernel/index.ts";
import type { FileChange } from "../../../kernel/ui/index.ts";
import type { FolderBackend } from "./backend.ts";
import { parentOf } from "./paths.ts";
import { FileTree, type EntryChange } from "./tree.ts";

export type FileContent = Uint8Array | Blob | string;

export function toBlob(content: FileContent): Blob {
  return new Blob([content as BlobPart]);
}

/** The page's working folder, of which the worker keeps a mirror. */
export class WorkingFolder {
  readonly tree = new FileTree();
  readonly updates$ = new Subject<{ changes: EntryChange[]; origin: FileChange["origin"] }>();
  /** Failures to store what a script wrote, for which nobody is waiting. */
  readonly problems$ = new Subject<string>();

  private backend!: FolderBackend;
  private watching?: Subscription;
  private queue: Promise<unknown> = Promise.resolve();
  /** Paths that a script changed and that are not stored yet. */
  private readonly unsaved = new Set<string>();
  private savePlanned = false;

  /** Whether closing the page now would lose something that a script wrote. */
  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** Shows a backend's files in place of the present ones, which stay where they are kept. */
  use(backend: FolderBackend): Promise<void> {
    return this.inTurn(async () => {
      const loaded = await backend.load();
      const kept = new Set(["/", ...loaded.map(({ path }) => path)]);
      const gone = [...this.tree.entries.keys()].filter((path) => !kept.has(path));
      this.backend = backend;
      this.unsaved.clear();
      this.watching?.unsubscribe();
      this.watching = backend.changes$.subscribe((changes) => {
        this.apply(
          changes.filter(({ path }) => !this.unsaved.has(path)),
          "outside",
        );
      });
      this.apply([...gone.map((path) => ({ path })), ...loaded], "outside");
    });
  }

  setDefaultFolder(path: string): void {
    this.tree.defaultFolder = path;
    this.updates$.next({ changes: [], origin: "page" });
  }

  async read(path: string): Promise<Uint8Array> {
    const content = await this.blob(path);
    try {
      return new Uint8Array(await content.arrayBuffer());
    } catch (error) {
      throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
    }
  }

  blob(path: string): Promise<Blob> {
    return this.inTurn(() => this.tree.read(path));
  }

  stat(path: string): Promise<FileInfo | undefined> {
    return this.inTurn(() => this.tree.stat(path));
  }

  list(folder: string): Promise<FileInfo[]> {
    return this.inTurn(() => this.tree.list(folder));
  }

  write(path: string, content: FileContent): Promise<void> {
    // A File is only a pointer to the disk, and becomes unreadable once the original changes.
    const copy = content instanceof File ? content : toBlob(content);
    return this.change(path, async () =>
      this.tree.write(path, copy instanceof File ? new Blob([await copy.arrayBuffer()]) : copy),
    );
  }

  makeFolder(path: string): Promise<void> {
    return this.change(path, () => this.tree.makeFolder(path));
  }

  remove(path: string): Promise<void> {
    return this.change(path, () => this.tree.remove(path, { recursive: true }));
  }

  rename(from: string, to: string): Promise<void> {
    return this.change(from, () => this.tree.rename(from, to));
  }

  /** Takes in what a script has already done. It is stored as soon as can be, and many changes at a time. */
  accept(changes: EntryChange[]): void {
    const all = [...this.missingParents(changes), ...changes];
    for (const { path } of all) this.unsaved.add(path);
    this.apply(all, "engine");
    if (this.savePlanned) return;
    this.savePlanned = true;
    void this.inTurn(() => this.saveUnsaved());
  }

  /** Resolves once all changes so far are stored, or have failed. */
  settled(): Promise<void> {
    return this.inTurn(() => undefined);
  }

  dispose(): void {
    this.watching?.unsubscribe();
    this.updates$.complete();
  }

  /** The user may have removed a folder while a script was writing into it. */
  private missingParents(changes: EntryChange[]): EntryChange[] {
    const named = new Set(changes.map(({ path }) => path));
    const missing: EntryChange[] = [];
    for (const { path } of changes.filter(({ entry }) => entry)) {
      for (let at = parentOf(path); !this.tree.entries.has(at) && !named.has(at); at = parentOf(at)) {
        named.add(at);
        missing.unshift({ path: at, entry: { modified: Date.now() } });
      }
    }
    return missing;
  }

  private async saveUnsaved(): Promise<void> {
    this.savePlanned = false;
    const all = [...this.unsaved].sort().map((path) => ({ path, entry: this.tree.entries.get(path) }));
    const changes = [...all.filter(({ entry }) => !entry).reverse(), ...all.filter(({ entry }) => entry)];
    try {
      await this.backend.save(changes);
      for (const { path, entry } of changes) {
        if (this.tree.entries.get(path) === entry) this.unsaved.delete(path);
      }
    } catch (error) {
      const what = changes.length === 1 ? changes[0].path : `${changes.length} files`;
      this.problems$.next(
        `${what} could not be stored: ${messageOf(error)}. Download what you need before closing this tab.`,
      );
    }
  }

  private change(path: string, plan: () => EntryChange[] | Promise<EntryChange[]>): Promise<void> {
    return this.inTurn(async () => {
      const changes = await plan();
      try {
        await this.backend.save(changes);
      } catch (error) {
        throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
      }
      if (!this.savePlanned) for (const change of changes) this.unsaved.delete(change.path);
      this.apply(changes, "page");
    });
  }

  private apply(changes: EntryChange[], origin: FileChange["origin"]): void {
    this.tree.apply(changes);
    this.updates$.next({ changes, origin });
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
