// Writes charts into their workbooks. Both sides do so before they save, and the page also for its autosave.
import type { Scope } from "retort-workbench";
import type { Part, WorkbookService } from "../../workbook/src/public.ts";
import type { Chart } from "./model/schema.ts";
import type { ChartStore } from "./model/store.ts";
import { toPart } from "./model/stored.ts";

function isStored(part: Part | undefined, data: Uint8Array): boolean {
  const old = part?.data;
  if (!(old instanceof Uint8Array) || old.length !== data.length) return false;
  for (let i = 0; i < data.length; i++) if (old[i] !== data[i]) return false;
  return true;
}

export class Saver {
  private readonly unsaved = new Set<number>();

  constructor(
    private readonly store: ChartStore,
    private readonly workbooks: WorkbookService,
    scope: Scope,
  ) {
    scope.add(workbooks.saving$.subscribe(() => this.save()));
    scope.add(
      store.changes$.subscribe(({ change, before }) => {
        if ("isStored" in change && change.isStored) this.unsaved.delete(change.id);
        else if (change.type === "close") this.forget(before);
        else this.unsaved.add(change.id);
      }),
    );
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  save(): void {
    for (const id of this.unsaved) {
      const chart = this.store.get(id);
      const book = chart?.home && this.workbooks.book(chart.home.book);
      // News of a workbook that a script has made can arrive after its chart.
      if (book || !chart?.home) this.unsaved.delete(id);
      if (!book) continue;
      const part = toPart(chart, book.id);
      if (!isStored(book.parts.get(chart.home!.part), part.data))
        this.workbooks.setPart(book.id, chart.home!.part, part);
    }
  }

  private forget(chart?: Chart): void {
    const home = chart?.home;
    if (home && this.workbooks.book(home.book)?.parts.has(home.part))
      this.workbooks.setPart(home.book, home.part, undefined);
  }
}
