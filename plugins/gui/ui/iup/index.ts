import type { UiContext } from "retort-workbench/ui";
import { Workbooks } from "../../../workbook/ui/public.ts";
import type { Batch, Question } from "../../src/iup/messages.ts";
import type { Desktop } from "./desktop.ts";

/** Shows the dialogs that Lua builds from widgets. The code that draws them is fetched for the first one. */
export function showWidgets(context: UiContext): void {
  const { engine, scope, services, dialogs } = context;
  let desktop: Promise<Desktop> | undefined;

  async function start(): Promise<Desktop> {
    const [module, workbooks] = await Promise.all([import("./desktop.ts"), services.find(Workbooks)]);
    return new module.Desktop(context, workbooks);
  }

  engine.handle("iup.changes", async (batch: Batch) => (await (desktop ??= start())).apply(batch));
  engine.handle("iup.ask", async (question: Question) => {
    const [{ ask }] = await Promise.all([import("./questions.ts"), desktop]);
    return ask(dialogs, question);
  });
  // The widgets' state and callbacks end with the worker.
  scope.add(engine.started$.subscribe(() => void desktop?.then((open) => open.closeAll())));
}
