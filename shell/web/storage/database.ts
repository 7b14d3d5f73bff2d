import { filter, map, Subject, type Observable } from "rxjs";
import { messageOf } from "../../../kernel/index.ts";

/** The stored format's version, which is also IndexedDB's. docs/workbench.md describes it. */
const FORMAT = 1;
const RECORDS = "records";

/** The records of one owner: "files", "settings" or "plugin:<id>". */
export interface Store {
  get<T>(key: string): Promise<T | undefined>;
  keys(): Promise<string[]>;
  entries<T>(): Promise<[string, T][]>;
  /** All or none. An undefined value deletes its key. */
  write(records: [string, unknown][]): Promise<void>;
  /** Replaces a value with one made from it, with no other tab coming between. */
  update<T>(key: string, change: (old: T | undefined) => T): Promise<void>;
  /** The keys that another tab changes. */
  readonly changes$: Observable<string[]>;
}

export interface Database {
  store(owner: string): Store;
  /** Why nothing is being kept, if that is so. */
  readonly problem?: string;
  /** Removes every record. */
  clear(): Promise<void>;
  close(): void;
}

type Announcement = { owner: string; keys: string[] };

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

function explain(error: unknown): Error {
  const name = (error as DOMException | null)?.name;
  if (name === "QuotaExceededError") return new Error("the browser's storage is full", { cause: error });
  if (name === "VersionError") return new Error("a newer release of Retort has used it", { cause: error });
  return new Error(messageOf(error ?? "the browser refused to store it"), { cause: error });
}

class StoredDatabase implements Database {
  private readonly channel: BroadcastChannel;
  private readonly announcements = new Subject<Announcement>();
  private closed = false;

  constructor(private readonly connection: IDBDatabase) {
    this.channel = new BroadcastChannel(connection.name);
    this.channel.addEventListener("message", ({ data }) => this.announcements.next(data as Announcement));
    // A newer release in another tab must be able to upgrade.
    connection.addEventListener("versionchange", () => connection.close());
  }

  store(owner: string): Store {
    const all = IDBKeyRange.bound([owner], [owner, []]);
    const reader = () => this.connection.transaction(RECORDS).objectStore(RECORDS);
    const keysIn = async (records: IDBObjectStore) =>
      ((await resultOf(records.getAllKeys(all))) as string[][]).map(([, key]) => key);
    return {
      get: async (key) => resultOf(reader().get([owner, key])),
      keys: async () => keysIn(reader()),
      async entries() {
        const records = reader();
        const [keys, values] = await Promise.all([keysIn(records), resultOf(records.getAll(all))]);
        return keys.map((key, i) => [key, values[i]]);
      },
      write: async (changes) => {
        await this.transact((records) => {
          for (const [key, value] of changes) {
            if (value === undefined) records.delete([owner, key]);
            else records.put(value, [owner, key]);
          }
        });
        this.announce({ owner, keys: changes.map(([key]) => key) });
      },
      update: async (key, change) => {
        await this.transact((records) => {
          const old = records.get([owner, key]);
          old.addEventListener("success", () => records.put(change(old.result), [owner, key]));
        });
        this.announce({ owner, keys: [key] });
      },
      changes$: this.announcements.pipe(
        filter((announcement) => announcement.owner === owner),
        map(({ keys }) => keys),
      ),
    };
  }

  async clear(): Promise<void> {
    let removed!: IDBRequest<IDBValidKey[]>;
    await this.transact((records) => {
      removed = records.getAllKeys();
      records.clear();
    });
    for (const [owner, key] of removed.result as string[][]) this.announce({ owner, keys: [key] });
  }

  close(): void {
    this.closed = true;
    this.channel.close();
    this.connection.close();
  }

  private announce(announcement: Announcement): void {
    if (!this.closed) this.channel.postMessage(announcement);
  }

  private transact(work: (records: IDBObjectStore) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.connection.transaction(RECORDS, "readwrite");
      transaction.addEventListener("complete", () => resolve());
      transaction.addEventListener("abort", () => reject(explain(transaction.error)));
      try {
        work(transaction.objectStore(RECORDS));
      } catch (error) {
        reject(explain(error));
        transaction.abort();
      }
    });
  }
}

/** Keeps nothing past its end. It also stands in where the browser gives no storage, as in a sandboxed frame. */
export function memoryDatabase(problem?: string): Database {
  const owners = new Map<string, Map<string, unknown>>();
  return {
    problem,
    clear: async () => owners.clear(),
    close: () => owners.clear(),
    store(owner) {
      const records = owners.get(owner) ?? new Map<string, unknown>();
      owners.set(owner, records);
      return {
        get: async (key) => structuredClone(records.get(key)) as never,
        keys: async () => [...records.keys()].sort(),
        entries: async () => structuredClone([...records]) as never,
        async write(changes) {
          for (const [key, value] of structuredClone(changes)) {
            if (value === undefined) records.delete(key);
            else records.set(key, value);
          }
        },
        update: async (key, change) => void records.set(key, change(records.get(key) as never)),
        changes$: new Subject(),
      };
    },
  };
}

/** All that is kept under a storage key. */
export async function openDatabase(storageKey: string): Promise<Database> {
  try {
    const request = indexedDB.open(`retort:${storageKey}`, FORMAT);
    request.addEventListener("upgradeneeded", () => request.result.createObjectStore(RECORDS));
    return new StoredDatabase(await resultOf(request));
  } catch (error) {
    const cause = explain(error).message;
    return memoryDatabase(
      `The browser's storage cannot be used (${cause}), so work lasts only as long as this tab.`,
    );
  }
}
