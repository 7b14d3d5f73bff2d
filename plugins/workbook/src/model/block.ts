import { areaAt, checkFits, type Area, type CellRef } from "./area.ts";
import type { Change } from "./changes.ts";
import { checkValue, valueAt, type CellValue, type ColumnData } from "./column.ts";
import type { Format } from "./format.ts";
import { uniform } from "./runs.ts";
import { DEFAULT_SIZE, MAX_SIZE, type Sheet } from "./sheet.ts";

/** Cells to write together. */
export interface Block {
  /** Whole columns, which may differ in length. They are copied. */
  columns: ColumnData[];
  /** Laid over the cells' formats in order. Areas count from the block's own corner. */
  formats?: (Area & { format: Format })[];
  /** Takes away the formats that the cells had. */
  replaceFormats?: boolean;
  /** Widths in pixels, or "fit" to widen the columns that are too narrow for their text. */
  widths?: (number | undefined)[] | "fit";
}

export type FormattedCell = Format & { value?: CellValue };

/** A block from rows of values or formatted cells, such as a report. It replaces whatever it covers. */
export function blockOfRows(rows: readonly (readonly (CellValue | FormattedCell)[])[]): Block {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const formats: Block["formats"] = [];
  const columns = Array.from({ length: width }, (_, col) =>
    rows.map((cells, row) => {
      const cell = cells[col];
      if (typeof cell !== "object") return cell;
      const { value, ...format } = cell;
      formats.push({ ...areaAt({ row, col }, 1, 1), format });
      return value;
    }),
  );
  return { columns, formats, replaceFormats: true, widths: "fit" };
}

export function heightOf({ columns }: Block): number {
  return columns.reduce((most, column) => Math.max(most, column.length), 0);
}

const FIT = { rows: 200, character: 7.2, padding: 14, widest: 340 };

/** An estimate, since the engine cannot measure text. Text beside an empty cell runs on, and needs no room. */
function widthToFit({ columns }: Block, col: number): number {
  let characters = 0;
  for (let row = 0; row < Math.min(columns[col].length, FIT.rows); row++) {
    const value = valueAt(columns[col], row);
    const runsOn = columns.length > 1 && valueAt(columns[col + 1] ?? [], row) === undefined;
    const isLast = col === columns.length - 1 && col > 0;
    if (typeof value === "string" && (isLast || !runsOn)) characters = Math.max(characters, value.length);
  }
  return Math.min(Math.ceil(characters * FIT.character + FIT.padding), FIT.widest);
}

/** The changes that put a block's top-left cell at `at`. Throws if it does not fit on the sheet. */
export function* changesOfBlock(sheet: Sheet, at: CellRef, block: Block): Generator<Change> {
  const { ref } = sheet;
  const area = areaAt(at, heightOf(block), block.columns.length);
  if (area.bottom < area.top) return;
  checkFits(area);
  if (block.replaceFormats) yield { type: "unformat", ...ref, area };
  for (const [i, values] of block.columns.entries()) {
    const col = at.col + i;
    if (Array.isArray(values)) for (const value of values) checkValue(value);
    if (values.length > 0) yield { type: "write", ...ref, row: at.row, col, values: values.slice() };
    const fitted = block.widths === "fit" ? widthToFit(block, i) : 0;
    const isNarrow = fitted > (sheet.sizes.col.get(col) || DEFAULT_SIZE.col);
    const width = block.widths === "fit" ? isNarrow && fitted : block.widths?.[i];
    if (!width) continue;
    const runs = uniform(Math.min(Math.max(Math.round(width), 1), MAX_SIZE));
    yield { type: "sizes", ...ref, axis: "col", at: col, count: 1, runs };
  }
  for (const { top, left, bottom, right, format } of block.formats ?? []) {
    const target = { top: at.row + top, left: at.col + left, bottom: at.row + bottom, right: at.col + right };
    checkFits(target);
    yield { type: "restyle", ...ref, area: target, patch: format };
  }
}
