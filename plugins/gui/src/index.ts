import type { PluginContext } from "retort-workbench";
import { exposeApps } from "./apps/index.ts";

export function activate(context: PluginContext): void {
  exposeApps(context);
}
