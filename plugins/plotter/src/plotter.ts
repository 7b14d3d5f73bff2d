import type { PluginContext } from "retort-workbench";
import type { Charts } from "./charts.ts";
import type { Statistics } from "./statistics.ts";

/** What the parts of the engine's side share. */
export interface Plotter {
  context: PluginContext;
  charts: Charts;
  statistics: Statistics;
}
