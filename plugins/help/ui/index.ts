import type { UiContext } from "retort-workbench/ui";
import { HelpPanel } from "./panel.ts";

export function activate(context: UiContext): void {
  const panel = new HelpPanel(context);
  context.panels.provide("help.panel", () => panel);
  // Another plugin may pass a name to show, or words to search for.
  context.commands.handle("help.show", async (topic?: string) => {
    if (topic) panel.show(topic);
    await context.panels.open("help.panel", { focus: !topic });
  });
}
