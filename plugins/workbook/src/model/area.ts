export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** Rows and columns count from 0. */
export interface Position {
  row: number;
  col: number;
}

/** A rectangle of cells, with both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A sheet's id is saved with its workbook and survives renaming. A workbook's id lasts until it is closed. */
export interface SheetRef {
  book: string;
  sheet: string;
}

export type CellRef = SheetRef & Position;
export type RangeRef = SheetRef & Area;

export type Axis = "row" | "col";

/** Rows or columns were inserted at `at`, or removed from there if `count` is negative. */
export interface Shift {
  axis: Axis;
  at: number;
  count: number;
}

export const LIMITS = { row: MAX_ROWS, col: MAX_COLUMNS };
export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: MAX_ROWS - 1, right: MAX_COLUMNS - 1 };

export function rowCount({ top, bottom }: Area): number {
  return bottom - top + 1;
}

export function columnCount({ left, right }: Area): number {
  return right - left + 1;
}

export function isOneCell(area: Area): boolean {
  return rowCount(area) === 1 && columnCount(area) === 1;
}

export function areaBetween(a: Position, b: Position = a): Area {
  return {
    top: Math.min(a.row, b.row),
    left: Math.min(a.col, b.col),
    bottom: Math.max(a.row, b.row),
    right: Math.max(a.col, b.col),
  };
}

export function areaAt({ row, col }: Position, rows: number, cols: number): Area {
  return { top: row, left: col, bottom: row + rows - 1, right: col + cols - 1 };
}

/** Only the corners, without whatever else the object holds. */
export function areaOf({ top, left, bottom, right }: Area): Area {
  return { top, left, bottom, right };
}

export function cornerOf({ top, left }: Area): Position {
  return { row: top, col: left };
}

export function contains(area: Area, { row, col }: Position): boolean {
  return row >= area.top && row <= area.bottom && col >= area.left && col <= area.right;
}

export function intersection(a: Area, b: Area): Area | undefined {
  const common = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return common.top <= common.bottom && common.left <= common.right ? common : undefined;
}

/** The first and last row, or column. */
export function spanOf(area: Area, axis: Axis): [first: number, last: number] {
  return axis === "row" ? [area.top, area.bottom] : [area.left, area.right];
}

/** Whole rows, or whole columns. */
export function band(axis: Axis, first: number, last: number): Area {
  return axis === "row"
    ? { ...WHOLE_SHEET, top: first, bottom: last }
    : { ...WHOLE_SHEET, left: first, right: last };
}

/** Whether the area consists of whole rows, or of whole columns. */
export function isBand(area: Area, axis: Axis): boolean {
  return axis === "row" ? columnCount(area) === MAX_COLUMNS : rowCount(area) === MAX_ROWS;
}

export function checkFits(area: Area): void {
  if (!Object.values(areaOf(area)).every((index) => Number.isInteger(index) && index >= 0))
    throw new Error("rows and columns must be whole numbers inside the sheet");
  if (area.bottom >= MAX_ROWS) throw new Error(`a sheet has at most ${MAX_ROWS} rows`);
  if (area.right >= MAX_COLUMNS) throw new Error(`a sheet has at most ${MAX_COLUMNS} columns`);
}

/** Where an area's cells are after a shift. It grows or shrinks with one inside it; undefined if all are gone. */
export function shiftArea<T extends Area>(area: T, { axis, at, count }: Shift): T | undefined {
  const [first, last] = spanOf(area, axis);
  const start = first < at ? first : Math.max(first + count, at);
  const end = Math.min(last < at ? last : Math.max(last + count, at - 1), LIMITS[axis] - 1);
  if (end < start) return undefined;
  return axis === "row" ? { ...area, top: start, bottom: end } : { ...area, left: start, right: end };
}

/** Cells that have been cut and pasted, or dragged, within a workbook. */
export interface Move {
  area: Area;
  to: Position & { sheet: string };
}

/** Where a range on the same sheet is after a move. It goes along only if all of it was moved. */
export function movedArea(range: RangeRef, { area, to }: Move): RangeRef {
  if (!contains(area, cornerOf(range)) || !contains(area, { row: range.bottom, col: range.right }))
    return range;
  const corner = { row: to.row + range.top - area.top, col: to.col + range.left - area.left };
  return { ...range, sheet: to.sheet, ...areaAt(corner, rowCount(range), columnCount(range)) };
}
