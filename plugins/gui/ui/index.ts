import type { UiContext } from "retort-workbench/ui";
import { handleApps } from "./apps/index.ts";
import { showWidgets } from "./iup/index.ts";

export function activate(context: UiContext): void {
  handleApps(context);
  showWidgets(context);
}
