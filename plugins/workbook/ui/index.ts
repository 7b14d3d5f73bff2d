import type { UiContext } from "retort-workbench/ui";
import { Store } from "../src/model/store.ts";
import { serveEngine } from "../src/sync/authority.ts";
import { Workbooks } from "./public.ts";

export function activate(context: UiContext): void {
  const store = new Store();
  store.addBook();
  store.markReady();
  serveEngine(store, context.engine, context.scope);
  context.services.provide(Workbooks, () => store);
  context.scope.add(context.engine.started$.subscribe(() => context.engine.emit("wake")));
}
