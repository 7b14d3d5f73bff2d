import type { PluginContext } from "retort-workbench";
import { Workbooks } from "../../workbook/src/public.ts";
import { followShifts } from "./cells/shifts.ts";
import { Charts } from "./charts.ts";
import { definePointPlots } from "./commands/points.ts";
import { defineSavefig } from "./commands/savefig.ts";
import { defineSummaryPlots } from "./commands/summaries.ts";
import { defineWindows } from "./commands/windows.ts";
import { Homes } from "./homes.ts";
import { servePage } from "./page.ts";
import { Refresher } from "./refresh.ts";
import { Saver } from "./saving.ts";
import { Statistics } from "./statistics.ts";

const COMMANDS = [definePointPlots, defineSummaryPlots, defineWindows, defineSavefig];

export function activate(context: PluginContext): void {
  const { scope } = context;
  const workbooks = context.services.find(Workbooks);
  const charts = new Charts();
  const plotter = { context, charts, workbooks, statistics: new Statistics(context) };
  for (const define of COMMANDS) define(plotter);

  // The order of subscribing matters: the page must hear of a chart before it hears of the changes that follow.
  if (context.page.attached) servePage(plotter);
  const refresher = new Refresher(plotter);
  if (!workbooks) return;
  scope.add(workbooks.saving$.subscribe(() => refresher.refresh()));
  scope.add(followShifts(charts, workbooks));
  new Saver(charts, workbooks, scope);
  const homes = new Homes(plotter, workbooks, refresher);
  scope.add(
    charts.needed$.subscribe(() => {
      homes.start();
      refresher.refresh();
    }),
  );
}
