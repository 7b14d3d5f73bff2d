// What food offers to the engine modules of plugins that depend on it.
import { token } from "retort-workbench";

export type TableName = "sr28" | "growth-limits" | "thermal-resistance";

/** A row by column name, as text. A value that is not known is the empty string. */
export type Row = Readonly<Record<string, string>>;

/** One of the files in plugins/food/data, whose README gives their sources. */
export interface DataTable {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
}

export interface FoodTables {
  /** Reads the file on first use. */
  get(name: TableName): DataTable;
}

export const FoodTables = token<FoodTables>("food.tables");
