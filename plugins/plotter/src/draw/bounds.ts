// The range of values that each axis shows.
import { columnsOf, extentOf, seriesOn, showsDates, standsOnZero, verticalAxisOf } from "../model/extent.ts";
import type { AxisName, Chart, Series } from "../model/schema.ts";
import type { Slots } from "./slots.ts";
import { niceStep, tidy } from "./ticks.ts";
import { trendCurve } from "./curves.ts";

export type Bounds = [min: number, max: number];

/** The room left around the data, as a fraction of its range. */
const MARGIN = 0.04;
/** The narrowest range, relative to its values, in which doubles can still label ticks. */
const FINEST = 2e-13;
const FINEST_IN_LOGS = 1e-10;

function isOnlyLine({ kind, marker, xError, yError }: Series): boolean {
  return kind === "xy" && !marker?.size && !xError && !yError;
}

function everythingOn(chart: Chart, name: AxisName, slots: Slots): Float64Array[] {
  const isX = name === "x";
  const columns = seriesOn(chart, name).flatMap((series) => {
    const errors = isX ? series.xError : series.yError;
    const own = isX ? [slots.xOf(series), slots.spanOf(series)] : columnsOf(series, name);
    const fit = !isX && series.trendline?.fit;
    const trend = fit ? [trendCurve(series, fit, chart.axes.x.log).y] : [];
    return [...own, ...trend, ...(errors ? [errors.low, errors.high] : [])];
  });
  const marks = [...chart.notes, ...chart.rules.filter(({ slope }) => !slope)]
    .filter((mark) => isX || verticalAxisOf(mark) === name)
    .map((mark) => (isX ? mark.x : mark.y) ?? NaN);
  return [...columns, Float64Array.from(marks)];
}

export function isDrawable([min, max]: Bounds, log = false): boolean {
  const size = Math.max(Math.abs(min), Math.abs(max));
  return (
    Number.isFinite(size) &&
    max - min > Math.max(size * (log ? FINEST_IN_LOGS : FINEST), 1e-320) &&
    (!log || min > 0)
  );
}

function finite(value: number): number {
  return Math.min(Math.max(value, -Number.MAX_VALUE), Number.MAX_VALUE);
}

/** A range around what is practically one value. */
function around(value: number, log: boolean): Bounds {
  if (log) return [Math.max(value / 10, Number.MIN_VALUE), finite(Math.max(value * 10, 1e-318))];
  const half = Math.abs(value) < 1e-318 ? 1 : Math.abs(value) / 10;
  return [finite(value - half), finite(value + half)];
}

function padded([min, max]: Bounds, log: boolean): Bounds {
  if (log) {
    const factor = 10 ** (MARGIN * (Math.log10(max) - Math.log10(min)));
    return [Math.max(min / factor, Number.MIN_VALUE), finite(max * factor)];
  }
  const margin = MARGIN * max - MARGIN * min;
  const step = niceStep(min, max, 200);
  const outwards = (value: number, round: (x: number) => number) => finite(tidy(round(value / step) * step));
  return [outwards(min - margin, Math.floor), outwards(max + margin, Math.ceil)];
}

function automaticBounds(chart: Chart, name: AxisName, slots: Slots): Bounds {
  const { log = false } = chart.axes[name];
  let min = Infinity;
  let max = -Infinity;
  for (const extent of everythingOn(chart, name, slots).map(extentOf)) {
    min = Math.min(min, log ? extent.leastPositive : extent.min);
    max = Math.max(max, extent.max);
  }
  if (min > max) return log ? [1, 10] : [0, 1];
  const series = seriesOn(chart, name);
  if (name === "x" && slots.categories.length > 0)
    return [Math.min(min, 0.5), Math.max(max, slots.categories.length + 0.5)];

  const hasBars = name !== "x" && series.some(standsOnZero);
  if (hasBars) [min, max] = log ? [min / 2, max] : [Math.min(min, 0), Math.max(max, 0)];
  if (min === max && showsDates(chart, name)) [min, max] = [min - 1, max + 1];
  if (!isDrawable([min, max], log)) return hasBars && !log ? [0, 1] : around(min, log);
  const onlyLines = series.length > 0 && series.every(isOnlyLine) && chart.notes.length === 0;
  if (name === "x" && onlyLines && chart.rules.every(({ x }) => x === undefined)) return [min, max];
  const [low, high] = padded([min, max], log);
  if (log || !(hasBars || onlyLines)) return [low, high];
  return [min >= 0 ? Math.max(low, 0) : low, max <= 0 && hasBars ? 0 : high];
}

/** The limits that were set, and the data's for the rest. */
export function boundsOf(chart: Chart, name: AxisName, slots: Slots): Bounds {
  const { log = false, min, max } = chart.axes[name];
  const automatic = automaticBounds(chart, name, slots);
  const bounds: Bounds = [min ?? automatic[0], max ?? automatic[1]];
  if (isDrawable(bounds, log)) return bounds;
  // One limit may lie beyond all the data.
  const [below, above] = around(min ?? max ?? bounds[0], log);
  const moved: Bounds = [min ?? below, max ?? above];
  return [moved, [below, above] as Bounds].find((candidate) => isDrawable(candidate, log)) ?? [1, 10];
}
