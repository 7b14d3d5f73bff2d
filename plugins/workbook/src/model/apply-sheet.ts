import {
  LIMITS,
  MAX_COLUMNS,
  MAX_ROWS,
  areaAt,
  band,
  columnCount,
  cornerOf,
  rowCount,
  type Area,
  type Shift,
} from "./area.ts";
import type { Change, SheetChange } from "./changes.ts";
import { Column, type ColumnData } from "./column.ts";
import { NO_FORMAT, PLAIN, intern, type Format } from "./format.ts";
import { uniform, type RunList, type Runs } from "./runs.ts";
import type { Sheet } from "./sheet.ts";
import { formatsOf, formatsOfColumn, sizesOf, valuesOf } from "./snapshot.ts";

function writable(sheet: Sheet, col: number): Column {
  return (sheet.columns[col] ??= new Column());
}

function write(sheet: Sheet, row: number, col: number, values: ColumnData): Change[] {
  const area = { top: row, left: col, bottom: row + values.length - 1, right: col };
  const inverse: Change[] =
    values.length === 1
      ? [{ type: "write", book: sheet.book, sheet: sheet.id, row, col, values: [sheet.get(row, col)] }]
      : [{ type: "clear", ...sheet.ref, area }, ...valuesOf(sheet, area)];
  writable(sheet, col).write(row, values);
  return inverse;
}

function clear(sheet: Sheet, area: Area): Change[] {
  const inverse = [...valuesOf(sheet, area)];
  for (const column of sheet.columns.slice(area.left, area.right + 1))
    column?.clear(area.top, rowCount(area));
  return inverse;
}

function setFormats(sheet: Sheet, row: number, col: number, count: number, runs: RunList<Format>): Change {
  const inverse = formatsOfColumn(sheet, col, row, count);
  writable(sheet, col).formats.splice(row, count, count, {
    starts: runs.starts,
    values: runs.values.map(intern),
  });
  return inverse;
}

function restyle(sheet: Sheet, area: Area, patch: Format): Change[] {
  const patched = new Map<Format, Format>();
  const patchOf = (format: Format) => {
    if (!patched.has(format)) patched.set(format, intern({ ...format, ...patch }));
    return patched.get(format)!;
  };
  const inverse: Change[] = [];
  for (let col = area.left; col <= area.right; col++) {
    const { starts, values } = sheet.column(col).formats.slice(area.top, rowCount(area));
    if (values.every((format) => patchOf(format) === format)) continue;
    inverse.push(setFormats(sheet, area.top, col, rowCount(area), { starts, values: values.map(patchOf) }));
  }
  return inverse;
}

/** New indices take after the one before them, as in a spreadsheet. Past the end, all is blank. */
function shiftRuns<T>(runs: Runs<T>, { axis, at, count }: Shift, blank: T): void {
  runs.splice(at, Math.max(-count, 0), Math.max(count, 0), uniform(at > 0 ? runs.get(at - 1) : blank));
  if (count > 0) runs.splice(LIMITS[axis], count, 0, uniform(blank));
}

function shiftColumns(sheet: Sheet, { at, count }: Shift): void {
  if (at > sheet.columns.length) return;
  const formats = sheet.column(at - 1).formats.slice(0, MAX_ROWS);
  const added = new Array<undefined>(Math.max(count, 0));
  const later = sheet.columns.slice(at + Math.max(-count, 0));
  sheet.columns = [...sheet.columns.slice(0, at), ...added, ...later].slice(0, MAX_COLUMNS);
  if (formats.values.every((format) => format === PLAIN)) return;
  for (let col = at; col < at + count; col++) setFormats(sheet, 0, col, MAX_ROWS, formats);
}

function shift(sheet: Sheet, change: Shift): Change[] {
  const { axis, at, count } = change;
  const limit = LIMITS[axis];
  const size = Math.abs(count);
  if (size === 0 || at + size > limit) return [];
  const lostAt = count < 0 ? at : limit - size;
  const lost = band(axis, lostAt, lostAt + size - 1);
  const inverse: Change[] = [
    { type: "shift", ...sheet.ref, axis, at, count: -count, reverses: true },
    { type: "unformat", ...sheet.ref, area: lost },
    ...valuesOf(sheet, lost),
    ...formatsOf(sheet, lost),
    sizesOf(sheet, axis, lostAt, size),
    { type: "extent", ...sheet.ref, extent: sheet.extent },
  ];

  shiftRuns(sheet.sizes[axis], change, 0);
  if (axis === "col") shiftColumns(sheet, change);
  for (const column of axis === "row" ? sheet.columns : []) {
    if (!column) continue;
    column.moveTail(count < 0 ? at + size : at, count < 0 ? at : at + size);
    shiftRuns(column.formats, change, PLAIN);
  }
  const extent = sheet.extent[axis];
  if (at < extent)
    sheet.extent = { ...sheet.extent, [axis]: Math.min(Math.max(extent + count, at, 1), limit) };
  return inverse;
}

/** Makes a change, and returns those that take it back. */
export function applyToSheet(sheet: Sheet, change: SheetChange): Change[] {
  switch (change.type) {
    case "write":
      return write(sheet, change.row, change.col, change.values);
    case "clear":
      return clear(sheet, change.area);
    case "formats":
      return [setFormats(sheet, change.row, change.col, change.count, change.runs)];
    case "restyle":
      return restyle(sheet, change.area, change.patch);
    case "unformat":
      return restyle(
        sheet,
        { ...change.area, right: Math.min(change.area.right, sheet.columns.length - 1) },
        NO_FORMAT,
      );
    case "sizes": {
      const inverse = sizesOf(sheet, change.axis, change.at, change.count);
      sheet.sizes[change.axis].splice(change.at, change.count, change.count, change.runs);
      return [inverse];
    }
    case "shift":
      return shift(sheet, change);
    case "moved": {
      // This is only news for those who hold references. Other changes carry the values.
      const { area, to } = change;
      const there = { sheet: to.sheet, area: areaAt(to, rowCount(area), columnCount(area)) };
      return [{ ...change, ...there, to: { sheet: sheet.id, ...cornerOf(area) }, reverses: true }];
    }
    case "extent": {
      const { extent } = sheet;
      sheet.extent = change.extent;
      return [{ ...change, extent }];
    }
    case "select": {
      const { selection } = sheet;
      sheet.selection = change.selection;
      return [{ ...change, selection }];
    }
  }
}
