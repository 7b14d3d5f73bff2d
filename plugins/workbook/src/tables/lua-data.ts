// What `std.writetable` is given, as named columns.
import { isMatrix, isVector, type ArrayData } from "../../../std/src/public.ts";
import type { ColumnData } from "../model/column.ts";
import type { Store } from "../model/store.ts";
import { isRange } from "../public.ts";

export interface NamedColumns {
  names?: string[];
  columns: ColumnData[];
}

/** Undefined if it is not a single column. The result is a copy, which outlasts the call. */
function columnOf(value: unknown): ColumnData | undefined {
  if (isVector(value)) return value.data.slice();
  const items = (value as ArrayData | undefined)?.kind === "Array" ? (value as ArrayData).items : value;
  if (!Array.isArray(items) || items.some((item) => typeof item === "object")) return undefined;
  return items.map((item) => (typeof item === "boolean" ? String(item) : item));
}

function requireColumn(value: unknown, label: string): ColumnData {
  const column = columnOf(value);
  if (!column) throw new Error(`${label} must be a Vector, an Array or a list of numbers and strings`);
  return column;
}

function ofRows(rows: unknown[]): ColumnData[] {
  const lists = Array.from(rows, (row, i) => requireColumn(row, `row ${i + 1}`));
  const width = lists.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: width }, (_, col) => lists.map((list) => list[col]));
}

function unnamedColumns(data: unknown, store: Store): ColumnData[] | undefined {
  if (isRange(data)) return store.read(data);
  if (isMatrix(data)) {
    const { rows, cols, data: elements } = data;
    return Array.from({ length: cols }, (_, col) =>
      Float64Array.from({ length: rows }, (_, row) => elements[row * cols + col]),
    );
  }
  const single = columnOf(data);
  if (single) return [single];
  if (!Array.isArray(data)) return undefined;
  return data.every(Array.isArray)
    ? ofRows(data)
    : Array.from(data, (item, i) => requireColumn(item, `column ${i + 1}`));
}

/** `names` picks and orders the columns of a table by name, and heads any others. */
export function columnsFrom(data: unknown, names: unknown, store: Store): NamedColumns {
  if (
    names !== undefined &&
    !(Array.isArray(names) && Array.from(names).every((name) => typeof name === "string"))
  )
    throw new Error("the names must be a list of strings");
  const unnamed = unnamedColumns(data, store);
  if (unnamed && names && names.length !== unnamed.length)
    throw new Error(`there are ${names.length} names for ${unnamed.length} columns`);
  if (unnamed) return { names, columns: unnamed };

  const byName = new Map(Object.entries(data as object));
  const wanted: string[] = names ?? [...byName.keys()].sort();
  const columns = wanted.map((name) => {
    if (!byName.has(name)) throw new Error(`there is no column "${name}"`);
    return requireColumn(byName.get(name), `column "${name}"`);
  });
  return { names: wanted, columns };
}
