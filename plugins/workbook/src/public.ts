// What the workbook offers to the engine modules of plugins that depend on it. The page's side is ui/public.ts.
import { token } from "retort-workbench";
import type { RangeRef } from "./model/area.ts";
import type { WorkbookService } from "./model/service.ts";

export { cellName, columnName, formatAddress, parseAddress } from "./model/address.ts";
export {
  MAX_COLUMNS,
  MAX_ROWS,
  columnCount,
  intersection,
  isOneCell,
  movedArea,
  rowCount,
  shiftArea,
} from "./model/area.ts";
export type { Area, CellRef, Move, Position, RangeRef, SheetRef, Shift } from "./model/area.ts";
export { blockOfRows, type Block, type FormattedCell } from "./model/block.ts";
export type { Book, Part } from "./model/book.ts";
export { valueAt, type CellValue, type ColumnData } from "./model/column.ts";
export type { WorkbookEvent } from "./model/events.ts";
export type { Format } from "./model/format.ts";
export { regionAround } from "./model/region.ts";
export type { NewSheet, WorkbookService } from "./model/service.ts";
export { DEFAULT_SIZE, type Sheet } from "./model/sheet.ts";
export { isDateFormat, isoText, parseIsoDate } from "./text/date.ts";

/** The same token serves in the page. */
export const Workbooks = token<WorkbookService>("workbook.workbooks");

/** A Lua Range, as a function receives it. A function that returns one of these returns a Range. */
export interface LuaRange extends RangeRef {
  readonly kind: "Range";
}

export interface LuaWorksheet {
  readonly kind: "Worksheet";
  readonly book: string;
  readonly sheet: string;
}

export interface LuaWorkbook {
  readonly kind: "Workbook";
  readonly book: string;
}

export function isRange(value: unknown): value is LuaRange {
  return (value as LuaRange | undefined)?.kind === "Range";
}
