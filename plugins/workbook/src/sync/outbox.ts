import type { Change } from "../model/changes.ts";
import type { CellValue } from "../model/column.ts";
import { Journal } from "../model/journal.ts";

type ListWrite = Change & { type: "write"; values: CellValue[] };

function isOneCell(change: Change | undefined): change is ListWrite {
  return change?.type === "write" && Array.isArray(change.values) && change.values.length === 1;
}

/** Gathers the changes that wait to be sent. Cells written one by one down a column become one write. */
export class Outbox extends Journal {
  /** By column: its last write, which nothing later depends on, and that write's inverse. */
  private readonly growing = new Map<number, { write: ListWrite; inverse: ListWrite }>();

  add({ changes, inverses, revisions }: Journal): void {
    for (const [book, revision] of revisions)
      if (!this.revisions.has(book)) this.revisions.set(book, revision);
    for (const [i, change] of changes.entries()) {
      const [inverse] = inverses[i];
      if (isOneCell(change) && isOneCell(inverse)) {
        this.addCell(change, inverse);
        continue;
      }
      if (change.type !== "restyle") this.growing.clear();
      this.changes.push(change);
      this.inverses.push(inverses[i]);
    }
  }

  private addCell(change: ListWrite, inverse: ListWrite): void {
    const last = this.growing.get(change.col);
    const isSameSheet = last?.write.sheet === change.sheet && last.write.book === change.book;
    if (isSameSheet && change.row === last.write.row + last.write.values.length) {
      last.write.values.push(change.values[0]);
      last.inverse.values.push(inverse.values[0]);
      return;
    }
    const write = { ...change, values: [change.values[0]] };
    this.growing.set(change.col, { write, inverse });
    this.changes.push(write);
    this.inverses.push([inverse]);
  }
}
