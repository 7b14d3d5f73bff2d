// Each shown workbook has a slot in the browser's storage: a snapshot, then the changes since. A tab holds a lock on
// the slots that it writes, so another tab leaves them alone, and takes them over once the first has gone.
import { messageOf, type Disposable } from "retort-workbench";
import type { UiContext } from "retort-workbench/ui";
import { applyChange } from "../src/model/apply.ts";
import type { Book } from "../src/model/book.ts";
import { isContent, weightOf, type Change } from "../src/model/changes.ts";
import { snapshotBook } from "../src/model/snapshot.ts";
import { newId, type Commit, type Store } from "../src/model/store.ts";
import { counted } from "./controller.ts";

const VERSION = 1;
const DELAY_MS = 400;
const RETRY_MS = 5000;
/** A tab that is being reloaded lets go of its locks within this time. */
const LOCK_WAIT_MS = 700;
const MAX_RECORDS = 300;
const FEWEST_CELLS_TO_COMPACT = 200_000;
const ACTIVE_KEY = "active";

/** Stored under `book/<slot>/<n>`. Record 0 is the snapshot. */
interface StoredRecord {
  version: number;
  changes: Change[];
}

interface Slot {
  name: string;
  records: number;
  /** Cells in the snapshot, and in the records after it. */
  baseCells: number;
  laterCells: number;
  /** Undefined when the next write must be a snapshot. */
  pending?: Change[];
  release(): void;
}

const keyOf = (slot: string, record: number) => `book/${slot}/${record}`;
const cellsIn = (changes: Change[]) => changes.reduce((sum, change) => sum + weightOf(change), 0);

function isWorthKeeping(book: Book | undefined): book is Book {
  return book !== undefined && !book.hidden && (book.modified || book.path !== undefined);
}

export class Autosave {
  /** By workbook. */
  private readonly slots = new Map<string, Slot>();
  private readonly touched = new Set<string>();
  /** Counts changes to content, and how many of them are stored. */
  private edits = 0;
  private storedEdits = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<void> = Promise.resolve();
  private warning?: Disposable;

  constructor(
    private readonly context: UiContext,
    private readonly store: Store,
  ) {}

  /** Reopens the stored workbooks that no other tab has open, and stores every change from then on. */
  async start(): Promise<void> {
    const { scope, storage } = this.context;
    await this.restoreAll().catch((error: unknown) => {
      this.context.notify(`The autosaved workbooks could not be read: ${messageOf(error)}`, {
        kind: "error",
      });
    });
    scope.add(this.store.commits$.subscribe((commit) => this.note(commit)));
    scope.add(storage.changes$.subscribe((key) => this.onOtherTab(key)));
    this.context.guardUnload(() => this.storedEdits < this.edits && this.store.books().some(isAtRisk));
    const flush = () => this.flush();
    document.addEventListener("visibilitychange", flush);
    scope.add(() => {
      document.removeEventListener("visibilitychange", flush);
      this.flush();
      void this.writing.then(() => this.slots.forEach((slot) => slot.release()));
    });
  }

  /** Resolves to the function that lets go, or to nothing if another tab holds the slot. */
  private lock(slot: string): Promise<(() => void) | undefined> {
    if (!navigator.locks) return Promise.resolve(() => undefined);
    return new Promise((resolve) => {
      const hold = () => new Promise<void>((release) => resolve(release));
      navigator.locks
        .request(
          `${this.context.storage.namespace}:${slot}`,
          { signal: AbortSignal.timeout(LOCK_WAIT_MS) },
          hold,
        )
        // Where locks are forbidden, as in a sandboxed frame, carry on without them.
        .catch((error: Error) => resolve(/Timeout|Abort/.test(error.name) ? undefined : () => undefined));
    });
  }

  private async restoreAll(): Promise<void> {
    const { storage } = this.context;
    const names = (await storage.keys()).flatMap((key) => /^book\/(\w+)\/0$/.exec(key)?.[1] ?? []);
    const releases = await Promise.all(names.map((name) => this.lock(name)));
    const active = await storage.get<string>(ACTIVE_KEY);
    for (const [i, name] of names.entries()) {
      const release = releases[i];
      const book = release && (await this.restore(name, release));
      if (book && name === active) this.store.library.activeBook = book.id;
    }
    const elsewhere = releases.filter((release) => !release).length;
    if (elsewhere > 0)
      this.context.notify(
        `Another tab has ${counted(elsewhere, "workbook")} open, which this one leaves alone.`,
      );
  }

