// Between tables and sheets that belong to no workbook yet.
import { MAX_COLUMNS, MAX_ROWS } from "../model/area.ts";
import type { Change } from "../model/changes.ts";
import { Column, checkValue, type ColumnData } from "../model/column.ts";
import { intern } from "../model/format.ts";
import { uniform } from "../model/runs.ts";
import { DEFAULT_EXTENT, DEFAULT_SIZE, Sheet } from "../model/sheet.ts";
import { snapshotSheet } from "../model/snapshot.ts";
import { MAX_SHEETS, newId, type Store } from "../model/store.ts";
import { isDateFormat } from "../text/date.ts";
import type { Table } from "./columns.ts";
import { quoted } from "./reading.ts";

const FIT = { rows: 200, character: 7.2, padding: 14, widest: 340 };

export function looseSheet(name: string): Sheet {
  return new Sheet(
    "",
    newId(),
    name
      .replace(/\p{Cc}/gu, " ")
      .slice(0, 200)
      .trim() || "Imported",
    DEFAULT_EXTENT,
  );
}

/** Later changes to the sheet leave the copy as it is. */
export function copyOf(sheet: Sheet): Sheet {
  const copy = looseSheet(sheet.name);
  copy.columns = sheet.columns.map((source) => {
    const column = new Column();
    for (const { row, values } of source?.segments() ?? []) column.write(row, values);
    if (source) column.formats.splice(0, MAX_ROWS, MAX_ROWS, source.formats);
    return column;
  });
  for (const axis of ["row", "col"] as const)
    copy.sizes[axis].splice(0, MAX_ROWS, MAX_ROWS, sheet.sizes[axis]);
  return copy;
}

export function pickSheet<T extends { name: string }>(sheets: T[], which: string | number): T {
  const sheet = typeof which === "number" ? sheets[which - 1] : sheets.find(({ name }) => name === which);
  if (sheet) return sheet;
  const names = sheets.slice(0, 8).map(({ name }) => quoted(name));
  throw new Error(
    `there is no sheet ${typeof which === "number" ? which : quoted(which)}; the file has ${names.join(", ")}`,
  );
}

/** An estimate, since the engine cannot measure text. */
function widthToFit(column: Column): number {
  let characters = 0;
  for (let row = 0; row < FIT.rows; row++) {
    const value = column.get(row);
    const text =
      typeof value === "string"
        ? value
        : isDateFormat(column.formats.get(row).number) && column.formats.get(row).number;
    characters = Math.max(characters, (text || "").length);
  }
  return Math.min(Math.ceil(characters * FIT.character + FIT.padding), FIT.widest);
}

export function sheetOfTable(name: string, { headings, columns, rows }: Omit<Table, "names">): Sheet {
  if (headings.length + rows > MAX_ROWS || columns.length > MAX_COLUMNS)
    throw new Error(`a sheet has at most ${MAX_ROWS} rows and ${MAX_COLUMNS} columns`);
  const sheet = looseSheet(name);
  sheet.columns = columns.map(({ values, formats }, col) => {
    const column = new Column();
    const top: ColumnData = headings.map((cells) => cells[col]?.value);
    for (const part of [top, values]) if (Array.isArray(part)) for (const value of part) checkValue(value);
    column.write(0, top);
    column.write(top.length, values);
    for (const [row, cells] of headings.entries())
      column.formats.splice(row, 1, 1, uniform(intern({ number: cells[col]?.format })));
    if (formats) column.formats.splice(top.length, rows, rows, formats);
    const width = widthToFit(column);
    if (width > DEFAULT_SIZE.col) sheet.sizes.col.splice(col, 1, 1, uniform(width));
    return column;
  });
  return sheet;
}

/** Adds copies to an open workbook as one undo step, and makes the first current. */
export function addSheets(store: Store, book: string, sheets: Sheet[]): Sheet[] {
  const { length } = store.requireBook(book).sheets;
  if (length + sheets.length > MAX_SHEETS) throw new Error(`a workbook has at most ${MAX_SHEETS} sheets`);
  return store.edit("Import", () => {
    const added = sheets.map((source, i) => {
      const ref = { book, sheet: newId() };
      for (const change of snapshotSheet(source, length + i)) store.apply({ ...change, ...ref } as Change);
      return store.requireSheet(ref);
    });
    store.describe(book, { activeSheet: added[0].id });
    return added;
  });
}
