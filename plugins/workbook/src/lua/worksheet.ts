import { messageOf, type LuaReference, type PluginContext } from "retort-workbench";
import { isMatrix, isVector, type ArrayData, type Numeric } from "../../../std/src/public.ts";
import { formatAddress, parseAddress } from "../model/address.ts";
import { LIMITS, areaBetween, type Axis, type CellRef, type SheetRef } from "../model/area.ts";
import { checkValue, type CellValue, type ColumnData } from "../model/column.ts";
import { uniform } from "../model/runs.ts";
import type { Store } from "../model/store.ts";
import type { LuaWorksheet } from "../public.ts";
import { patchFromLua } from "./cell-format.ts";
import { rangeHandle, type Handles } from "./handles.ts";

/** Whole numbers are read as integers, as if they had been typed. */
export function toLua(value: CellValue): CellValue | bigint | null {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? BigInt(value!) : (value ?? null);
}

function indexOf(position: unknown, axis: Axis): number {
  if (Number.isInteger(position) && (position as number) >= 1 && (position as number) <= LIMITS[axis])
    return (position as number) - 1;
  const got = typeof position === "number" ? position : position === undefined ? "nil" : "no number";
  throw new Error(
    `the ${axis === "row" ? "row" : "column"} must be an integer from 1 to ${LIMITS[axis]}, got ${got}`,
  );
}

function cellAt({ book, sheet }: SheetRef, row: unknown, col: unknown): CellRef {
  return { book, sheet, row: indexOf(row, "row"), col: indexOf(col, "col") };
}

function columnsOf(data: Numeric | ArrayData): ColumnData[] {
  if (!isVector(data) && !isMatrix(data)) return [[...data.items]];
  if (isVector(data) && data.shape === "col") return [data.data];
  const [rows, cols] = isVector(data) ? [1, data.length] : [data.rows, data.cols];
  if (cols > LIMITS.col) throw new Error(`a sheet has at most ${LIMITS.col} columns`);
  const elements = data.data;
  return Array.from({ length: cols }, (_, col) => {
    const column = new Float64Array(rows);
    for (let row = 0; row < rows; row++) column[row] = elements[row * cols + col];
    return column;
  });
}

function defineCells({ lua }: PluginContext, store: Store): void {
  lua.expose({
    get(self: SheetRef, row: unknown, col: unknown) {
      return toLua(store.requireSheet(self).get(indexOf(row, "row"), indexOf(col, "col")));
    },
    set(self: SheetRef, row: unknown, col: unknown, value: unknown) {
      store.requireSheet(self);
      checkValue(value);
      const { book, sheet } = self;
      store.apply({
        type: "write",
        book,
        sheet,
        row: indexOf(row, "row"),
        col: indexOf(col, "col"),
        values: [value],
      });
    },
    restyle(self: SheetRef, row: unknown, col: unknown, fields: object) {
      const cell = cellAt(self, row, col);
      store.format({ ...cell, ...areaBetween(cell) }, patchFromLua(fields));
    },
    writeContainer(self: SheetRef, row: number, col: number, data: Numeric | ArrayData) {
      return rangeHandle(store.write(cellAt(self, row, col), { columns: columnsOf(data) }));
    },
    /** `columns` have `false` for an empty cell, because a Lua list cannot hold nil. */
    writeTable(
      self: SheetRef,
      row: number,
      col: number,
      columns: (CellValue | false)[][],
      styled: [row: number, col: number, fields: object][],
    ) {
      const block = {
        columns: columns.map((column) => column.map((value) => (value === false ? undefined : value))),
        formats: styled.map(([i, j, fields]) => ({
          ...areaBetween({ row: i - 1, col: j - 1 }),
          format: patchFromLua(fields),
        })),
      };
      return rangeHandle(store.write(cellAt(self, row, col), block));
    },
  });
}

/** Runs connected functions when the user has finished selecting, or at once for `Range:select`. */
function defineConnections(
  { lua, page }: PluginContext,
  store: Store,
): (ref: SheetRef) => LuaReference | undefined {
  const connected = new Map<string, LuaReference>();
  const keyOf = ({ book, sheet }: SheetRef) => `${book} ${sheet}`;
  lua.expose({
    connect(self: SheetRef, callback?: LuaReference) {
      store.requireSheet(self);
      if (callback) connected.set(keyOf(self), callback);
      else connected.delete(keyOf(self));
    },
  });
  page.handle("selected", async (ref: SheetRef) => {
    const callback = connected.get(keyOf(ref));
    if (callback)
      await lua.invoke(callback).catch((error: unknown) => lua.print(`ERROR: ${messageOf(error)}`));
  });
  return (ref) => connected.get(keyOf(ref));
}

export function defineWorksheet(context: PluginContext, store: Store, handles: Handles): void {
  const { lua } = context;
  defineCells(context, store);
  lua.expose({ connection: defineConnections(context, store) });

  lua.define("Worksheet:name", (self: LuaWorksheet) => store.requireSheet(self).name);
  lua.define("Worksheet:parent", (self: LuaWorksheet) => handles.workbook(store.requireSheet(self).book));
  lua.define("Worksheet:rename", (self: LuaWorksheet, name: string) =>
    store.renameSheet(store.requireSheet(self), name),
  );
  lua.define("Worksheet:show", (self: LuaWorksheet) => store.show(store.requireSheet(self)));
  lua.define("Worksheet:selection", (self: LuaWorksheet) => {
    const sheet = store.requireSheet(self);
    const area = sheet.selection?.areas.at(-1);
    return area ? rangeHandle({ ...sheet.ref, ...sheet.clip(area) }) : null;
  });
  lua.define("Worksheet:used", (self: LuaWorksheet) => {
    const sheet = store.requireSheet(self);
    const area = sheet.used();
    return area ? rangeHandle({ ...sheet.ref, ...area }) : null;
  });
  lua.define("Worksheet:range", (self: LuaWorksheet, address: string) => {
    const sheet = store.requireSheet(self);
    const { sheetName = sheet.name, area } = parseAddress(address);
    if (sheetName !== sheet.name)
      throw new Error(`the address is on another sheet; give only ${formatAddress(area)}`);
    return rangeHandle({ ...sheet.ref, ...sheet.clip(area) });
  });
  lua.define("Worksheet:setwidth", (self: LuaWorksheet, col: number, pixels: number) => {
    const { ref } = store.requireSheet(self);
    store.apply({
      type: "sizes",
      ...ref,
      axis: "col",
      at: indexOf(col, "col"),
      count: 1,
      runs: uniform(pixels),
    });
  });
}