  private async restore(name: string, release: () => void): Promise<Book | undefined> {
    const { library } = this.store;
    const id = newId();
    const slot: Slot = { name, records: 0, baseCells: 0, laterCells: 0, pending: [], release };
    try {
      for (
        let record;
        (record = await this.context.storage.get<StoredRecord>(keyOf(name, slot.records)));
        slot.records++
      ) {
        if (record.version > VERSION) throw new Error("it was stored by a newer Retort");
        for (const change of record.changes) applyChange(library, { ...change, book: id });
        slot[slot.records === 0 ? "baseCells" : "laterCells"] += cellsIn(record.changes);
      }
      if (slot.records > 0 && !this.store.book(id)?.current) throw new Error("it is damaged");
    } catch (error) {
      library.books.delete(id);
      const message = `An autosaved workbook is kept but cannot be opened: ${messageOf(error)}`;
      this.context.notify(message, { kind: "error" });
    }
    const book = this.store.book(id);
    if (!book) return void release();
    const taken = this.store.books().flatMap((other) => (other === book ? [] : other.number));
    if (taken.includes(book.number)) book.number = Math.max(...taken) + 1;
    this.slots.set(id, slot);
    return book;
  }

  /** Only without locks can two tabs have one slot. The one that did not write moves to a slot of its own. */
  private onOtherTab(key: string): void {
    for (const [id, slot] of this.slots) {
      if (!key.startsWith(`book/${slot.name}/`)) continue;
      this.slots.delete(id);
      slot.release();
      if (this.edits === 0) continue;
      this.touched.add(id);
      this.schedule(DELAY_MS);
    }
  }

  private note({ journal }: Commit): void {
    for (const change of journal.changes) {
      this.touched.add(change.book);
      if (isContent(change)) this.edits++;
      const slot = this.slots.get(change.book);
      if (!slot?.pending || change.type === "activate") continue;
      const last = slot.pending.at(-1);
      if (change.type === "select" && last?.type === "select" && last.sheet === change.sheet)
        slot.pending.pop();
      if (change.type === "close") slot.pending = undefined;
      else slot.pending.push(change);
    }
    this.schedule(DELAY_MS);
  }

  private schedule(delay: number): void {
    this.timer ??= setTimeout(() => this.flush(), delay);
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.writing.then(() => this.write());
  }

  private async write(): Promise<void> {
    const { edits } = this;
    const touched = [...this.touched];
    this.touched.clear();
    // One at a time, so that a workbook too large to store does not hold up the others.
    const failures: unknown[] = [];
    for (const id of touched) {
      await this.writeBook(id).catch((error: unknown) => {
        this.touched.add(id);
        failures.push(error);
      });
    }
    if (failures.length > 0) return this.warn(failures[0]);
    this.storedEdits = edits;
    this.warning?.dispose();
    this.warning = undefined;
  }

  private async writeBook(id: string): Promise<void> {
    if (!this.slots.has(id)) {
      if (!isWorthKeeping(this.store.book(id))) return;
      const name = newId();
      const release = (await this.lock(name)) ?? (() => undefined);
      this.slots.set(id, { name, records: 0, baseCells: 0, laterCells: 0, release });
    }
    const slot = this.slots.get(id)!;
    const book = this.store.book(id);
    const isLong =
      slot.records >= MAX_RECORDS || slot.laterCells > Math.max(slot.baseCells, FEWEST_CELLS_TO_COMPACT);
    const later = book && !isLong ? slot.pending : undefined;
    const changes = later ?? (book ? snapshotBook(book) : []);
    const index = later ? slot.records : 0;

    const values: Record<string, StoredRecord | string | undefined> = {};
    for (let old = index; old < slot.records; old++) values[keyOf(slot.name, old)] = undefined;
    if (changes.length > 0) values[keyOf(slot.name, index)] = { version: VERSION, changes };
    if (book && book === this.store.shownBook()) values[ACTIVE_KEY] = slot.name;
    slot.pending = [];
    try {
      await this.context.storage.setAll(values);
    } catch (error) {
      // A snapshot needs room for a second copy, so a failed record is tried again as a record.
      slot.pending = later && slot.pending ? [...later, ...slot.pending] : undefined;
      throw error;
    }
    slot.records = changes.length > 0 ? index + 1 : index;
    if (later) slot.laterCells += cellsIn(changes);
    else Object.assign(slot, { baseCells: cellsIn(changes), laterCells: 0 });
    if (book) return;
    slot.release();
    this.slots.delete(id);
  }

  private warn(error: unknown): void {
    this.schedule(RETRY_MS);
    if (this.warning) return;
    const { commands } = this.context;
    const notice = this.context.notify(
      `Autosave has failed (${messageOf(error)}). Download your workbooks, or delete files to make room.`,
      { kind: "error", actions: [{ label: "Download", run: () => commands.execute("workbook.download") }] },
    );
    const status = this.context.status({
      content: "Not autosaved",
      tooltip: messageOf(error),
      command: "workbook.download",
    });
    this.warning = { dispose: () => [notice, status].forEach((shown) => shown.dispose()) };
  }
}

function isAtRisk(book: Book): boolean {
  return book.modified && !book.hidden;
}
