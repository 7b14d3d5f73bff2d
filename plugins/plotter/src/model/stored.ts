// A chart as a workbook's part. Version 1 is the length of some JSON as four bytes, that JSON, and then the chart's
// columns as doubles, all little-endian. In the JSON a column is {"$column": [first, length]}.
import * as v from "valibot";
import type { Part } from "../../../workbook/src/public.ts";
import { chartSchema, type Cells, type Chart, type Series } from "./schema.ts";

export const PART_PREFIX = "plotter.chart-";
const VERSION = 1;

/** A workbook's id lasts only while it is open, so links are stored without one, and only to its own cells. */
function relinked(series: Series, from: string, to: string): Series {
  const { x, y, name } = series.cells ?? {};
  if (!y || [x, y].some((range) => range && range.book !== from)) return { ...series, cells: undefined };
  const moved = (range?: Cells["y"]) => (range?.book === from ? { ...range, book: to } : undefined);
  return { ...series, cells: { ...series.cells, x: moved(x), y: { ...y, book: to }, name: moved(name) } };
}

export function toPart(chart: Chart, book: string): Part & { data: Uint8Array } {
  const starts = new Map<Float64Array, number>();
  let total = 0;
  const stored = {
    ...chart,
    home: undefined,
    series: chart.series.map((series) => relinked(series, book, "")),
  };
  const json = JSON.stringify(stored, (_, value: unknown) => {
    if (!(value instanceof Float64Array)) return value;
    if (!starts.has(value)) {
      starts.set(value, total);
      total += value.length;
    }
    return { $column: [starts.get(value), value.length] };
  });
  const text = new TextEncoder().encode(json);
  const data = new Uint8Array(4 + text.length + 8 * total);
  new DataView(data.buffer).setUint32(0, text.length, true);
  data.set(text, 4);
  for (const [column, start] of starts)
    data.set(
      new Uint8Array(column.buffer, column.byteOffset, column.byteLength),
      4 + text.length + 8 * start,
    );
  return { version: VERSION, data };
}

function parse(data: Uint8Array): unknown {
  const end = 4 + new DataView(data.buffer, data.byteOffset, data.length).getUint32(0, true);
  const doubles = new Float64Array(new Uint8Array(data.subarray(end)).buffer);
  const columns = new Map<string, Float64Array>();
  let total = 0;
  return JSON.parse(new TextDecoder().decode(data.subarray(4, end)), (_, value) => {
    if (!Array.isArray(value?.$column)) return value;
    const [start, length] = value.$column;
    if (!columns.has(`${start} ${length}`)) {
      const column = doubles.slice(start, start + length);
      total += column.length;
      if (column.length !== length || total > doubles.length)
        throw new RangeError("a column lies outside the data");
      columns.set(`${start} ${length}`, column);
    }
    return columns.get(`${start} ${length}`);
  });
}

/** Throws, with the cause, if the part cannot be read. */
export function fromPart({ version, data }: Part, book: string): Chart {
  if (version > VERSION) throw new Error("it was saved by a later release of Retort");
  try {
    const chart = v.parse(chartSchema, parse(data as Uint8Array));
    return { ...chart, series: chart.series.map((series) => relinked(series, "", book)) };
  } catch (error) {
    throw new Error("it is damaged", { cause: error });
  }
}
