// Each chart belongs to a workbook: it is saved with it, opens with it and closes with it.
import { messageOf } from "retort-workbench";
import type { Book, WorkbookEvent, WorkbookService } from "../../workbook/src/public.ts";
import type { Chart } from "./model/schema.ts";
import { fromPart, PART_PREFIX } from "./model/stored.ts";
import type { Plotter } from "./plotter.ts";
import type { Refresher } from "./refresh.ts";

export class Homes {
  private isStarted = false;

  constructor(
    private readonly plotter: Plotter,
    private readonly workbooks: WorkbookService,
    private readonly refresher: Refresher,
  ) {
    const { context, charts } = plotter;

    context.scope.add(
      workbooks.changes$.subscribe((event) => this.isStarted && this.onWorkbookChange(event)),
    );
    context.scope.add(
      charts.changes$.subscribe(({ change }) => change.type === "put" && this.house(change.chart)),
    );
  }

  /** Waits for the first command or for the page's charts, so that none of those is opened a second time. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    const catchUp = () => {
      for (const book of this.workbooks.books()) this.open(book);
      for (const chart of this.plotter.charts.all()) this.house(chart);
      this.refresher.queue();
    };
    if (this.workbooks.isReady) catchUp();
    else void this.workbooks.ready.then(catchUp);
  }

  private onWorkbookChange({ type, book: id }: WorkbookEvent): void {
    const { charts } = this.plotter;
    const book = this.workbooks.book(id);
    if (type === "opened" && book) this.open(book);
    if (type !== "closed") return;
    for (const chart of charts.all())
      if (chart.home?.book === id) charts.apply({ type: "close", id: chart.id, isStored: true });
  }

  /** In the workbook of its cells, or else the active one. */
  private house(chart: Chart): void {
    const { workbooks } = this;
    if (!workbooks.isReady || (chart.home && workbooks.book(chart.home.book))) return;
    const source = workbooks.book(chart.series[0]?.cells?.y.book ?? "");
    const book =
      source ?? (workbooks.books().some(({ hidden }) => !hidden) ? workbooks.activeBook() : undefined);
    if (!book) return;
    const part =
      PART_PREFIX +
      Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
    this.plotter.charts.apply({ type: "patch", id: chart.id, patch: { home: { book: book.id, part } } });
  }

  /** A chart keeps its id unless an open one has it. One that cannot be read stays in the workbook as it is. */
  private open(book: Book): void {
    const { charts, context } = this.plotter;
    if (book.hidden && context.page.attached) return;
    const open = new Set(charts.all().map(({ home }) => home?.book === book.id && home.part));
    const found: Chart[] = [];
    for (const [part, content] of book.parts) {
      if (!part.startsWith(PART_PREFIX) || open.has(part)) continue;
      try {
        found.push({ ...fromPart(content, book.id), home: { book: book.id, part } });
      } catch (error) {
        context.lua.warn(`a chart in ${book.title} cannot be shown: ${messageOf(error)}`);
      }
    }
    for (const stored of found.sort((a, b) => a.id - b.id)) {
      const chart = { ...stored, id: charts.get(stored.id) ? charts.lastId + 1 : stored.id };
      charts.apply({ type: "put", id: chart.id, chart, isStored: true });
      this.refresher.check(chart);
    }
  }
}
