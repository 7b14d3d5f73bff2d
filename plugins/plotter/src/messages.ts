// What the page and the engine send each other, besides each store's changes as "change".
import type { SeriesDraft } from "./model/defaults.ts";
import type { Cells, Chart } from "./model/schema.ts";
import type { Patch } from "./model/store.ts";

/** "restore": all that the page holds, for an engine that has just started. */
export interface Restore {
  charts: Chart[];
  lastId: number;
}

/** "plot": asks the engine, which numbers charts and series, to draw from cells. It answers with the chart's id. */
export interface PlotRequest {
  /** The default is a new chart, which `opening` formats. */
  chart?: number;
  opening?: Patch;
  series: (Pick<SeriesDraft, "kind" | "name" | "marker" | "line" | "inLegend"> & { cells: Cells })[];
}
