import { multiple, type PluginContext } from "retort-workbench";
import { FoodTables, type TableName } from "./public.ts";
import { FoodIndex, recordOf } from "./search.ts";
import { lazyTables } from "./tables.ts";

export function activate({ lua, services, read }: PluginContext): void {
  const tables = lazyTables(read);
  let index: FoodIndex | undefined;

  lua.expose({
    rows: (name: TableName) => tables.get(name).rows,
    search(text: string, limit?: number) {
      const rows = (index ??= new FoodIndex(tables.get("sr28").rows)).search(text);
      return multiple(rows.slice(0, limit).map(recordOf), BigInt(rows.length));
    },
    record(id: string) {
      const row = tables.get("sr28").rows.find(({ ndb_no }) => ndb_no === id);
      return row && recordOf(row);
    },
  });
  services.provide(FoodTables, () => tables);
}
