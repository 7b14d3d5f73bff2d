import { multiple, type PluginContext } from "retort-workbench";
import type { ArrayData, MatrixData } from "../../../std/src/public.ts";
import { cellName } from "../model/address.ts";
import { areaOf, columnCount, rowCount, type Area, type Position } from "../model/area.ts";
import { PAGE } from "../model/column.ts";
import { compareBytes, compareIgnoringCase, sortRows } from "../model/reorder.ts";
import { atOnce } from "../model/steps.ts";
import type { Sheet } from "../model/sheet.ts";
import type { Store } from "../model/store.ts";
import type { LuaRange, LuaWorkbook } from "../public.ts";
import { formatToLua, patchFromLua } from "./cell-format.ts";
import { rangeHandle, type Handles } from "./handles.ts";
import { toLua } from "./worksheet.ts";

const MAX_CONVERTED = 50_000_000;

function checkPosition(position: unknown, count: number, what: string): number {
  if (!Number.isInteger(position)) throw new Error(`the ${what} must be an integer`);
  if ((position as number) >= 1 && (position as number) <= count) return (position as number) - 1;
  throw new Error(`${what} ${position} is out of boundaries of the range, which has ${count}`);
}

function cellOf(range: Area, i: unknown, j: unknown): Position {
  return {
    row: range.top + checkPosition(i, rowCount(range), "row"),
    col: range.left + checkPosition(j, columnCount(range), "column"),
  };
}

function checkConvertible(area: Area): void {
  if (rowCount(area) * columnCount(area) > MAX_CONVERTED)
    throw new Error(`a range of more than ${MAX_CONVERTED} cells cannot be converted`);
}

/** Row by row, with NaN for every cell that is not a number. */
function numbersOf(sheet: Sheet, area: Area): Float64Array {
  checkConvertible(area);
  const [rows, cols] = [rowCount(area), columnCount(area)];
  if (cols === 1) return sheet.column(area.left).numbers(area.top, rows);
  const numbers = new Float64Array(rows * cols);
  // A few rows at a time, so that the scattered writes stay in the cache.
  for (let done = 0; done < rows; done += PAGE) {
    const count = Math.min(PAGE, rows - done);
    for (let j = 0; j < cols; j++) {
      const column = sheet.column(area.left + j).numbers(area.top + done, count);
      for (let i = 0; i < count; i++) numbers[(done + i) * cols + j] = column[i];
    }
  }
  return numbers;
}

function positionIn(area: Area, index: number): Position {
  const cols = columnCount(area);
  return { row: area.top + Math.floor(index / cols), col: area.left + (index % cols) };
}

/** The numbers, with NaN for an empty cell. Text is an error that names its cell. */
function strictNumbers(sheet: Sheet, area: Area): Float64Array {
  const numbers = numbersOf(sheet, area);
  for (let k = 0; k < numbers.length; k++) {
    if (!Number.isNaN(numbers[k])) continue;
    const cell = positionIn(area, k);
    const value = sheet.get(cell.row, cell.col);
    if (typeof value === "string" && value !== "")
      throw new Error(`${sheet.name}!${cellName(cell)} holds the text "${value.slice(0, 40)}", not a number`);
  }
  return numbers;
}

/** Row by row. An Array cannot hold nil, so an empty cell is "". */
function arrayOf(sheet: Sheet, area: Area): ArrayData {
  checkConvertible(area);
  const items: (number | string)[] = [];
  for (let row = area.top; row <= area.bottom; row++)
    for (let col = area.left; col <= area.right; col++) items.push(sheet.get(row, col) ?? "");
  return { kind: "Array", items };
}

