import type { DataTable, FoodTables, TableName } from "./public.ts";

/** No field of the data holds a tab or a line end, so nothing is quoted. */
function parse(bytes: Uint8Array): DataTable {
  const lines = new TextDecoder().decode(bytes).split(/\r?\n/).filter(Boolean);
  const [columns, ...rows] = lines.map((line) => line.split("\t"));
  return {
    columns,
    rows: rows.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]]))),
  };
}

export function lazyTables(read: (name: string) => Uint8Array): FoodTables {
  const loaded: Partial<Record<TableName, DataTable>> = {};
  return { get: (name) => (loaded[name] ??= parse(read(`data/${name}.tsv`))) };
}
