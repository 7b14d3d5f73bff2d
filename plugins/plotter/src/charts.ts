// The engine's charts, and which of them a command draws on.
import { Subject } from "rxjs";
import { AXIS_NAMES, emptyChart, seriesFor, type SeriesDraft } from "./model/defaults.ts";
import { axisProblem } from "./model/extent.ts";
import type { Chart, Note, Rule } from "./model/schema.ts";
import { changed, ChartStore, type Change, type Patch } from "./model/store.ts";

/** A page shows each chart in a tab, and a runaway loop must not bury it in them. */
export const MOST_IN_A_PAGE = 300;

/** What one command does to a chart. */
export interface Drawing {
  series?: SeriesDraft[];
  note?: Note;
  rule?: Rule;
  patch?: Patch;
  /** Applies only to a chart that this drawing opens, before `patch`. */
  opening?: Patch;
}

export class Charts extends ChartStore {
  /** The chart that `std.holdon` named. */
  held?: number;
  /** How many charts may be open before a command can open no more. */
  most = Infinity;
  /** Fires before a command looks at the charts, so that work which was put off can be done. */
  readonly needed$ = new Subject<void>();

  list(): Chart[] {
    this.needed$.next();
    return this.all();
  }

  need(id: number): Chart {
    this.needed$.next();
    const chart = this.get(id);
    if (!chart) throw new Error(`there is no chart ${id}`);
    return chart;
  }

  /** The chart with this id, or else the held one, or else the newest. */
  current(id?: number): Chart {
    const chosen = id ?? this.holding() ?? this.list().at(-1)?.id;
    if (chosen === undefined) throw new Error("there is no chart yet");
    return this.need(chosen);
  }

  /** Draws on the chart with this id or the held one. With neither it opens a chart, and returns its id. */
  plot(id: number | undefined, drawing: Drawing): number | undefined {
    const target = id ?? this.holding();
    if (target === undefined) return this.open(drawing);
    this.draw(this.need(target), drawing);
    return undefined;
  }

  open(drawing: Drawing): number {
    if (this.list().length >= this.most)
      throw new Error(`${this.most} charts are open, which is the limit; std.closechart closes one`);
    const patch = { ...drawing.opening, ...drawing.patch };
    const { chart } = this.rehearse(emptyChart(this.lastId + 1), { ...drawing, patch });
    this.apply({ type: "put", id: chart.id, chart });
    return chart.id;
  }

  draw(chart: Chart, drawing: Drawing): void {
    for (const change of this.rehearse(chart, drawing).changes) this.apply(change);
  }

  /** Closing the held chart ends the hold. */
  private holding(): number | undefined {
    return this.held !== undefined && this.get(this.held) ? this.held : undefined;
  }

  /** Works on a copy, so that a command which fails changes nothing. */
  private rehearse(
    before: Chart,
    { series = [], note, rule, patch = {} }: Drawing,
  ): { chart: Chart; changes: Change[] } {
    const { id } = before;
    const changes: Change[] = [];
    let chart = before;
    const make = (change: Change) => {
      changes.push(change);
      chart = changed(chart, change)!;
    };
    for (const draft of series) make({ type: "add", id, series: seriesFor(chart, draft) });
    if (note || rule) make({ type: "add", id, note, rule });
    if (Object.keys(patch).length > 0) make({ type: "patch", id, patch });

    for (const axis of AXIS_NAMES) {
      // Edits to cells may have left values that an axis cannot show, which is no fault of this command.
      const added = chart.series.slice(before.series.length);
      const isReset = chart.axes[axis].log && !before.axes[axis].log;
      const problem = axisProblem(isReset ? chart : { ...chart, series: added }, axis);
      if (problem) throw new Error(problem);
    }
    return { chart, changes };
  }
}
