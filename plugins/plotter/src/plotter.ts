import type { PluginContext } from "retort-workbench";
import type { WorkbookService } from "../../workbook/src/public.ts";
import type { Charts } from "./charts.ts";
import type { Statistics } from "./statistics.ts";

/** What the parts of the engine's side share. */
export interface Plotter {
  context: PluginContext;
  charts: Charts;
  statistics: Statistics;
  /** Missing from a distribution without the workbook. */
  workbooks?: WorkbookService;
}
