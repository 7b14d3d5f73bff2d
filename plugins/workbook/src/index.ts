import type { PluginContext } from "retort-workbench";
import { Handles, defineClasses } from "./lua/handles.ts";
import { defineRange } from "./lua/range.ts";
import { defineWorkbook } from "./lua/workbook.ts";
import { defineWorksheet } from "./lua/worksheet.ts";
import { Store } from "./model/store.ts";
import { Workbooks } from "./public.ts";
import { Replica } from "./sync/replica.ts";
import { defineTables } from "./tables/index.ts";

function standAlone(store: Store): void {
  store.addBook();
  store.markReady();
}

function followPage({ lua, page, scope }: PluginContext, store: Store): void {
  const replica = new Replica(store, page);
  scope.add(lua.busy$.subscribe((isRunning) => replica.setRunning(isRunning)));
  scope.add(lua.pulse$.subscribe(() => replica.flush()));
  page.handle("wake", () => undefined);
  // A page that cannot show workbooks still lets scripts use them.
  replica.connect().catch(() => store.isReady || standAlone(store));
}

export function activate(context: PluginContext): void {
  const store = new Store();
  const handles = new Handles();
  if (context.page.attached) followPage(context, store);
  else standAlone(store);
  context.services.provide(Workbooks, () => store);
  defineClasses(context.lua, store);
  for (const define of [defineWorkbook, defineWorksheet, defineRange, defineTables])
    define(context, store, handles);
}
