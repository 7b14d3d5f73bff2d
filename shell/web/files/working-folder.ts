import { Subject, type Subscription } from "rxjs";
import { messageOf, type FileInfo } from "../../../kernel/index.ts";
import type { FileChange } from "../../../kernel/ui/index.ts";
import type { FolderBackend } from "./backend.ts";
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
  /** Paths that a script changed and that are not stored yet, each with its new name if it was renamed. */
  private readonly unsaved = new Map<string, string | undefined>();
  private savePlanned = false;

  /** Whether closing the page now would lose something that a script wrote. */
  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** The name of the folder on the computer, if the files are kept in one. */
  get name(): string | undefined {
    return this.backend.name;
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
    return this.inTurn(async () => {
      const absolute = this.tree.resolve(path);
      const isStored = this.tree.stat(absolute)?.kind === "file" && !this.unsaved.has(absolute);
      const news = (isStored && (await this.backend.recheck?.(absolute))) || [];
      if (news.length > 0 && !this.unsaved.has(absolute)) this.apply(news, "outside");
      return this.tree.read(path);
    });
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
    for (const { path, renamedTo } of changes) this.unsaved.set(path, renamedTo);
    this.apply(changes, "engine");
    this.planSave();
  }

  /** Resolves once all changes so far are stored, or have failed. */
  settled(): Promise<void> {
    return this.inTurn(() => undefined);
  }

  dispose(): void {
    this.watching?.unsubscribe();
    this.updates$.complete();
  }

  private planSave(): void {
    if (this.savePlanned || this.unsaved.size === 0) return;
    this.savePlanned = true;
    void this.inTurn(() => this.saveUnsaved());
  }

  private async saveUnsaved(): Promise<void> {
    this.savePlanned = false;
    const all = [...this.unsaved.keys()].sort().map((path) => {
      return { path, entry: this.tree.entries.get(path), renamedTo: this.unsaved.get(path) };
    });
    const written = all.filter(({ entry }) => entry);
    const removed = all.filter(({ entry }) => !entry).reverse();
    if ((await this.trySave([...written, ...removed])) === undefined) return;

    // One file that does not fit must not hold back the others. An old name goes only once its new one is stored.
    const failures: string[] = [];
    const oldNames = removed.filter(({ renamedTo }) => renamedTo);
    for (const change of [...removed.filter(({ renamedTo }) => !renamedTo), ...written, ...oldNames]) {
      if (!change.entry && change.renamedTo && this.unsaved.has(change.renamedTo)) continue;
      const cause = await this.trySave([change]);
      if (cause !== undefined) failures.push(`${change.path} could not be stored: ${cause}.`);
    }
    const others = failures.length > 1 ? ` Nor could ${failures.length - 1} more.` : "";
    if (failures.length > 0)
      this.problems$.next(
        `${failures[0]}${others} Make room, or download what you need before closing this tab.`,
      );
  }

  /** Resolves to the cause of a failure. */
  private async trySave(changes: EntryChange[]): Promise<string | undefined> {
    try {
      await this.backend.save(changes);
    } catch (error) {
      return messageOf(error);
    }
    for (const { path, entry } of changes)
      if (this.tree.entries.get(path) === entry) this.unsaved.delete(path);
    return undefined;
  }

  private change(path: string, plan: () => EntryChange[] | Promise<EntryChange[]>): Promise<void> {
    return this.inTurn(async () => {
      const changes = await plan();
      const cause = await this.trySave(changes);
      if (cause !== undefined) throw new Error(`${path}: ${cause}`);
      if (!this.savePlanned) for (const change of changes) this.unsaved.delete(change.path);
      this.apply(changes, "page");
      // A removal may have made room for what did not fit before.
      if (changes.some(({ entry }) => !entry)) this.planSave();
    });
  }

  private apply(changes: EntryChange[], origin: FileChange["origin"]): void {
    const { entries } = this.tree;
    const losesFolder = changes.some(
      ({ path, entry }) => !entry && entries.has(path) && !entries.get(path)!.content,
    );
    this.tree.apply(changes);
    // One side may have removed a folder while another was writing into it.
    const restored = this.tree.restoreParents(
      losesFolder ? [...entries.keys()] : changes.map(({ path }) => path),
    );
    for (const { path } of restored) this.unsaved.set(path, undefined);
    if (restored.length > 0) this.planSave();
    this.updates$.next({ changes: [...changes, ...restored], origin });
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
