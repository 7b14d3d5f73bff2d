// The Lua functions that read and write tables. The readers and writers load on first use.
import { multiple, type PluginContext } from "retort-workbench";
import type { Handles } from "../lua/handles.ts";
import { watchRun } from "../lua/workbook.ts";
import type { Store } from "../model/store.ts";
import type { LuaWorkbook, LuaWorksheet } from "../public.ts";
import { columnsFrom } from "./lua-data.ts";

export function defineTables(context: PluginContext, store: Store, handles: Handles): void {
  const { lua } = context;

  async function callOn(path: string, options: object | undefined, use: "read" | "write") {
    const stillWanted = watchRun(context);
    const { FileCall, optionsFrom } = await import("./lua-calls.ts");
    return new FileCall(context, path, optionsFrom(options, use), stillWanted);
  }

  // These two return their warnings first, for tables.lua to print at the user's line.
  lua.expose({
    readTable: async (path: string, options?: object) => (await callOn(path, options, "read")).readTable(),
    async importFile({ book }: LuaWorkbook, path: string, options?: object) {
      const call = await callOn(path, options, "read");
      const sheets = (await call.importInto(store, book)).map(({ ref }) => handles.worksheet(ref));
      return multiple(call.warnings, sheets[0], sheets);
    },
  });

  lua.define("std.writetable", async (path: string, data: unknown, names: unknown, options?: object) => {
    const table = columnsFrom(data, names, store);
    if (!table.names?.length && !table.columns.some(({ length }) => length))
      throw new Error("there is nothing to write");
    return (await callOn(path, options, "write")).writeTable(table);
  });
  lua.define("Worksheet:export", async (self: LuaWorksheet, path: string, options?: object) =>
    (await callOn(path, options, "write")).exportSheets([store.requireSheet(self)]),
  );
  lua.define("Workbook:export", async ({ book }: LuaWorkbook, path: string, options?: object) =>
    (await callOn(path, options, "write")).exportSheets([...store.requireBook(book).sheets]),
  );
  lua.define("std.listfiles", async (pattern: string) =>
    (await import("./list-files.ts")).listFiles(context.files, pattern),
  );
}
