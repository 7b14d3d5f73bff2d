import { areaAt, checkFits, columnCount, cornerOf, rowCount, type Area } from "../../src/model/area.ts";
import type { Change } from "../../src/model/changes.ts";
import { Column, type ColumnData } from "../../src/model/column.ts";
import { PLAIN, type Format } from "../../src/model/format.ts";
import type { RunList } from "../../src/model/runs.ts";
import type { Sheet } from "../../src/model/sheet.ts";

/** Cells apart from any sheet. */
export interface Clip {
  rows: number;
  columns: Column[];
  /** False for plain text, which keeps the formats of the cells that it lands on. */
  isFormatted: boolean;
}

export type PasteKind = "all" | "values" | "formats";

export const MAX_FILLED = 20_000_000;

export function clipOf(sheet: Sheet, area: Area): Clip {
  const rows = rowCount(area);
  const columns = Array.from({ length: columnCount(area) }, (_, i) => {
    const [source, copy] = [sheet.column(area.left + i), new Column()];
    for (const { row, values } of source.segments(area.top, area.bottom)) copy.write(row - area.top, values);
    copy.formats.splice(0, rows, rows, source.formats.slice(area.top, rows));
    return copy;
  });
  return { rows, columns, isFormatted: true };
}

/** What a paste covers: the selection if the clip fills it a whole number of times, or else the clip once. */
export function pasteArea({ rows, columns }: Clip, selected: Area): Area {
  const span = (length: number, unit: number) => (length % unit === 0 ? length : unit);
  return areaAt(
    cornerOf(selected),
    span(rowCount(selected), rows),
    span(columnCount(selected), columns.length),
  );
}

function repeatedValues(column: Column, period: number, count: number): ColumnData {
  const once = column.read(0, period);
  const values = once instanceof Float64Array ? new Float64Array(count) : new Array(count).fill(undefined);
  for (let i = 0; i < count; i++) values[i] = once[i % period];
  return values;
}

function repeatedFormats(column: Column, period: number, count: number): RunList<Format> {
  const once = column.formats.slice(0, period);
  if (once.values.length === 1) return once;
  const copies = Array.from({ length: Math.ceil(count / period) }, (_, copy) => copy * period);
  return {
    starts: copies.flatMap((offset) => once.starts.map((start) => start + offset)),
    values: copies.flatMap(() => once.values),
  };
}

/** Repeats a clip over an area. */
export function* changesOfPaste(sheet: Sheet, clip: Clip, area: Area, kind: PasteKind): Generator<Change> {
  const { ref } = sheet;
  const count = rowCount(area);
  checkFits(area);
  if (count * columnCount(area) > Math.max(MAX_FILLED, clip.rows * clip.columns.length))
    throw new Error(`at most ${MAX_FILLED.toLocaleString("en")} cells can be filled at once`);
  if (kind !== "formats") yield { type: "clear", ...ref, area };
  if (kind !== "values" && clip.isFormatted) yield { type: "unformat", ...ref, area };

  for (let col = area.left; col <= area.right; col++) {
    const source = clip.columns[(col - area.left) % clip.columns.length];
    if (kind !== "formats" && source.length > 0) {
      const segments =
        count === clip.rows
          ? source.segments()
          : [{ row: 0, values: repeatedValues(source, clip.rows, count) }];
      for (const { row, values } of segments)
        yield { type: "write", ...ref, row: area.top + row, col, values };
    }
    const runs = repeatedFormats(source, clip.rows, count);
    if (kind === "values" || runs.values.every((format) => format === PLAIN)) continue;
    if (clip.isFormatted) {
      yield { type: "formats", ...ref, row: area.top, col, count, runs };
      continue;
    }
    for (const [i, patch] of runs.values.entries()) {
      const rows = { top: area.top + runs.starts[i], bottom: area.top + (runs.starts[i + 1] ?? count) - 1 };
      if (patch !== PLAIN) yield { type: "restyle", ...ref, area: { ...rows, left: col, right: col }, patch };
    }
  }
}
