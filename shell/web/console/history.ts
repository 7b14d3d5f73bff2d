import type { Settings } from "../storage/settings.ts";

const MOST_ENTRIES = 1000;
const LONGEST_ENTRY = 100_000;

/** The commands of this and earlier visits, and a place among them. */
export class History {
  /** Entries newest first, after the text that was being typed. Unset when not browsing. */
  private trail?: string[];
  private position = 0;

  constructor(private readonly settings: Settings) {}

  add(code: string): void {
    this.rest();
    if (code.trim() === "" || code.length > LONGEST_ENTRY) return;
    this.settings.update<string[]>("history", (old = []) =>
      [...old.filter((entry) => entry !== code), code].slice(-MOST_ENTRIES),
    );
  }

  clear(): void {
    this.rest();
    this.settings.set("history", []);
  }

  get isBrowsing(): boolean {
    return this.trail !== undefined;
  }

  /** The next older (1) or newer (-1) entry that starts with what was typed, if there is one. */
  step(direction: 1 | -1, typed: string): string | undefined {
    const matches = (entry: string) => entry !== typed && entry.startsWith(typed);
    const trail = this.trail ?? [
      typed,
      ...(this.settings.get<string[]>("history") ?? []).filter(matches).reverse(),
    ];
    const entry = trail[this.position + direction];
    if (entry === undefined) return undefined;
    this.position += direction;
    this.trail = this.position > 0 ? trail : undefined;
    return entry;
  }

  /** Ends browsing. */
  rest(): void {
    this.trail = undefined;
    this.position = 0;
  }
}
