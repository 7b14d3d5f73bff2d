import type { Peer } from "retort-workbench";
import type { Change } from "../model/changes.ts";
import { applyAll, type Journal } from "../model/journal.ts";
import { newId, type Store } from "../model/store.ts";
import type { Batch } from "./authority.ts";
import { Outbox } from "./outbox.ts";

const CELL_CHANGES = new Set<Change["type"]>(["write", "clear", "formats", "restyle", "unformat", "sizes"]);

/**
 * The engine's copy. A script's changes take effect at once and are then sent to the page. If the user's changes
 * got there first, the script's are taken back and made again after them, which is the order that the page saw.
 */
export class Replica {
  private outbox?: Outbox;
  /** Sent, and not yet accepted. */
  private unconfirmed: Journal[] = [];
  /** The plugin may be activated in the middle of a run. */
  private group: string | undefined = newId();

  constructor(
    private readonly store: Store,
    private readonly page: Peer,
  ) {
    page.handle("reset", ({ changes }: Batch) => this.reset(changes));
    page.handle("batch", ({ changes }: Batch) => store.isReady && this.receive(changes));
    page.handle("accepted", () => this.unconfirmed.shift() && undefined);
  }

  /** Asks for the page's workbooks. */
  connect(): Promise<void> {
    return this.page.request("hello");
  }

  /** Until the next call, changes are one undo step if `isRunning`, and steps of their own if not. */
  setRunning(isRunning: boolean): void {
    this.flush();
    this.group = isRunning ? newId() : undefined;
  }

  flush(): void {
    const { outbox } = this;
    if (!outbox) return;
    this.outbox = undefined;
    this.unconfirmed.push(outbox);
    this.page.emit("batch", { changes: outbox.changes, group: this.group });
  }

  private reset(changes: Change[]): void {
    if (this.store.isReady) return;
    applyAll(this.store.library, changes);
    this.store.commits$.subscribe(({ journal }) => {
      if (!this.outbox) queueMicrotask(() => this.flush());
      (this.outbox ??= new Outbox()).add(journal);
    });
    this.store.markReady();
    this.store.announce(changes, false);
  }

  private receive(changes: Change[]): void {
    this.flush();
    const { library } = this.store;
    const isIndependent =
      changes.every(({ type }) => type === "select") &&
      this.unconfirmed.every((journal) => journal.changes.every(({ type }) => CELL_CHANGES.has(type)));
    if (!isIndependent) for (const journal of this.unconfirmed.toReversed()) journal.rollBack(library);
    applyAll(library, changes);
    if (!isIndependent)
      this.unconfirmed = this.unconfirmed.map((journal) => applyAll(library, journal.changes));
    this.store.announce(changes, false);
  }
}
