import type { Subscription } from "rxjs";
import {
  movedArea,
  shiftArea,
  type RangeRef,
  type SheetRef,
  type WorkbookEvent,
  type WorkbookService,
} from "../../../workbook/src/public.ts";
import type { Cells } from "../model/schema.ts";
import type { ChartStore } from "../model/store.ts";

type Displacement = Extract<WorkbookEvent, { type: "shift" | "moved" }>;

/** What one displacement did to the series's cells, by chart and series. */
interface Memory {
  reversal: string;
  series: Map<string, { before?: Cells; after?: Cells }>;
}

const MOST_REMEMBERED = 1000;

export function rangesOf({ x, y, name }: Cells): RangeRef[] {
  return [x, y, name].filter((range) => range !== undefined);
}

export function isOnSheet(range: SheetRef, { book, sheet }: SheetRef): boolean {
  return range.book === book && range.sheet === sheet;
}

/** Names a displacement, and the one that takes it back. */
function namesOf(event: Displacement): [own: string, reversal: string] {
  const { book, sheet } = event;
  if (event.type === "shift") {
    const place = [book, sheet, event.axis, event.at];
    return [`${place} ${event.count}`, `${place} ${-event.count}`];
  }
  const from = [book, sheet, event.area.top, event.area.left];
  const to = [book, event.to.sheet, event.to.row, event.to.col];
  return [`${from} ${to}`, `${to} ${from}`];
}

function displaced(cells: Cells, event: Displacement): Cells | undefined {
  const [x, y, name] = [cells.x, cells.y, cells.name].map((range) => {
    if (!range || !isOnSheet(range, event)) return range;
    return event.type === "shift" ? shiftArea(range, event) : movedArea(range, event);
  });
  return y && (x || !cells.x) ? { ...cells, x, y, name } : undefined;
}

/**
 * Moves each series's ranges as cells are moved, inserted and deleted on this side. A series whose cells are all
 * deleted keeps its last values. Undo gives back the ranges that were, which no arithmetic could work out.
 */
export function followShifts(store: ChartStore, workbooks: WorkbookService): Subscription {
  const memories: Memory[] = [];
  return workbooks.changes$.subscribe((event) => {
    if ((event.type !== "shift" && event.type !== "moved") || !event.local) return;
    const [own, reversal] = namesOf(event);
    const index = event.reverses ? memories.findLastIndex((memory) => memory.reversal === own) : -1;
    const [undone] = index < 0 ? [] : memories.splice(index, 1);
    const memory: Memory = { reversal, series: new Map() };
    for (const { id, series: all } of store.all()) {
      for (const { key, cells: before } of all) {
        const known = undone?.series.get(`${id} ${key}`);
        const isRestored = known && JSON.stringify(known.after) === JSON.stringify(before);
        const after = isRestored ? known.before : before && displaced(before, event);
        if (before || after) memory.series.set(`${id} ${key}`, { before, after });
        if (isRestored || (before && rangesOf(before).some((range) => isOnSheet(range, event))))
          store.apply({ type: "patch", id, series: key, patch: { cells: after } });
      }
    }
    memories.push(memory);
    memories.splice(0, memories.length - MOST_REMEMBERED);
  });
}
