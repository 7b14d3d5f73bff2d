import { concatMap, type Observable } from "rxjs";
import type { Store } from "../storage/database.ts";
import type { Entry, EntryChange } from "./tree.ts";

/** Where the working folder is kept. */
export interface FolderBackend {
  /** Set for a folder on the computer. */
  readonly name?: string;
  /** Every file and folder. Contents are not read until they are needed. */
  load(): Promise<EntryChange[]>;
  /** Stores changes, in which a new folder comes before what it holds and a removed one after. */
  save(changes: EntryChange[]): Promise<void>;
  /** Looks at one file again, where `changes$` may be late. */
  recheck?(path: string): Promise<EntryChange[]>;
  /** What others have changed, such as another tab. */
  readonly changes$: Observable<EntryChange[]>;
}

/** The folder in the browser's storage: one record for each path. */
export function storedFolder(store: Store): FolderBackend {
  const read = async (path: string) => ({ path, entry: await store.get<Entry>(path) });
  return {
    load: async () => (await store.entries<Entry>()).map(([path, entry]) => ({ path, entry })),
    save: (changes) => store.write(changes.map(({ path, entry }) => [path, entry])),
    changes$: store.changes$.pipe(concatMap((paths) => Promise.all(paths.map(read)))),
  };
}
