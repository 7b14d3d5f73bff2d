// The page's charts, kept in step with the engine's and with their workbooks.
import type { Disposable } from "retort-workbench";
import type { UiContext } from "retort-workbench/ui";
import { debounceTime, merge } from "rxjs";
import type { WorkbookService } from "../../workbook/ui/public.ts";
import { followShifts } from "../src/cells/shifts.ts";
import type { PlotRequest, Restore } from "../src/messages.ts";
import type { Chart } from "../src/model/schema.ts";
import { ChartStore, type Change, type Patch } from "../src/model/store.ts";
import { Saver } from "../src/saving.ts";
import { History } from "./history.ts";

const SAVE_DELAY_MS = 300;
const MOST_CLOSED = 10;
const NOTICE_MS = 8000;

export class Session {
  readonly store = new ChartStore();
  readonly history = new History(this.store);
  /** The charts that were closed last, newest last. */
  readonly closed: Chart[] = [];
  private saver?: Saver;
  private notice?: Disposable;

  constructor(
    readonly context: UiContext,
    readonly workbooks: WorkbookService | undefined,
  ) {
    const { engine, scope } = context;
    const { store } = this;
    scope.add(store.changes$.subscribe(({ change, local }) => local && engine.emit("change", change)));
    engine.handle("change", (change: Change) => store.apply(change, false));
    if (workbooks) this.keepIn(workbooks);
    scope.add(
      engine.started$.subscribe(() => {
        this.saver?.save();
        engine.emit("restore", { charts: store.all(), lastId: store.lastId } satisfies Restore);
      }),
    );
  }

  /** A change that the user makes, and can undo. */
  format(id: number, patch: Patch, series?: string): void {
    this.history.apply({ type: "patch", id, series, patch });
  }

  plot(request: PlotRequest): Promise<number> {
    return this.context.engine.request("plot", request);
  }

  close(id: number): void {
    const chart = this.store.get(id);
    if (!chart) return;
    this.closed.push(chart);
    this.closed.splice(0, this.closed.length - MOST_CLOSED);
    // What a command drew is closed all the time, and can be drawn again.
    const isHandiwork = this.history.can(id, "undo") || chart.series.some(({ cells }) => cells);
    this.store.apply({ type: "close", id });
    if (!isHandiwork) return;
    this.notice?.dispose();
    const notice = this.context.notify(`Deleted chart ${id}.`, {
      actions: [{ label: "Undo", run: () => this.reopen() }],
    });
    setTimeout(() => notice.dispose(), NOTICE_MS);
    this.notice = notice;
  }

  reopen(): void {
    const chart = this.closed.pop();
    if (!chart) throw new Error("No chart has been closed.");
    const id = this.store.get(chart.id) ? this.store.lastId + 1 : chart.id;
    this.store.apply({ type: "put", id, chart: { ...chart, id } });
  }

  private keepIn(workbooks: WorkbookService): void {
    const { store, context } = this;
    const saver = (this.saver = new Saver(store, workbooks, context.scope));
    context.scope.add(followShifts(store, workbooks));
    const pauses$ = merge(store.changes$, context.engine.busy$).pipe(debounceTime(SAVE_DELAY_MS));
    context.scope.add(pauses$.subscribe(() => saver.save()));
    context.guardUnload(() => saver.hasUnsaved);
    // The engine does the same, but it may be busy.
    context.scope.add(
      workbooks.changes$.subscribe(({ type, book, local }) => {
        if (type !== "closed" || !local) return;
        for (const { id, home } of store.all())
          if (home?.book === book) store.apply({ type: "close", id, isStored: true }, false);
      }),
    );
  }
}
