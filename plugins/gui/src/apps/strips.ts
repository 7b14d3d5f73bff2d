// Turns what was given for a data field, cells or Lua containers, into strips of values.
import { isMatrix, isVector, type ArrayData } from "../../../std/src/public.ts";
import { cellName, columnName, isRange } from "../../../workbook/src/public.ts";
import type { RangeRef, WorkbookService } from "../../../workbook/src/public.ts";

const MOST_CELLS = 20_000_000;

/** One column of data, or one row. */
export interface Strip {
  cells: ArrayLike<unknown>;
  /** What to call it when it has no header. */
  name?: string;
  range?: RangeRef;
  /** Names a cell for a message. */
  place(index: number): string;
}

/** The ranges of an address, or of several joined by semicolons. */
export function rangesAt(address: string, workbooks: WorkbookService | undefined): RangeRef[] {
  if (!workbooks) throw new Error("an address needs a workbook, and this distribution has none");
  try {
    return [workbooks.resolve(address.trim())];
  } catch (error) {
    if (!address.includes(";")) throw error;
    return address.split(";").map((part) => workbooks.resolve(part.trim()));
  }
}

function stripsOfRange(range: RangeRef, workbooks: WorkbookService): Strip[] {
  const { top, left, bottom, right } = range;
  if ((bottom - top + 1) * (right - left + 1) > MOST_CELLS)
    throw new Error(`a range can have at most ${MOST_CELLS} cells`);
  const columns = workbooks.read(range);
  const placeOf = (row: number, col: number) => `${workbooks.sheet(range)?.name}!${cellName({ row, col })}`;
  if (top === bottom && left < right) {
    const cells = columns.map((column) => column[0]);
    return [{ cells, range, name: `Row ${top + 1}`, place: (i) => placeOf(top, left + i) }];
  }
  return columns.map((cells, j) => ({
    cells,
    name: `Column ${columnName(left + j)}`,
    range: { ...range, left: left + j, right: left + j },
    place: (i) => placeOf(top + i, left + j),
  }));
}

function stripOfList(cells: ArrayLike<unknown>, column?: number): Strip {
  return { cells, place: (i) => (column ? `row ${i + 1} of column ${column}` : `entry ${i + 1}`) };
}

function cellsOfList(value: unknown): ArrayLike<unknown> | undefined {
  if (isVector(value)) return value.data;
  if ((value as ArrayData | undefined)?.kind === "Array") return (value as ArrayData).items;
  return Array.isArray(value) ? value : undefined;
}

/** A list of lists holds columns, or with `inRows` the rows of a table. */
export function stripsOf(value: unknown, workbooks: WorkbookService | undefined, inRows: boolean): Strip[] {
  if (typeof value === "string")
    return rangesAt(value, workbooks).flatMap((range) => stripsOfRange(range, workbooks!));
  if (isRange(value) && workbooks) return stripsOfRange(value, workbooks);
  if (isMatrix(value)) {
    const { rows, cols, data } = value;
    const column = (j: number) => Float64Array.from({ length: rows }, (_, i) => data[i * cols + j]);
    return Array.from({ length: cols }, (_, j) => stripOfList(column(j), j + 1));
  }
  const cells = cellsOfList(value);
  if (!cells) {
    const isRecord = typeof value === "object" && value?.constructor === Object;
    const keys = isRecord ? `, got a table with the keys ${Object.keys(value).slice(0, 12).join(", ")}` : "";
    throw new Error(`must be an address, a Range, a Vector, a Matrix or a list${keys}`);
  }
  if (!Array.isArray(cells) || typeof cells[0] !== "object") return [stripOfList(cells)];

  if (!inRows && cells.every(isRange)) return cells.flatMap((range) => stripsOf(range, workbooks, false));
  const lists = cells.map(cellsOfList);
  if (!lists.every((list) => list !== undefined)) throw new Error("must hold only values, or only lists");
  if (!inRows) return lists.map((list, j) => stripOfList(list, j + 1));
  if (lists.some((row) => row.length !== lists[0].length)) throw new Error("the rows differ in length");
  const column = (j: number) => lists.map((row) => row[j]);
  return Array.from(lists[0], (_, j) => stripOfList(column(j), j + 1));
}
