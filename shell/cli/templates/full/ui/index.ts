import type { UiContext } from "retort-workbench/ui";
import { Panel } from "./panel.ts";

/** Runs in the page, when the ribbon button or the panel is first used. */
export function activate(context: UiContext): void {
  context.panels.provide("my-plugin.panel", () => new Panel(context));
  context.commands.handle("my-plugin.show", () => context.panels.open("my-plugin.panel"));
}
