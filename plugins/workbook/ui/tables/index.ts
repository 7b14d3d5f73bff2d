import type { Controller } from "../controller.ts";

export function handleTables(controller: Controller): void {
  const { commands } = controller.context;
  commands.handle("workbook.import", async (path?: string) => {
    controller.finishEntry$.next();
    await (await import("./import.ts")).importFiles(controller, path);
  });
  commands.handle("workbook.export", async () => {
    controller.finishEntry$.next();
    await (await import("./export.ts")).exportFile(controller);
  });
}
