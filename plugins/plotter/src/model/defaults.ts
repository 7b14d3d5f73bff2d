import type { Axis, AxisName, Chart, Line, Marker, Series, Trendline } from "./schema.ts";

export const AXIS_NAMES: readonly AxisName[] = ["x", "y", "y2"];
export const LIMITS = {
  series: 10_000,
  boxes: 10_000,
  bars: 100_000,
  categories: 100_000,
  "error bars": 100_000,
};
/** More bars than this are numbered along an ordinary axis, if they have no names. */
export const MOST_NUMBERED = 30;
/** Of line widths, marker radii and font sizes, in pixels. */
export const LARGEST_SIZE = 200;

export const DEFAULT_MARKER: Marker = { type: "c", size: 4, lineWidth: 1 };
export const DEFAULT_LINE: Line = { width: 1, style: "solid" };
export const DEFAULT_TRENDLINE: Trendline = { type: "linear", degree: 2, line: { width: 1, style: "dash" } };

/** How a chart of bars or boxes starts. */
export const NO_UPRIGHT_GRID = { "axes.x.grid.width": 0 };

/** A series before it has joined a chart. */
export type SeriesDraft = Omit<Series, "key" | "slot" | "name"> & { name?: string };

export function emptyChart(id: number): Chart {
  const axis = (gridWidth: number): Axis => ({ grid: { width: gridWidth, style: "solid" } });
  return {
    id,
    axes: { x: axis(1), y: axis(1), y2: axis(0) },
    legend: { position: "auto" },
    series: [],
    notes: [],
    rules: [],
  };
}

export function needFew(count: number, what: keyof typeof LIMITS): void {
  if (count > LIMITS[what]) throw new Error(`a chart takes at most ${LIMITS[what]} ${what}, got ${count}`);
}

/** Gives a draft the chart's next key, name and colour. */
export function seriesFor(chart: Chart, draft: SeriesDraft): Series {
  needFew(chart.series.length + 1, "series");
  if (draft.kind === "bar") needFew(draft.y.length, "bars");
  if (draft.labels) needFew(draft.y.length, "categories");
  if (draft.xError || draft.yError) needFew(draft.y.length, "error bars");
  const number = Number(chart.series.at(-1)?.key ?? 0) + 1;
  // Guide lines that are left out of the legend and bring their own colour do not use up the palette.
  const taken = new Uint8Array(chart.series.length + 1);
  for (const series of chart.series) if (usesPalette(series)) taken[series.slot] = 1;
  const slot = taken.indexOf(0);
  return { ...draft, key: String(number), slot, name: draft.name ?? `Series ${number}` };
}

function usesPalette({ inLegend, fill, line, marker }: Series): boolean {
  return inLegend !== false || !(fill ?? line?.color ?? marker?.fill);
}

export function hasDefaultName({ name, key }: Series): boolean {
  return name === `Series ${key}`;
}

/** 1, 2, 3 and so on. */
export function positions(count: number): Float64Array {
  return new Float64Array(count).map((_, i) => i + 1);
}