function defineConversions({ lua }: PluginContext, store: Store): void {
  lua.expose({
    toVector(range: LuaRange) {
      const sheet = store.requireSheet(range);
      const area = sheet.used(range);
      if (!area) return multiple(new Float64Array(0), 0n);
      const numbers = numbersOf(sheet, area);
      let [kept, skipped] = [0, 0];
      for (let k = 0; k < numbers.length; k++) {
        const cell = Number.isNaN(numbers[k]) && positionIn(area, k);
        const value = cell ? sheet.get(cell.row, cell.col) : numbers[k];
        if (typeof value === "number") numbers[kept++] = value;
        else if (value !== undefined) skipped++;
      }
      return multiple(numbers.subarray(0, kept), BigInt(skipped));
    },
    asVector: (range: LuaRange) => strictNumbers(store.requireSheet(range), range),
    toMatrix: (range: LuaRange): MatrixData => ({
      rows: rowCount(range),
      cols: columnCount(range),
      data: strictNumbers(store.requireSheet(range), range),
    }),
    toArray: (range: LuaRange) => arrayOf(store.requireSheet(range), range),
    /** The first cell that is not empty after the one numbered `key`, counting row by row from 1. */
    nextCell(range: LuaRange, key = 0) {
      if (!Number.isInteger(key) || key < 0) throw new Error("a Range's keys are whole numbers from 1");
      const sheet = store.requireSheet(range);
      const cols = columnCount(range);
      const right = Math.min(range.right, sheet.columns.length - 1);
      const start = positionIn(range, key);
      for (let { row, col } = start; row <= range.bottom; col = range.left) {
        for (; col <= right; col++) {
          const value = sheet.get(row, col);
          if (value !== undefined)
            return multiple(BigInt((row - range.top) * cols + col - range.left + 1), toLua(value));
        }
        let next = range.bottom + 1;
        for (col = range.left; col <= right; col++) next = sheet.column(col).nextFilled(row + 1, next);
        row = next;
      }
      return null;
    },
  });
}

export function defineRange(context: PluginContext, store: Store, handles: Handles): void {
  const { lua } = context;
  const alive = (range: LuaRange) => store.requireSheet(range) && range;
  defineConversions(context, store);

  function get(range: LuaRange, i: unknown, j: unknown): unknown {
    const { row, col } = cellOf(alive(range), i, j);
    return toLua(store.requireSheet(range).get(row, col));
  }
  lua.expose({
    rangeGet: get,
    select: (range: LuaRange) => store.select(range),
    locate(range: LuaRange, i: number, j: number) {
      const { row, col } = cellOf(alive(range), i, j);
      return multiple(row + 1, col + 1);
    },
  });

  lua.define("Range.new", (workbook: LuaWorkbook, address: string) =>
    rangeHandle(store.resolve(address, workbook.book)),
  );
  lua.define("Range:get", get);
  lua.define("Range:nrows", (range: LuaRange) => rowCount(alive(range)));
  lua.define("Range:ncols", (range: LuaRange) => columnCount(alive(range)));
  lua.define("Range:parent", (range: LuaRange) => handles.worksheet(alive(range)));
  lua.define("Range:tostring", (range: LuaRange) => store.address(range));
  lua.define("Range:coords", (range: LuaRange) => {
    const { top, left, bottom, right } = alive(range);
    return multiple(
      { r: BigInt(top + 1), c: BigInt(left + 1) },
      { r: BigInt(bottom + 1), c: BigInt(right + 1) },
    );
  });
  lua.define("Range:col", (range: LuaRange, j: number) => {
    const { col } = cellOf(range, 1, j);
    return arrayOf(store.requireSheet(range), { ...range, left: col, right: col });
  });
  lua.define("Range:row", (range: LuaRange, i: number) => {
    const { row } = cellOf(range, i, 1);
    return arrayOf(store.requireSheet(range), { ...range, top: row, bottom: row });
  });
  lua.define("Range:subrange", (range: LuaRange, i: number, j: number, rows?: number, cols?: number) => {
    const first = cellOf(alive(range), i, j);
    const last = cellOf(
      range,
      rows ? i + rows - 1 : rowCount(range),
      cols ? j + cols - 1 : columnCount(range),
    );
    return rangeHandle({ ...range, top: first.row, left: first.col, bottom: last.row, right: last.col });
  });
  lua.define("Range:clear", (range: LuaRange) =>
    store.apply({ type: "clear", ...store.requireSheet(range).ref, area: areaOf(range) }),
  );
  lua.define("Range:setformat", (range: LuaRange, fields: object) =>
    store.format(range, patchFromLua(fields)),
  );
  lua.define("Range:getformat", (range: LuaRange, i: number, j: number) => {
    const { row, col } = cellOf(range, i, j);
    return formatToLua(store.requireSheet(range).format(row, col));
  });
  lua.define("Range:sort", (range: LuaRange, position: number, order: string, caseSensitive: boolean) => {
    const keys = [{ col: cellOf(range, 1, position).col, descending: order === "D" }];
    const compare = caseSensitive ? compareBytes : compareIgnoringCase;
    store.applyAll("Sort", atOnce(sortRows(store.requireSheet(range), range, keys, compare)));
  });
}
