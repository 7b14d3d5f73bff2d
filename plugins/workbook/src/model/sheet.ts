import { isBand, type Area, type Axis, type Position } from "./area.ts";
import { Column, type CellValue, type ColumnData } from "./column.ts";
import { PLAIN, type Format } from "./format.ts";
import { Runs } from "./runs.ts";

export const DEFAULT_EXTENT = { row: 1000, col: 100 };
/** In pixels. A stored size of 0 means this one. */
export const DEFAULT_SIZE = { row: 22, col: 88 };
export const MAX_SIZE = 2000;
const MAX_NAME_LENGTH = 255;

/** One or more areas. The active cell lies in the last. */
export interface Selection {
  areas: Area[];
  active: Position;
}

const NO_COLUMN = new Column();

/** A worksheet. Read it freely, but change it only through the Workbooks service. */
export class Sheet {
  /** Those that were never written to are missing. */
  columns: (Column | undefined)[] = [];
  readonly sizes: Record<Axis, Runs<number>> = { row: new Runs(0), col: new Runs(0) };
  selection?: Selection;

  constructor(
    readonly book: string,
    readonly id: string,
    public name: string,
    /** The rows and columns that it has while empty. */
    public extent: Record<Axis, number>,
  ) {}

  get ref(): { book: string; sheet: string } {
    return { book: this.book, sheet: this.id };
  }

  /** For reading only. */
  column(col: number): Column {
    return this.columns[col] ?? NO_COLUMN;
  }

  get(row: number, col: number): CellValue {
    return this.columns[col]?.get(row);
  }

  format(row: number, col: number): Format {
    return this.columns[col]?.formats.get(row) ?? PLAIN;
  }

  /** Copies of an area's columns. One without text is a Float64Array. */
  read({ top, left, bottom, right }: Area): ColumnData[] {
    return Array.from({ length: right - left + 1 }, (_, i) =>
      this.column(left + i).read(top, bottom - top + 1),
    );
  }

  /** One past the last row, or column, that holds a value. */
  filled(axis: Axis): number {
    if (axis === "col") return this.columns.findLastIndex((column) => column?.length) + 1;
    return this.columns.reduce((most, column) => Math.max(most, column?.length ?? 0), 0);
  }

  /** The number of rows or columns, which grows with the values. */
  count(axis: Axis): number {
    return Math.max(this.extent[axis], this.filled(axis));
  }

  /** The smallest area that holds all the values of the sheet, or those inside `area`. */
  used(area?: Area): Area | undefined {
    const end = area ? area.bottom + 1 : Infinity;
    const last = Math.min(area?.right ?? Infinity, this.columns.length - 1);
    let used: Area | undefined;
    for (let col = area?.left ?? 0; col <= last; col++) {
      const column = this.column(col);
      const top = column.nextFilled(area?.top ?? 0, end);
      if (top >= end) continue;
      const bottom = column.lengthWithin(Math.min(end, column.length)) - 1;
      used ??= { top, left: col, bottom, right: col };
      used = { ...used, top: Math.min(used.top, top), bottom: Math.max(used.bottom, bottom), right: col };
    }
    return used;
  }

  /** Ends whole columns at their last value, and whole rows likewise. Any other area stays as it is. */
  clip<T extends Area>(area: T): T {
    if (!isBand(area, "col") && !isBand(area, "row")) return area;
    const used = this.used(area);
    return {
      ...area,
      bottom: isBand(area, "col") ? (used?.bottom ?? 0) : area.bottom,
      right: isBand(area, "row") ? (used?.right ?? 0) : area.right,
    };
  }
}

export function checkSheetName(name: string): void {
  if (name.trim() === "") throw new Error("a sheet's name cannot be empty");
  if (name.length > MAX_NAME_LENGTH)
    throw new Error(`a sheet's name has at most ${MAX_NAME_LENGTH} characters`);
  if (/\p{Cc}/u.test(name)) throw new Error("a sheet's name cannot hold a line break or a control character");
}
