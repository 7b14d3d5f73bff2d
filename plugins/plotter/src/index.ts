import type { PluginContext } from "retort-workbench";
import { Charts } from "./charts.ts";
import { definePointPlots } from "./commands/points.ts";
import { defineSavefig } from "./commands/savefig.ts";
import { defineSummaryPlots } from "./commands/summaries.ts";
import { defineWindows } from "./commands/windows.ts";
import { Statistics } from "./statistics.ts";

const PARTS = [definePointPlots, defineSummaryPlots, defineWindows, defineSavefig];

export function activate(context: PluginContext): void {
  const plotter = { context, charts: new Charts(), statistics: new Statistics(context) };
  for (const start of PARTS) start(plotter);
}
