import { BehaviorSubject } from "rxjs";
import { Scope } from "./disposable.ts";
import { messageOf } from "./errors.ts";
import { activationFiles, readDeclarations, type PluginSource } from "./plugin-source.ts";
import { resolvePlugins } from "./resolve.ts";
import type { Declaration } from "./schema/declarations.ts";

export interface PluginStatus {
  id: string;
  state: "inactive" | "active" | "failed";
  error?: string;
}

export interface PluginEntry {
  readonly source: PluginSource;
  readonly scope: Scope;
  state: PluginStatus["state"];
  error?: string;
  declarations?: Declaration[];
  /** The help that the plugin has added while running. */
  readonly described: Set<Declaration>;
}

/** Knows which plugins are usable and which are active. One that fails is reported, and the others carry on. */
export class PluginRegistry {
  readonly status$: BehaviorSubject<PluginStatus[]>;
  private readonly entries: PluginEntry[];
  private readonly activationOrder: PluginEntry[] = [];

  constructor(
    sources: readonly PluginSource[],
    private readonly start: (entry: PluginEntry) => void,
  ) {
    const { problems } = resolvePlugins(sources.map((source) => source.manifest));
    this.entries = sources.map((source) => {
      const error = problems.get(source.manifest);
      return {
        source,
        scope: new Scope(),
        described: new Set<Declaration>(),
        state: error ? "failed" : "inactive",
        error,
      };
    });
    this.status$ = new BehaviorSubject(this.statuses());
  }

  get usable(): PluginEntry[] {
    return this.entries.filter((entry) => entry.state !== "failed");
  }

  has(id: string): boolean {
    return this.usable.some((entry) => entry.source.manifest.id === id);
  }

  /** Activates a plugin after its dependencies. False if it is not installed; throws if it has failed. */
  activate(id: string): boolean {
    const entry = this.find(id);
    if (!entry) return false;
    if (entry.state === "inactive") {
      // Marked first, so that the plugin can use its own names and services as it starts.
      entry.state = "active";
      try {
        for (const dependency of Object.keys(entry.source.manifest.dependencies)) this.activate(dependency);
        this.start(entry);
        this.activationOrder.push(entry);
      } catch (error) {
        this.fail(entry, error);
      }
      this.status$.next(this.statuses());
    }
    if (entry.state === "failed") throw new Error(entry.error);
    return true;
  }

  declarationsOf(entry: PluginEntry): Declaration[] {
    return (entry.declarations ??= readDeclarations(entry.source));
  }

  /** Fetches, side by side, what activating some plugins and their dependencies will read. */
  async prefetch(wanted: (entry: PluginEntry) => boolean): Promise<void> {
    const entries = new Set(this.usable.filter((entry) => entry.state === "inactive" && wanted(entry)));
    for (const entry of entries) {
      for (const id of Object.keys(entry.source.manifest.dependencies)) {
        const dependency = this.find(id);
        if (dependency?.state === "inactive") entries.add(dependency);
      }
    }
    // A file that cannot be fetched is reported when activation reads it.
    await Promise.allSettled(
      [...entries].map(({ source }) => source.prefetch?.(activationFiles(source.manifest))),
    );
  }

  dispose(): void {
    const all = new Scope();
    for (const entry of this.activationOrder) all.add(entry.scope);
    this.status$.complete();
    all.dispose();
  }

  private find(id: string): PluginEntry | undefined {
    return this.entries.find((entry) => entry.source.manifest.id === id);
  }

  private fail(entry: PluginEntry, error: unknown): void {
    entry.state = "failed";
    entry.error = `The plugin "${entry.source.manifest.id}" could not start: ${messageOf(error)}`;
    try {
      entry.scope.dispose();
    } catch (cleanupError) {
      entry.error += `; cleaning up failed too: ${messageOf(cleanupError)}`;
    }
  }

  private statuses(): PluginStatus[] {
    return this.entries.map(({ source, state, error }) => ({ id: source.manifest.id, state, error }));
  }
}
