// Turns a workbook's cells into a series's data.
import {
  columnCount,
  isDateFormat,
  isoText,
  rowCount,
  type CellValue,
  type ColumnData,
  type RangeRef,
  type WorkbookService,
} from "../../../workbook/src/public.ts";
import { MOST_NUMBERED, positions } from "../model/defaults.ts";
import { general } from "../model/numbers.ts";
import type { Cells, Series } from "../model/schema.ts";
import type { Statistics } from "../statistics.ts";

export type SeriesData = Pick<Series, "x" | "y" | "labels" | "boxes"> & Dates;
export type Dates = Pick<Series, "xDates" | "yDates">;

export function lengthOf(range: RangeRef): number {
  return rowCount(range) * columnCount(range);
}

/** Why ranges cannot make a series, if they cannot. */
export function cellsProblem({ x, y }: Cells): string | undefined {
  for (const [name, range] of Object.entries({ x, y }))
    if (range && rowCount(range) > 1 && columnCount(range) > 1)
      return `${name} must be one column or one row of cells`;
  if (x && lengthOf(x) !== lengthOf(y))
    return `x and y must be of equal length, got ${lengthOf(x)} and ${lengthOf(y)}`;
  return undefined;
}

function valuesIn(workbooks: WorkbookService, range: RangeRef): ColumnData {
  const columns = workbooks.read(range);
  return columns.length === 1 ? columns[0] : columns.map((column) => column[0]);
}

function asNumbers(values: ColumnData): Float64Array {
  if (values instanceof Float64Array) return values;
  return Float64Array.from(values, (value) => (typeof value === "number" ? value : NaN));
}

export function textOf(value: CellValue): string {
  return typeof value === "string" ? value : Number.isFinite(value) ? general(value!, 15) : "";
}

/** A cell that is empty or holds text is NaN. */
export function numbersIn(workbooks: WorkbookService, range: RangeRef): Float64Array {
  return asNumbers(valuesIn(workbooks, range));
}

/** Names if most of the cells hold text, and otherwise numbers. */
export function positionsIn(workbooks: WorkbookService, range: RangeRef): Float64Array | string[] {
  const values = valuesIn(workbooks, range);
  if (values instanceof Float64Array) return values;
  const count = (type: string) => values.filter((value) => typeof value === type).length;
  return count("string") > count("number") ? values.map(textOf) : asNumbers(values);
}

/** Judged by the last cell that holds anything, since the first may be a heading. */
function holdsDates(workbooks: WorkbookService, range: RangeRef | undefined): true | undefined {
  const sheet = range && workbooks.sheet(range);
  const last = sheet?.used(range);
  if (!sheet || !last) return undefined;
  const isNumber = typeof sheet.get(last.bottom, last.right) === "number";
  return (isNumber && isDateFormat(sheet.format(last.bottom, last.right).number)) || undefined;
}

export function datesIn(workbooks: WorkbookService, kind: Series["kind"], cells: Partial<Cells>): Dates {
  return {
    xDates: holdsDates(workbooks, kind === "histogram" ? cells.y : cells.x),
    yDates: kind === "xy" ? holdsDates(workbooks, cells.y) : undefined,
  };
}

export function nameIn(workbooks: WorkbookService, { name }: Cells): string | undefined {
  const value = name && workbooks.sheet(name)?.get(name.top, name.left);
  return (holdsDates(workbooks, name) ? isoText(value as number) : textOf(value)) || undefined;
}

export function readSeries(
  workbooks: WorkbookService,
  statistics: Statistics,
  kind: Series["kind"],
  cells: Cells,
  name: string,
): SeriesData {
  const y = numbersIn(workbooks, cells.y);
  const dates = datesIn(workbooks, kind, cells);
  if (kind === "histogram") return { ...statistics.histogram(y, cells.bins), ...dates };
  if (kind === "box") {
    const boxes = [statistics.box(y)].filter((box) => box !== undefined);
    const medians = Float64Array.from(boxes, ({ median }) => median);
    return { x: positions(boxes.length), y: medians, labels: boxes.map(() => name), boxes };
  }
  const x = cells.x ? positionsIn(workbooks, cells.x) : positions(y.length);
  // Deleting cells can leave one range shorter than the other.
  const length = Math.min(x.length, y.length);
  if (Array.isArray(x) || (kind === "bar" && !cells.x && length <= MOST_NUMBERED))
    return {
      x: positions(length),
      y: y.subarray(0, length),
      labels: Array.from<CellValue, string>(x.slice(0, length), textOf),
      ...dates,
    };
  return { x: x.subarray(0, length), y: y.subarray(0, length), labels: undefined, ...dates };
}
