// Finding and replacing, in the full text of each value.
import { columnCount, rowCount, type Area, type CellRef, type Position } from "../../src/model/area.ts";
import { changesOfBlock } from "../../src/model/block.ts";
import type { Change } from "../../src/model/changes.ts";
import { valueAt, type CellValue } from "../../src/model/column.ts";
import type { Format } from "../../src/model/format.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { STEP, type Steps } from "../../src/model/steps.ts";
import type { Store } from "../../src/model/store.ts";
import { TEXT_FORMAT, fullText, readText } from "../entry.ts";

export interface Query {
  text: string;
  matchCase: boolean;
  wholeCell: boolean;
}

export class Search {
  private readonly pattern: RegExp;
  /** Writing out millions of numbers is slow, and needless for a text that none could hold. */
  private readonly couldMatchNumber: boolean;

  constructor({ text, matchCase, wholeCell }: Query) {
    const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    this.pattern = new RegExp(wholeCell ? `^${literal}$` : literal, matchCase ? "g" : "gi");
    this.couldMatchNumber = /^[\d\s.:e+-]*$/i.test(text);
  }

  matches(sheet: Sheet, row: number, col: number): boolean {
    const value = sheet.get(row, col);
    if (value === undefined || (typeof value === "number" && !this.couldMatchNumber)) return false;
    return fullText(value, sheet.format(row, col)).search(this.pattern) >= 0;
  }

  /** The nearest match after or before a cell, row by row. Without a cell, the search starts at one end. */
  *next(sheet: Sheet, within: Area, step: 1 | -1, from?: Position): Steps<Position | false> {
    const area = sheet.used(within);
    if (!area) return false;
    const firstRow =
      step > 0 ? Math.max(from?.row ?? 0, area.top) : Math.min(from?.row ?? Infinity, area.bottom);
    const rowsInStep = Math.ceil(STEP / columnCount(area));
    for (let row = firstRow; row >= area.top && row <= area.bottom; row += step) {
      if (row % rowsInStep === 0) yield Math.abs(row - firstRow) / rowCount(area);
      for (let col = step > 0 ? area.left : area.right; col >= area.left && col <= area.right; col += step) {
        const isPassed = from && row === from.row && (col - from.col) * step <= 0;
        if (!isPassed && this.matches(sheet, row, col)) return { row, col };
      }
    }
    return false;
  }

  /** What is left is read as a number if it is one, unless the cell is formatted as text. */
  private replaced(value: CellValue, format: Format, replacement: string): CellValue {
    const text = fullText(value, format).replace(this.pattern, () => replacement);
    if (format.number === TEXT_FORMAT) return text || undefined;
    const entry = readText(text, ".");
    // Text such as "5%" would need a format to mean the same as a number, so it stays text.
    return entry.format && typeof value === "string" ? text : entry.value;
  }

  replaceOne(store: Store, cell: CellRef, replacement: string): void {
    const sheet = store.requireSheet(cell);
    const value = this.replaced(sheet.get(cell.row, cell.col), sheet.format(cell.row, cell.col), replacement);
    store.edit("Replace", () => store.write(cell, { columns: [[value]] }));
  }

  /** The changes that replace every match, and the number of cells that they alter. */
  *replaceAll(places: [Sheet, Area][], replacement: string): Steps<{ changes: Change[]; total: number }> {
    const changes: Change[] = [];
    let total = 0;
    for (const [done, [sheet, area]] of places.entries()) {
      const last = Math.min(area.right, sheet.columns.length - 1);
      for (let col = area.left; col <= last; col++) {
        for (const { row, values } of sheet.column(col).segments(area.top, area.bottom)) {
          const before = total;
          const changed = Array.from({ length: values.length }, (_, i) => {
            if (!this.matches(sheet, row + i, col)) return valueAt(values, i);
            total++;
            return this.replaced(values[i], sheet.format(row + i, col), replacement);
          });
          if (total > before)
            changes.push(...changesOfBlock(sheet, { ...sheet.ref, row, col }, { columns: [changed] }));
          yield (done + (col - area.left) / (last - area.left + 1)) / places.length;
        }
      }
    }
    return { changes, total };
  }
}
