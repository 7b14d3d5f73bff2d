import type { Store } from "./database.ts";

/** The shell's own preferences. They are read once, so that drawing never waits for them. */
export class Settings {
  private constructor(
    private readonly store: Store,
    private readonly values: Map<string, unknown>,
  ) {}

  static async load(store: Store): Promise<Settings> {
    return new Settings(store, new Map(await store.entries()));
  }

  get<T>(key: string): T | undefined {
    return this.values.get(key) as T | undefined;
  }

  set(key: string, value: unknown): void {
    this.values.set(key, value);
    this.store.write([[key, value]]).catch(keepForThisVisit);
  }

  /** Changes a value without undoing what another tab has done to it. */
  update<T>(key: string, change: (old: T | undefined) => T): void {
    this.values.set(key, change(this.get(key)));
    this.store.update(key, change).catch(keepForThisVisit);
  }
}

/** A preference that cannot be stored still holds until the tab closes. Full storage is reported for files. */
function keepForThisVisit(): void {}
