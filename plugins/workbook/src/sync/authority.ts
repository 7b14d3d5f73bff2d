// The page's copy is the true one: changes count in the order in which the page makes or receives them.
import type { Peer, Scope } from "retort-workbench";
import type { Change } from "../model/changes.ts";
import { snapshotLibrary } from "../model/snapshot.ts";
import type { Store } from "../model/store.ts";

export interface Batch {
  changes: Change[];
  /** The run that made them. */
  group?: string;
}

/** Keeps an engine's copy in step with the page's. A new engine starts by saying hello. */
export function serveEngine(store: Store, engine: Peer, scope: Scope): void {
  let connected = false;
  scope.add(
    engine.handle("hello", async () => {
      await store.ready;
      connected = true;
      engine.emit("reset", { changes: snapshotLibrary(store.library) });
    }),
  );
  scope.add(
    engine.handle("batch", ({ changes, group }: Batch) => {
      store.edit("Script", () => store.applyAll("Script", changes), { local: false, group });
    }),
  );
  scope.add(
    store.commits$.subscribe(({ journal, local }) => {
      if (!connected) return;
      if (local) engine.emit("batch", { changes: journal.changes });
      else engine.emit("accepted");
    }),
  );
}
