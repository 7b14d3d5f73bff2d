import type { UiContext } from "retort-workbench/ui";
import { DRAFT_PREFIX } from "./names.ts";

const VERSION = 1;
/** How long a page that is being reloaded may take to let go of its scripts. */
const HANDOVER_MS = 1500;
const CHARACTERS_PER_MS = 1000;

/** An open script, as it is stored between visits. */
export interface Draft {
  /** Missing until the script is first saved. */
  path?: string;
  name: string;
  /** The text with the user's changes, and what the file held before them. Missing if there are none. */
  unsaved?: { text: string; base: string };
  cursor: number;
  /** Whether its tab was in front. */
  visible: boolean;
}

/** Keeps each open script in storage. A lock marks those of each browser tab, so that another leaves them alone. */
export class Drafts {
  private readonly waiting = new Map<string, () => Draft | undefined>();
  private readonly releases = new Map<string, () => void>();
  private working = false;
  private writing = false;
  private failed = false;

  constructor(private readonly context: UiContext) {
    context.guardUnload(() => this.writing || this.waiting.size > 0);
    context.scope.add(() => {
      if (this.waiting.size > 0) void this.writeWaiting();
      for (const release of this.releases.values()) release();
    });
  }

  /** Ids sort in the order in which scripts were opened. */
  newId(): string {
    const id = `${DRAFT_PREFIX}${Date.now()}-${String(this.releases.size).padStart(4, "0")}-${Math.random().toString(36).slice(2)}`;
    void this.claim(id);
    return id;
  }

  /** The scripts that no other browser tab has open. One stored by a later release is left as it is. */
  async restore(): Promise<[id: string, draft: Draft][]> {
    const { storage } = this.context;
    const ids = (await storage.keys()).filter((key) => key.startsWith(DRAFT_PREFIX)).sort();
    const found = ids.map(async (id): Promise<[string, Draft][]> => {
      const stored = (await this.claim(id)) ? await storage.get<Draft & { version: number }>(id) : undefined;
      return stored?.version === VERSION ? [[id, stored]] : [];
    });
    return (await Promise.all(found)).flat();
  }

  /** Stores a script at once, or just after the write before it. */
  keep(id: string, read: () => Draft | undefined): void {
    this.waiting.set(id, read);
    if (!this.working) void this.writeUntilDone();
  }

  forget(id: string): void {
    this.keep(id, () => undefined);
  }

  private async writeUntilDone(): Promise<void> {
    this.working = true;
    do {
      const characters = await this.writeWaiting();
      // Copying a long text at every key would slow typing.
      await new Promise((resolve) => setTimeout(resolve, characters / CHARACTERS_PER_MS));
    } while (this.waiting.size > 0 && !this.failed);
    this.working = false;
  }

  /** Resolves to the length of the texts that it wrote. */
  private async writeWaiting(): Promise<number> {
    const batch = [...this.waiting].map(([id, read]) => ({ id, read, draft: read() }));
    const values = batch.map(({ id, draft }) => [id, draft && { version: VERSION, ...draft }]);
    this.waiting.clear();
    this.writing = true;
    try {
      await this.context.storage.setAll(Object.fromEntries(values));
      this.failed = false;
    } catch (error) {
      for (const { id, read } of batch) if (!this.waiting.has(id)) this.waiting.set(id, read);
      const message = `Unsaved scripts would not survive a reload: ${(error as Error).message}`;
      if (!this.failed) this.context.notify(message, { kind: "error" });
      this.failed = true;
    }
    this.writing = false;
    return batch.reduce((sum, { draft }) => sum + (draft?.unsaved?.text.length ?? 0), 0);
  }

  private claim(id: string): Promise<boolean> {
    // A page that is not served securely has no locks.
    if (!navigator.locks) return Promise.resolve(true);
    const held = new Promise<void>((release) => this.releases.set(id, release));
    return new Promise((resolve) => {
      const hold = () => {
        resolve(true);
        return held;
      };
      navigator.locks
        .request(
          `${this.context.storage.namespace}:${id}`,
          { signal: AbortSignal.timeout(HANDOVER_MS) },
          hold,
        )
        .catch((error: Error) => resolve(error.name === "SecurityError"));
    });
  }
}
