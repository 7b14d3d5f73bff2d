import type { Subscription } from "rxjs";
import {
  shiftArea,
  type RangeRef,
  type SheetRef,
  type WorkbookService,
} from "../../../workbook/src/public.ts";
import type { Cells } from "../model/schema.ts";
import type { ChartStore } from "../model/store.ts";

export function rangesOf({ x, y, name }: Cells): RangeRef[] {
  return [x, y, name].filter((range) => range !== undefined);
}

export function isOnSheet(range: SheetRef, { book, sheet }: SheetRef): boolean {
  return range.book === book && range.sheet === sheet;
}

/**
 * Moves each series's ranges as rows and columns are inserted and deleted on this side. A series whose cells are
 * all deleted keeps its last values.
 */
export function followShifts(store: ChartStore, workbooks: WorkbookService): Subscription {
  return workbooks.changes$.subscribe((event) => {
    if (event.type !== "shift" || !event.local) return;
    const moved = (range?: RangeRef) => (range && isOnSheet(range, event) ? shiftArea(range, event) : range);
    for (const { id, series: all } of store.all()) {
      for (const { key, cells } of all) {
        if (!cells || !rangesOf(cells).some((range) => isOnSheet(range, event))) continue;
        const [x, y, name] = [cells.x, cells.y, cells.name].map(moved);
        const isWhole = y && (x || !cells.x);
        store.apply({
          type: "patch",
          id,
          series: key,
          patch: { cells: isWhole ? { ...cells, x, y, name } : undefined },
        });
      }
    }
  });
}
