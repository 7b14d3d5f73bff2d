// The page and the engine each hold a store, and keep in step by passing each other their changes.
import { Subject } from "rxjs";
import type { Chart, Note, Rule, Series } from "./schema.ts";

/** New values by dotted path, such as "axes.x.min". Undefined removes a field. */
export type Patch = Record<string, unknown>;

export type Change =
  /** With `isStored`, the chart opens or closes with its workbook, whose copy is to be left as it is. */
  | { type: "put"; id: number; chart: Chart; isStored?: boolean }
  | { type: "close"; id: number; isStored?: boolean }
  | { type: "add"; id: number; series?: Series; note?: Note; rule?: Rule }
  | { type: "patch"; id: number; series?: string; patch: Patch }
  | { type: "remove"; id: number; series: string };

export function valueAt(target: unknown, path: string): unknown {
  return path
    .split(".")
    .reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], target);
}

function withValue(target: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue((target as Record<string, unknown> | undefined)?.[key], rest, value);
  if (Array.isArray(target))
    return target.flatMap((item, i) => (i === Number(key) ? (inner === undefined ? [] : [inner]) : [item]));
  const copy: Record<string, unknown> = { ...(target as object), [key]: inner };
  if (inner === undefined) delete copy[key];
  return copy;
}

export function patched<T>(target: T, patch: Patch): T {
  let result: unknown = target;
  for (const [path, value] of Object.entries(patch)) result = withValue(result, path.split("."), value);
  return result as T;
}

/** The other side may have deleted a trendline while a change to it was on its way. */
function patchedSeries(series: Series, patch: Patch): Series {
  const isOrphan = !series.trendline && Object.keys(patch).some((path) => path.startsWith("trendline."));
  return isOrphan ? series : patched(series, patch);
}

/** The chart after a change. Charts are never altered in place, and share their data. */
export function changed(chart: Chart | undefined, change: Change): Chart | undefined {
  if (change.type === "put") return change.chart;
  if (!chart || change.type === "close") return undefined;
  if (change.type === "add") {
    const plus = <T>(list: T[], item?: T) => (item ? [...list, item] : list);
    return {
      ...chart,
      series: plus(chart.series, change.series),
      notes: plus(chart.notes, change.note),
      rules: plus(chart.rules, change.rule),
    };
  }
  if (change.type === "remove")
    return { ...chart, series: chart.series.filter(({ key }) => key !== change.series) };
  if (change.series === undefined) return patched(chart, change.patch);
  const series = chart.series.map((one) =>
    one.key === change.series ? patchedSeries(one, change.patch) : one,
  );
  return { ...chart, series };
}

export class ChartStore {
  readonly changes$ = new Subject<{ change: Change; local: boolean; before?: Chart }>();
  private readonly charts = new Map<number, Chart>();
  /** The id of a closed chart is not used again. */
  lastId = 0;

  get(id: number): Chart | undefined {
    return this.charts.get(id);
  }

  all(): Chart[] {
    return [...this.charts.values()];
  }

  /** @param local False for a change that came from the other side, and so must not be sent back. */
  apply(change: Change, local = true): void {
    const before = this.charts.get(change.id);
    const after = changed(before, change);
    if (!before && !after) return;
    if (after) this.charts.set(change.id, after);
    else this.charts.delete(change.id);
    this.lastId = Math.max(this.lastId, change.id);
    this.changes$.next({ change, local, before });
  }
}
