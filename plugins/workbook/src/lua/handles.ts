// Lua holds references, never the model's objects. One whose target has gone is bare userdata.
import { multiple, type Lua } from "retort-workbench";
import { areaOf, columnCount, rowCount, type RangeRef, type SheetRef } from "../model/area.ts";
import type { Store } from "../model/store.ts";
import type { LuaRange, LuaWorkbook, LuaWorksheet } from "../public.ts";

type Handle = LuaWorkbook | LuaWorksheet | LuaRange;

/** `instanceof` goes by `kind`, so that other plugins can return plain objects. */
function classOf<T extends Handle>(kind: T["kind"]): abstract new () => T {
  const matcher = { [Symbol.hasInstance]: (value: Partial<Handle>) => value.kind === kind };
  return matcher as unknown as abstract new () => T;
}

export function rangeHandle(range: RangeRef): LuaRange {
  return { kind: "Range", book: range.book, sheet: range.sheet, ...areaOf(range) };
}

/** Gives each workbook and sheet one handle, so that it is always the same Lua value. */
export class Handles {
  private readonly known = new Map<string, LuaWorkbook | LuaWorksheet>();

  workbook(book: string): LuaWorkbook {
    if (!this.known.has(book)) this.known.set(book, { kind: "Workbook", book });
    return this.known.get(book) as LuaWorkbook;
  }

  worksheet({ book, sheet }: SheetRef): LuaWorksheet {
    const key = `${book} ${sheet}`;
    if (!this.known.has(key)) this.known.set(key, { kind: "Worksheet", book, sheet });
    return this.known.get(key) as LuaWorksheet;
  }
}

function integers(...values: number[]): unknown {
  return multiple(...values.map(BigInt));
}

export function defineClasses(lua: Lua, store: Store): void {
  function define<T extends Handle>(
    kind: T["kind"],
    text: (self: T) => string,
    size: (self: T) => unknown,
  ): void {
    const exists = (self: Handle) => (self.kind === "Workbook" ? store.book(self.book) : store.sheet(self));
    const identity = (self: Handle) => JSON.stringify(self.kind === "Range" ? rangeHandle(self) : self);
    lua.defineClass<T>({
      name: kind,
      class: classOf<T>(kind),
      metamethods: {
        __name: (self: T) => (exists(self) ? kind : "userdata"),
        __tostring: (self: T) => (exists(self) ? text(self) : "userdata"),
        __eq: (a: Handle, b: Handle) => a.kind === b.kind && identity(a) === identity(b),
        __size: size,
      },
    });
  }
  define<LuaWorkbook>(
    "Workbook",
    ({ book }) => store.requireBook(book).title,
    ({ book }) => integers(store.requireBook(book).sheets.length),
  );
  define<LuaWorksheet>(
    "Worksheet",
    (ref) => store.requireSheet(ref).name,
    (ref) => integers(store.requireSheet(ref).count("row"), store.requireSheet(ref).count("col")),
  );
  define<LuaRange>(
    "Range",
    (range) => store.address(range),
    (range) => store.requireSheet(range) && integers(rowCount(range), columnCount(range)),
  );
}
