// Everything that can happen to a workbook, as plain data. Autosaves hold these: add to them, but alter none.
import type { Area, Axis, Move, Shift } from "./area.ts";
import type { BookProperties, Part } from "./book.ts";
import type { ColumnData } from "./column.ts";
import type { Format } from "./format.ts";
import type { RunList } from "./runs.ts";
import type { Selection } from "./sheet.ts";

/** Cells have changed their addresses. `reverses` marks one that takes an earlier one back, as undo and redo do. */
export type Displacement = (({ type: "shift" } & Shift) | ({ type: "moved" } & Move)) & {
  reverses?: boolean;
};

export type SheetChange = { book: string; sheet: string } & (
  | { type: "write"; row: number; col: number; values: ColumnData }
  | { type: "clear"; area: Area }
  | { type: "unformat"; area: Area }
  | { type: "formats"; row: number; col: number; count: number; runs: RunList<Format> }
  | { type: "restyle"; area: Area; patch: Format }
  | { type: "sizes"; axis: Axis; at: number; count: number; runs: RunList<number> }
  | Displacement
  | { type: "extent"; extent: Record<Axis, number> }
  | { type: "select"; selection: Selection | undefined }
);

export type BookChange = { book: string } & (
  | { type: "addSheet"; sheet: string; name: string; index: number; extent: Record<Axis, number> }
  | { type: "removeSheet"; sheet: string }
  | { type: "renameSheet"; sheet: string; name: string }
  | { type: "moveSheet"; sheet: string; index: number }
  | { type: "part"; name: string; part: Part | undefined }
  | { type: "describe"; properties: Partial<BookProperties> }
);

export type LibraryChange = { book: string } & (
  { type: "open"; number: number } | { type: "close" } | { type: "activate" }
);

export type Change = SheetChange | BookChange | LibraryChange;

const NOT_CONTENT = new Set<Change["type"]>(["select", "describe", "open", "close", "activate"]);

/** Whether the change makes a workbook differ from its file. */
export function isContent(change: Change): boolean {
  return !NOT_CONTENT.has(change.type);
}

/** How far a change advances the revision. Counting cells keeps that the same when writes are merged. */
export function weightOf(change: Change): number {
  if (change.type === "write") return change.values.length;
  return isContent(change) ? 1 : 0;
}
