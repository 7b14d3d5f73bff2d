// Keeps what the engine computes up to date: the data of series that follow cells, and the fits of trendlines.
import { intersection, type WorkbookEvent } from "../../workbook/src/public.ts";
import { datesIn, nameIn, readSeries } from "./cells/read.ts";
import { isOnSheet, rangesOf } from "./cells/shifts.ts";
import type { Cells, Chart, Series } from "./model/schema.ts";
import type { Change, Patch } from "./model/store.ts";
import type { Plotter } from "./plotter.ts";

/** The paths of a series that its data or its fit depend on. */
const INPUTS = /^(name|cells(\..*)?|trendline(\.type|\.degree|\.intercept)?)$/;

function touches(event: WorkbookEvent, cells: Cells): boolean {
  if (event.type !== "values" && event.type !== "shift" && event.type !== "sheetAdded") return false;
  // The side that shifted the cells is about to say where they are now.
  if (event.type === "shift" && !event.local) return false;
  return rangesOf(cells).some(
    (range) => isOnSheet(range, event) && (event.type !== "values" || intersection(range, event.area)),
  );
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a instanceof Float64Array && b instanceof Float64Array)
    return a.length === b.length && a.every((value, i) => Object.is(value, b[i]));
  const [left, right] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...left, ...right }).every((key) => isSame(left[key], right[key]));
}

export class Refresher {
  /** The keys of the series that are out of date, by chart. */
  private readonly stale = new Map<number, Set<string>>();
  /** The charts that have a series with cells. A script's loop reports every cell that it writes. */
  private following?: Chart[];
  private isRunning = false;
  private isQueued = false;

  constructor(private readonly plotter: Plotter) {
    const { context, charts, workbooks } = plotter;
    const { scope, lua } = context;

    scope.add(charts.changes$.subscribe(({ change, local }) => this.onChartChange(change, local)));
    scope.add(
      lua.busy$.subscribe((isRunning) => {
        this.isRunning = isRunning;
        this.queue();
      }),
    );
    if (workbooks) scope.add(workbooks.changes$.subscribe((event) => this.onWorkbookChange(event)));
  }

  /** For a chart that has come from the page or a file, whose cells may have changed since. */
  check(chart: Chart): void {
    for (const { key, cells, trendline } of chart.series) if (cells || trendline) this.mark(chart.id, key);
  }

  refresh(): void {
    const { charts, workbooks } = this.plotter;
    if (this.stale.size === 0 || workbooks?.isReady === false) return;
    const stale = [...this.stale];
    this.stale.clear();
    for (const [id, keys] of stale) {
      for (const series of charts.get(id)?.series.filter(({ key }) => keys.has(key)) ?? []) {
        const patch = this.patchFor(series);
        if (Object.keys(patch).length > 0) charts.apply({ type: "patch", id, series: series.key, patch });
      }
    }
  }

  private patchFor(series: Series): Patch {
    const { workbooks, statistics } = this.plotter;
    const { cells, kind, trendline } = series;
    const patch: Patch = {};
    let fresh = series;
    // Undo can bring a deleted sheet back, so the series waits for it with its last values.
    if (workbooks && cells && rangesOf(cells).every((range) => workbooks.sheet(range))) {
      const name = nameIn(workbooks, cells) ?? series.name;
      fresh = { ...series, name, ...readSeries(workbooks, statistics, kind, cells, name) };
      for (const key of ["name", "x", "y", "labels", "boxes", "xDates", "yDates"] as const)
        if (!isSame(fresh[key], series[key])) patch[key] = fresh[key];
    }
    const fit = trendline && !fresh.labels ? statistics.fitIfPossible(fresh, trendline) : undefined;
    if (!isSame(fit, trendline?.fit)) patch["trendline.fit"] = fit;
    return patch;
  }

  private onChartChange(change: Change, local: boolean): void {
    this.following = undefined;
    if (local) return;
    if (change.type === "put") this.check(change.chart);
    if (change.type !== "patch") return;
    const paths = Object.keys(change.patch);
    if (change.series && paths.some((path) => INPUTS.test(path))) this.mark(change.id, change.series);
    if (paths.includes("series")) this.check(this.plotter.charts.get(change.id)!);
  }

  private onWorkbookChange(event: WorkbookEvent): void {
    this.following ??= this.plotter.charts
      .all()
      .map((chart) => ({ ...chart, series: chart.series.filter(({ cells }) => cells) }))
      .filter(({ series }) => series.length > 0);
    for (const { id, series } of this.following)
      for (const one of series)
        if (touches(event, one.cells!) || this.altersDates(event, one)) this.mark(id, one.key);
  }

  /** A number format decides whether cells hold dates. */
  private altersDates(event: WorkbookEvent, { kind, cells, xDates, yDates }: Series): boolean {
    if (event.type !== "appearance" || !rangesOf(cells!).some((range) => isOnSheet(range, event)))
      return false;
    return !isSame(datesIn(this.plotter.workbooks!, kind, cells!), { xDates, yDates });
  }

  private mark(id: number, key: string): void {
    this.stale.set(id, (this.stale.get(id) ?? new Set<string>()).add(key));
    this.queue();
  }

  /** During a run the work waits for its end, or for a command that looks at the charts. */
  queue(): void {
    if (this.isRunning || this.isQueued || this.stale.size === 0) return;
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      this.refresh();
    });
  }
}
