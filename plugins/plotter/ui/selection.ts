// What a selection of cells means as a chart.
import {
  columnCount,
  regionAround,
  rowCount,
  type RangeRef,
  type WorkbookService,
} from "../../workbook/ui/public.ts";
import { lengthOf } from "../src/cells/read.ts";
import type { PlotRequest } from "../src/messages.ts";
import { DEFAULT_MARKER, NO_UPRIGHT_GRID } from "../src/model/defaults.ts";
import type { Cells, Line } from "../src/model/schema.ts";

type Look = Omit<PlotRequest["series"][number], "cells" | "name">;

const LINE: Line = { width: 2, style: "solid" };
const SMOOTH: Line = { ...LINE, smooth: true };
const MOST_COLUMNS = 256;

export const SERIES_TYPES = {
  scatter: { title: "Markers", look: { kind: "xy", marker: DEFAULT_MARKER } },
  linesAndMarkers: { title: "Lines and markers", look: { kind: "xy", marker: DEFAULT_MARKER, line: LINE } },
  lines: { title: "Lines", look: { kind: "xy", line: LINE } },
  smoothAndMarkers: {
    title: "Smooth lines and markers",
    look: { kind: "xy", marker: DEFAULT_MARKER, line: SMOOTH },
  },
  smooth: { title: "Smooth lines", look: { kind: "xy", line: SMOOTH } },
  bar: { title: "Bars", look: { kind: "bar" } },
  histogram: { title: "Histogram", look: { kind: "histogram" } },
  box: { title: "Box plot", look: { kind: "box", inLegend: false } },
} satisfies Record<string, { title: string; look: Look }>;

export type SeriesType = keyof typeof SERIES_TYPES;

export function takesX(kind: Look["kind"]): boolean {
  return kind === "xy" || kind === "bar";
}

/** The columns of the selected areas, or the rows of a single area that is plainly laid out across. */
function stripsOf(workbooks: WorkbookService, ranges: RangeRef[]): { strips: RangeRef[]; isAcross: boolean } {
  const [first] = ranges;
  const sheet = workbooks.sheet(first)!;
  const isText = (row: number, col: number) => typeof sheet.get(row, col) === "string";
  const hasRowHeadings =
    isText(first.top, first.left) && isText(first.bottom, first.left) && !isText(first.top, first.right);
  const isAcross =
    ranges.length === 1 &&
    columnCount(first) > 2 &&
    (rowCount(first) === 1 || (hasRowHeadings && columnCount(first) > rowCount(first)));
  const strips = ranges.flatMap((range) =>
    Array.from({ length: isAcross ? rowCount(range) : columnCount(range) }, (_, i) =>
      isAcross
        ? { ...range, top: range.top + i, bottom: range.top + i }
        : { ...range, left: range.left + i, right: range.left + i },
    ),
  );
  return { strips: strips.filter((strip) => sheet.used(strip)), isAcross };
}

/** One cell that holds a value stands for the block around it. */
function rangesToPlot(workbooks: WorkbookService): RangeRef[] {
  const ranges = workbooks.selectedRanges();
  const [only] = ranges;
  const sheet = ranges.length === 1 && lengthOf(only) === 1 ? workbooks.sheet(only) : undefined;
  return sheet?.used(only) ? [{ ...only, ...regionAround(sheet, only) }] : ranges;
}

/** A series for each strip that holds numbers. If `withX`, the first strip is the x of the others. */
export function cellsOfSelection(
  workbooks: WorkbookService,
  withX: boolean,
): { series: Cells[]; xName?: string } {
  const ranges = rangesToPlot(workbooks);
  if (ranges.every((range) => lengthOf(range) === 1)) return { series: [] };
  const sheet = workbooks.sheet(ranges[0])!;
  const { strips, isAcross } = stripsOf(workbooks, ranges);
  if (strips.length > MOST_COLUMNS) throw new Error(`Select at most ${MOST_COLUMNS} columns for a chart.`);
  const hasNumbers = (strip: RangeRef) =>
    workbooks.read(strip).some((column) => column.some(Number.isFinite));
  const x = withX && strips.length > 1 ? strips[0] : undefined;
  const ys = strips.filter((strip) => strip !== x && hasNumbers(strip));
  if (x && ys.some((y) => lengthOf(y) !== lengthOf(x)))
    throw new Error("The selected columns must be equally long.");

  const firstValue = ({ top, left }: RangeRef) => sheet.get(top, left);
  const startsWithText = (strip: RangeRef) => typeof firstValue(strip) === "string";
  // Headings may be numbers, such as years, if the heading of a numeric x is not.
  const hasHeadings = ys.some(startsWithText) || (x !== undefined && startsWithText(x) && hasNumbers(x));
  const body = (strip: RangeRef) =>
    !hasHeadings ? strip : isAcross ? { ...strip, left: strip.left + 1 } : { ...strip, top: strip.top + 1 };
  const heading = (strip: RangeRef) =>
    hasHeadings ? { ...strip, bottom: strip.top, right: strip.left } : undefined;
  return {
    series: ys.map((y) => ({ x: x && body(x), y: body(y), name: heading(y) })),
    xName: x && hasHeadings ? firstValue(x)?.toString() : undefined,
  };
}

/** A new chart of the selection, which is empty if that holds no numbers. */
export function chartOfSelection(workbooks: WorkbookService, type: SeriesType): PlotRequest {
  const look: Look = SERIES_TYPES[type].look;
  const { series, xName } = cellsOfSelection(workbooks, takesX(look.kind));
  const heading = series.length === 1 ? series[0].name : undefined;
  const name = heading && workbooks.sheet(heading)?.get(heading.top, heading.left)?.toString();
  const isHistogram = look.kind === "histogram" && series.length > 0;
  const titles = {
    x: isHistogram ? name : xName,
    y: isHistogram ? "Count" : look.kind === "box" ? undefined : name,
  };
  return {
    opening: {
      ...(look.kind !== "xy" && NO_UPRIGHT_GRID),
      ...(titles.x && { "axes.x.title.text": titles.x }),
      ...(titles.y && { "axes.y.title.text": titles.y }),
    },
    series: series.map((cells) => ({ ...look, cells })),
  };
}
