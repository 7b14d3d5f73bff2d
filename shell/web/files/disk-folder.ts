import { exhaustMap, filter, fromEvent, interval, merge, type Observable } from "rxjs";
import type { FolderBackend } from "./backend.ts";
import { isInside, nameOf, parentOf } from "./paths.ts";
import type { Entry, EntryChange } from "./tree.ts";

const MOST_ENTRIES = 5000;
const POLL_MS = 1500;
/** Left out, as tools' own folders are large and of no use to a script. The browser writes through a .crswap. */
const HIDDEN = /^\.|^node_modules$|\.crswap$/;

type Handle = FileSystemDirectoryHandle | FileSystemFileHandle;

const isAbsence = (error: unknown) => /^(NotFound|TypeMismatch)Error$/.test((error as Error).name);

function ignoreAbsence(error: unknown): undefined {
  if (!isAbsence(error)) throw error;
  return undefined;
}

async function entryOf(handle: Handle): Promise<Entry> {
  if (handle.kind === "directory") return { modified: 0 };
  const content = await handle.getFile();
  return { content, modified: content.lastModified };
}

function stampOf(entry: Entry | undefined): string | undefined {
  return entry && `${entry.modified} ${entry.content?.size}`;
}

/** A folder on the user's computer, through the File System Access API, which has to be asked what has changed. */
export class DiskFolder implements FolderBackend {
  readonly name: string;
  readonly changes$: Observable<EntryChange[]>;
  /** The time and size of each entry, as the working folder last heard of it. */
  private readonly stamps = new Map<string, string>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly root: FileSystemDirectoryHandle) {
    this.name = root.name || "Folder";
    this.changes$ = merge(interval(POLL_MS), fromEvent(window, "focus")).pipe(
      filter(() => !document.hidden),
      // A disk that is away for a moment must not look empty.
      exhaustMap(() => this.load().catch(() => [])),
      filter((changes) => changes.length > 0),
    );
  }

  /** What has changed since the last call. */
  load(): Promise<EntryChange[]> {
    return this.inTurn(async () => {
      const found = new Map<string, Entry>();
      await this.scan(this.root, "", found);
      const isShown = (path: string) => !path.split("/").some((name) => HIDDEN.test(name));
      const gone = [...this.stamps.keys()].filter((path) => !found.has(path) && isShown(path));
      return [...gone, ...found.keys()].flatMap((path) => this.note(path, found.get(path)));
    });
  }

  recheck(path: string): Promise<EntryChange[]> {
    return this.inTurn(async () =>
      this.note(path, await this.fileAt(path).then(entryOf).catch(ignoreAbsence)),
    );
  }

  save(changes: EntryChange[]): Promise<void> {
    return this.inTurn(async () => {
      const written = changes.filter(({ entry }) => entry);
      // What is renamed still lies in its old file, so all is read before anything is changed.
      for (const { entry } of written)
        if (entry!.content) entry!.content = new Blob([await entry!.content.arrayBuffer()]);
      // Removals come last, so that a failure loses nothing, unless the disk may take two names for one.
      const names = written.map(({ path }) => path.toLowerCase());
      const isInTheWay = (path: string) => names.some((name) => name === path || isInside(path, name));
      const removed = changes.filter(({ entry }) => !entry);
      const early = removed.filter(({ path }) => isInTheWay(path.toLowerCase()));
      for (const change of new Set([...early, ...written, ...removed])) await this.store(change);
    });
  }

  private async store({ path, entry }: EntryChange): Promise<void> {
    if (!entry) {
      // Never recursive: the folder may hold what is not shown.
      await this.folderAt(parentOf(path))
        .then((folder) => folder.removeEntry(nameOf(path)))
        .catch(ignoreAbsence);
      this.note(path, undefined);
    } else if (entry.content) {
      const file = await this.fileAt(path, true);
      const stream = await file.createWritable();
      await stream.write(entry.content);
      await stream.close();
      this.note(path, await entryOf(file));
    } else this.note(path, await entryOf(await this.folderAt(path, true)));
  }

  /** Records an entry's state, and returns it as a change if it is news. */
  private note(path: string, entry: Entry | undefined): EntryChange[] {
    const stamp = stampOf(entry);
    if (stamp === this.stamps.get(path)) return [];
    if (stamp === undefined) this.stamps.delete(path);
    else this.stamps.set(path, stamp);
    return [{ path, entry }];
  }

  private async scan(
    folder: FileSystemDirectoryHandle,
    path: string,
    found: Map<string, Entry>,
  ): Promise<void> {
    for await (const handle of folder.values() as AsyncIterable<Handle>) {
      const entry = HIDDEN.test(handle.name) ? undefined : await entryOf(handle).catch(ignoreAbsence);
      if (!entry) continue;
      found.set(`${path}/${handle.name}`, entry);
      if (found.size > MOST_ENTRIES)
        throw new Error(
          `"${this.name}" holds more than ${MOST_ENTRIES} files and folders. Choose a smaller one.`,
        );
      if (handle.kind === "directory") await this.scan(handle, `${path}/${handle.name}`, found);
    }
  }

  private async folderAt(path: string, create = false): Promise<FileSystemDirectoryHandle> {
    if (path === "/") return this.root;
    return (await this.folderAt(parentOf(path), create)).getDirectoryHandle(nameOf(path), { create });
  }

  private async fileAt(path: string, create = false): Promise<FileSystemFileHandle> {
    return (await this.folderAt(parentOf(path), create)).getFileHandle(nameOf(path), { create });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
