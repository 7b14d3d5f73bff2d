import type { UiContext } from "retort-workbench/ui";

export function activate({ commands, console, engine, files, manifest }: UiContext): void {
  const [{ extensions }] = manifest.contributes.fileTypes;
  const pick = async () => (await files.pickOpen({ title: "Open a database", extensions })).at(0);
  engine.handle("pick", pick);
  // The line is offered and not run, because it would replace a variable of the user's.
  commands.handle("database.connect", async (given?: string) => {
    const path = given ?? (await pick());
    if (path === undefined) return;
    console.insert(`db = Database.new(); db:open(${JSON.stringify(path)}); return db:tables()`);
  });
}
