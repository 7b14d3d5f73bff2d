// A copy of anything is the list of changes that builds it.
import { LIMITS, WHOLE_SHEET, rowCount, type Area, type Axis } from "./area.ts";
import type { Book, Library } from "./book.ts";
import type { Change } from "./changes.ts";
import { PLAIN } from "./format.ts";
import type { Sheet } from "./sheet.ts";

function* columnsIn(sheet: Sheet, { left, right }: Area): Generator<number> {
  for (let col = left; col <= Math.min(right, sheet.columns.length - 1); col++)
    if (sheet.columns[col]) yield col;
}

/** Writes the values of an area, given that it is empty. */
export function* valuesOf(sheet: Sheet, area: Area): Generator<Change> {
  for (const col of columnsIn(sheet, area)) {
    for (const segment of sheet.column(col).segments(area.top, area.bottom))
      yield { type: "write", ...sheet.ref, col, ...segment };
  }
}

export function formatsOfColumn(
  sheet: Sheet,
  col: number,
  row: number,
  count: number,
): Change & { type: "formats" } {
  return {
    type: "formats",
    ...sheet.ref,
    row,
    col,
    count,
    runs: sheet.column(col).formats.slice(row, count),
  };
}

/** Sets the formats of an area, given that it has none. */
export function* formatsOf(sheet: Sheet, area: Area): Generator<Change> {
  for (const col of columnsIn(sheet, area)) {
    const change = formatsOfColumn(sheet, col, area.top, rowCount(area));
    if (change.runs.values.some((format) => format !== PLAIN)) yield change;
  }
}

export function sizesOf(sheet: Sheet, axis: Axis, at = 0, count = LIMITS[axis]): Change {
  return { type: "sizes", ...sheet.ref, axis, at, count, runs: sheet.sizes[axis].slice(at, count) };
}

export function snapshotSheet(sheet: Sheet, index: number): Change[] {
  return [
    { type: "addSheet", ...sheet.ref, name: sheet.name, index, extent: sheet.extent },
    ...valuesOf(sheet, WHOLE_SHEET),
    ...formatsOf(sheet, WHOLE_SHEET),
    sizesOf(sheet, "row"),
    sizesOf(sheet, "col"),
    { type: "select", ...sheet.ref, selection: sheet.selection },
  ];
}

export function snapshotBook(book: Book): Change[] {
  return [
    { type: "open", book: book.id, number: book.number },
    ...book.sheets.flatMap(snapshotSheet),
    ...[...book.parts].map(([name, part]): Change => ({ type: "part", book: book.id, name, part })),
    { type: "describe", book: book.id, properties: book.properties },
  ];
}

export function snapshotLibrary({ books, activeBook }: Library): Change[] {
  return [...[...books.values()].flatMap(snapshotBook), { type: "activate", book: activeBook ?? "" }];
}
