import type { UiContext } from "retort-workbench/ui";
import { handleApps } from "./apps/index.ts";

export function activate(context: UiContext): void {
  handleApps(context);
}
