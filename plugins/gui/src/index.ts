import type { PluginContext } from "retort-workbench";
import { exposeApps } from "./apps/index.ts";
import { bridgeWidgets } from "./iup/bridge.ts";

export function activate(context: PluginContext): void {
  exposeApps(context);
  bridgeWidgets(context);
}
