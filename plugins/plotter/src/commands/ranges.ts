// Ranges as a command's data.
import { columnCount, isRange, rowCount, type RangeRef } from "../../../workbook/src/public.ts";
import { cellsProblem, datesIn, numbersIn, positionsIn, type Dates } from "../cells/read.ts";
import type { Cells } from "../model/schema.ts";
import type { Plotter } from "../plotter.ts";

function plain({ book, sheet, top, left, bottom, right }: RangeRef): RangeRef {
  return { book, sheet, top, left, bottom, right };
}

/** Each column of a Range that has several rows. Anything else is left whole. */
export function columnsIn(value: unknown): unknown[] {
  if (!isRange(value) || rowCount(value) === 1) return [value];
  return Array.from({ length: columnCount(value) }, (_, i) => ({
    ...value,
    left: value.left + i,
    right: value.left + i,
  }));
}

/** x and y with each Range replaced by its values. If all that is given are Ranges, a series can follow `cells`. */
export function copyOfRanges(
  { workbooks }: Plotter,
  x: unknown,
  y: unknown,
): { x: unknown; y: unknown; cells?: Cells; dates?: Dates } {
  if (!workbooks) return { x, y };
  const [xRange, yRange] = [x, y].map((value) => (isRange(value) ? plain(value) : undefined));
  const ranges = yRange ? { x: xRange, y: yRange } : xRange && { x: xRange, y: xRange };
  const problem = ranges && cellsProblem(ranges);
  if (problem) throw new Error(problem);
  return {
    x: xRange ? positionsIn(workbooks, xRange) : x,
    y: yRange ? numbersIn(workbooks, yRange) : y,
    cells: yRange && (xRange || x === undefined) ? ranges : undefined,
    dates: datesIn(workbooks, "xy", { x: xRange, y: yRange }),
  };
}
