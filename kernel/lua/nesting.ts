const MAX_DEPTH = 100;
/** Above this depth a shared table is usual, as with one row given many times, and cannot multiply far. */
const WATCHED_DEPTH = 3;
const MAX_REPEATS = 250_000;

/**
 * Guards the copying of one value. Depth alone does not bound it: sixty tables that each hold the next one twice
 * would take for ever.
 */
export class Nesting {
  private readonly seen = new Set<unknown>();
  private repeats = 0;

  /** Call it for each table or object, with something that identifies it. Depth 0 starts a new value. */
  enter(identity: unknown, depth: number): void {
    if (depth === 0 && this.seen.size > 0) {
      this.seen.clear();
      this.repeats = 0;
    }
    if (depth >= MAX_DEPTH)
      throw new Error(`a table contains itself or is nested more than ${MAX_DEPTH} deep`);
    if (depth < WATCHED_DEPTH) return;
    if (!this.seen.has(identity)) this.seen.add(identity);
    else if (++this.repeats > MAX_REPEATS)
      throw new Error(`a table holds the same inner tables more than ${MAX_REPEATS} times over`);
  }
}
