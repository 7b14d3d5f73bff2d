import { applyChange } from "./apply.ts";
import type { Library } from "./book.ts";
import type { Change } from "./changes.ts";

/** Changes that were made together, with what takes each one back. */
export class Journal {
  readonly changes: Change[] = [];
  readonly inverses: Change[][] = [];
  /** Each touched workbook's revision before the first change. */
  readonly revisions = new Map<string, number | undefined>();

  apply(library: Library, change: Change): void {
    if (!this.revisions.has(change.book))
      this.revisions.set(change.book, library.books.get(change.book)?.revision);
    this.inverses.push(applyChange(library, change));
    this.changes.push(change);
  }

  /** What takes all of it back, in the order to apply. */
  inverse(): Change[] {
    return this.inverses.toReversed().flat();
  }

  /** Leaves the library exactly as it was. */
  rollBack(library: Library): void {
    for (const change of this.inverse()) applyChange(library, change);
    for (const [id, revision] of this.revisions) {
      const book = library.books.get(id);
      if (book && revision !== undefined) book.revision = revision;
    }
  }
}

export function applyAll(library: Library, changes: readonly Change[]): Journal {
  const journal = new Journal();
  for (const change of changes) journal.apply(library, change);
  return journal;
}
