// Operations that rearrange the rows of an area.
import { columnCount, rowCount, type Area } from "./area.ts";
import type { Change } from "./changes.ts";
import { valueAt, type CellValue } from "./column.ts";
import { PLAIN, type Format } from "./format.ts";
import { sortedIndices } from "./merge-sort.ts";
import type { RunList } from "./runs.ts";
import type { Sheet } from "./sheet.ts";
import { STEP, between, type Steps } from "./steps.ts";

export interface SortKey {
  col: number;
  descending: boolean;
}

/** UTF-8 byte order, as Lua has it. JavaScript's own order differs where surrogates are involved. */
export function compareBytes(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}

export function compareIgnoringCase(a: string, b: string): number {
  return compareBytes(a.toLowerCase(), b.toLowerCase());
}

/** Puts the rows that `order` lists, counted from the area's top, at its top, and empties the rest. */
function* rearrange(sheet: Sheet, area: Area, order: ArrayLike<number>): Steps<Change[]> {
  const changes: Change[] = [];
  const { ref } = sheet;
  const [row, count] = [area.top, rowCount(area)];
  for (let col = area.left; col <= Math.min(area.right, sheet.columns.length - 1); col++) {
    yield (col - area.left) / columnCount(area);
    const column = sheet.column(col);
    if (column.length > row) {
      const old = column.read(row, count);
      const values =
        old instanceof Float64Array
          ? new Float64Array(count).fill(NaN)
          : old.map(() => undefined as CellValue);
      for (let i = 0; i < order.length; i++) values[i] = old[order[i]];
      changes.push({ type: "write", ...ref, row, col, values });
    }
    if (column.formats.slice(row, count).values.length === 1) continue;
    const runs: RunList<Format> = { starts: [], values: [] };
    for (let i = 0; i < count; i++) {
      const format = i < order.length ? column.formats.get(row + order[i]) : PLAIN;
      if (format === runs.values.at(-1)) continue;
      runs.starts.push(i);
      runs.values.push(format);
    }
    changes.push({ type: "formats", ...ref, row, col, count, runs });
  }
  return changes;
}

/** The area without the empty rows at its foot. */
function withoutEmptyFoot(sheet: Sheet, area: Area): Area | undefined {
  const used = sheet.used(area);
  return used && { ...area, bottom: used.bottom };
}

function numberComparison(values: Float64Array, sign: number): (i: number, j: number) => number {
  return (i, j) => {
    const a = values[i];
    const b = values[j];
    return a < b ? -sign : a > b ? sign : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  };
}

/** A stable sort of whole rows. Numbers are smaller than text, and empty cells go last in either direction. */
export function* sortRows(
  sheet: Sheet,
  whole: Area,
  keys: SortKey[],
  compareText: (a: string, b: string) => number,
): Steps<Change[]> {
  const area = withoutEmptyFoot(sheet, whole);
  if (!area) return [];
  const count = rowCount(area);
  const comparisons = keys.map(({ col, descending }) => {
    const values = sheet.column(col).read(area.top, count);
    const sign = descending ? -1 : 1;
    if (values instanceof Float64Array) return numberComparison(values, sign);
    const isMissing = (value: CellValue) => value === undefined || Number.isNaN(value);
    return (i: number, j: number) => {
      const a = values[i];
      const b = values[j];
      if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b));
      if (typeof a === "string") return sign * (typeof b === "string" ? compareText(a, b) : 1);
      return sign * (typeof b === "string" || a! < b! ? -1 : Number(a! > b!));
    };
  });
  const sorting = sortedIndices(count, (i, j) => {
    for (const compare of comparisons) {
      const difference = compare(i, j);
      if (difference !== 0) return difference;
    }
    return 0;
  });
  const order = yield* between(0, 0.8, sorting);
  return yield* between(0.8, 1, rearrange(sheet, area, order));
}

/** Keeps the first of the rows that read the same as text, and closes the gaps. */
export function* removeDuplicates(
  sheet: Sheet,
  whole: Area,
): Steps<{ changes: Change[]; removed: number; kept: number }> {
  const area = withoutEmptyFoot(sheet, whole);
  if (!area) return { changes: [], removed: 0, kept: 0 };
  const columns = sheet.read({ ...area, right: sheet.used(area)!.right });
  const rowsInStep = Math.ceil(STEP / columns.length);
  const seen = new Set<string>();
  const order: number[] = [];
  for (let i = 0; i < rowCount(area); i++) {
    const key = JSON.stringify(columns.map((column) => String(valueAt(column, i) ?? "")));
    if (!seen.has(key)) order.push(i);
    seen.add(key);
    if (i % rowsInStep === 0) yield (0.9 * i) / rowCount(area);
  }
  const removed = rowCount(area) - order.length;
  const changes = removed > 0 ? yield* between(0.9, 1, rearrange(sheet, area, order)) : [];
  return { changes, removed, kept: order.length };
}
