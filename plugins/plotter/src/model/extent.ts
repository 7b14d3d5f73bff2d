import type { AxisName, Chart, Series } from "./schema.ts";

/** Of the finite values. With none, `min` is above `max`. */
export interface Extent {
  min: number;
  max: number;
  leastPositive: number;
}

const known = new WeakMap<Float64Array, Extent>();

/** Remembered, because a chart's columns never change. */
export function extentOf(column: Float64Array): Extent {
  let extent = known.get(column);
  if (extent) return extent;
  let min = Infinity;
  let max = -Infinity;
  let leastPositive = Infinity;
  for (let i = 0; i < column.length; i++) {
    const value = column[i];
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    if (value > 0 && value < leastPositive) leastPositive = value;
  }
  extent = { min, max, leastPositive };
  known.set(column, extent);
  return extent;
}

export function verticalAxisOf({ axis }: { axis?: "y" | "y2" }): "y" | "y2" {
  return axis ?? "y";
}

export function seriesOn(chart: Chart, axis: AxisName): Series[] {
  return axis === "x" ? chart.series : chart.series.filter((series) => verticalAxisOf(series) === axis);
}

export function showsDates(chart: Chart, axis: AxisName): boolean {
  const holdsDates = (series: Series) => (axis === "x" ? series.xDates : series.yDates);
  return !chart.axes[axis].log && seriesOn(chart, axis).some(holdsDates);
}

/** The columns that a series must show along an axis, apart from error bars. */
export function columnsOf(series: Series, axis: AxisName): Float64Array[] {
  if (axis === "x") return [series.x];
  return (
    series.boxes?.flatMap(({ low, high, outliers }) => [Float64Array.of(low, high), outliers]) ?? [series.y]
  );
}

export function standsOnZero({ kind }: Series): boolean {
  return kind === "bar" || kind === "histogram";
}

/** Why a series cannot be drawn against a logarithmic axis, if it cannot. */
export function logProblem(series: Series, axis: AxisName): string | undefined {
  if (axis === "x" && series.labels) return "an axis of categories cannot be logarithmic";
  for (const column of columnsOf(series, axis)) {
    const { min } = extentOf(column);
    // An empty bin is simply not drawn.
    if (min > 0 || (min === 0 && axis !== "x" && standsOnZero(series))) continue;
    return `a logarithmic ${axis} axis needs positive values, but "${series.name}" has ${min}`;
  }
  return undefined;
}

/** What is wrong with an axis's own settings, if anything. */
export function limitsProblem(chart: Chart, axis: AxisName): string | undefined {
  const { min, max, log } = chart.axes[axis];
  if (min !== undefined && max !== undefined && min >= max)
    return `the minimum of the ${axis} axis (${min}) must be below its maximum (${max})`;
  if (log && Math.min(min ?? 1, max ?? 1) <= 0)
    return `the limits of a logarithmic ${axis} axis must be positive`;
  return undefined;
}

/** Why an axis cannot be drawn as it is set, if it cannot. */
export function axisProblem(chart: Chart, axis: AxisName): string | undefined {
  const series = chart.axes[axis].log ? seriesOn(chart, axis) : [];
  return series.map((one) => logProblem(one, axis)).find(Boolean) ?? limitsProblem(chart, axis);
}
