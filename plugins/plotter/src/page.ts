// The engine's end of the link to the page.
import type { Peer } from "retort-workbench";
import { nameIn, readSeries } from "./cells/read.ts";
import { MOST_IN_A_PAGE } from "./charts.ts";
import type { PlotRequest, Restore } from "./messages.ts";
import type { SeriesDraft } from "./model/defaults.ts";
import type { Series } from "./model/schema.ts";
import type { Change } from "./model/store.ts";
import type { Plotter } from "./plotter.ts";

/** Copying long columns and moving the copies is quicker than having them cloned, which copies them several times. */
function send(page: Peer, change: Change): void {
  const buffers: ArrayBuffer[] = [];
  function movable(series: Series): Series {
    const [x, y] = [series.x.slice(), series.y.slice()];
    buffers.push(x.buffer, y.buffer);
    return { ...series, x, y };
  }
  let message = change;
  if (change.type === "put")
    message = { ...change, chart: { ...change.chart, series: change.chart.series.map(movable) } };
  else if (change.type === "add" && change.series) message = { ...change, series: movable(change.series) };
  page.emit("change", message, buffers);
}

export function servePage({ context: { page, scope }, charts, statistics, workbooks }: Plotter): void {
  if (page.attached) charts.most = MOST_IN_A_PAGE;
  // Sent one by one, so that ending the worker at any moment loses nothing.
  scope.add(charts.changes$.subscribe(({ change, local }) => local && page.attached && send(page, change)));
  page.handle("change", (change: Change) => charts.apply(change, false));

  page.handle("restore", (restore: Restore) => {
    charts.lastId = Math.max(charts.lastId, restore.lastId);
    for (const chart of restore.charts)
      if (!charts.get(chart.id)) charts.apply({ type: "put", id: chart.id, chart }, false);
    charts.needed$.next();
  });

  page.handle("plot", async ({ chart, opening, series: sources }: PlotRequest) => {
    await workbooks!.ready;
    const series = sources.map((source, i): SeriesDraft => {
      const { kind, cells } = source;
      const name = source.name ?? nameIn(workbooks!, cells) ?? `Series ${i + 1}`;
      return { ...source, name, ...readSeries(workbooks!, statistics, kind, cells, name) };
    });
    return chart === undefined ? charts.open({ series, opening }) : (charts.plot(chart, { series }) ?? chart);
  });
}
