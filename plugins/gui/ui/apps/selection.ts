// Shares selected cells out among an app's range fields.
import { columnCount, rowCount, type RangeRef, type WorkbookService } from "../../../workbook/ui/public.ts";
import { isEmpty, isName } from "../../src/apps/columns.ts";
import type { DataField } from "../../src/apps/fields.ts";

/** Enough cells to tell a column of names from one of numbers. */
const ROWS_LOOKED_AT = 100;

interface Strip {
  range: RangeRef;
  isText: boolean;
}

export interface Deal {
  /** For each field that gets any. */
  ranges: Map<string, RangeRef[]>;
  /** How many selected columns no field takes, and how many needed fields get none. */
  misfits: number;
}

/** The columns that hold something. A range of one row stays whole. */
function stripsIn(range: RangeRef, workbooks: WorkbookService): Strip[] {
  if (rowCount(range) === 1) return [{ range, isText: false }];
  const sheet = workbooks.sheet(range)!;
  return Array.from({ length: columnCount(range) }, (_, j) => range.left + j).flatMap((col) => {
    const top = sheet.column(col).nextFilled(range.top, range.bottom + 1);
    if (top > range.bottom) return [];
    const column = { ...range, left: col, right: col };
    const [cells] = workbooks.read({ ...column, top, bottom: Math.min(top + ROWS_LOOKED_AT, range.bottom) });
    const filled = [...cells].filter((cell) => !isEmpty(cell));
    return [{ range: column, isText: filled.length > 1 && filled.every(isName) }];
  });
}

function joinNeighbours(strips: Strip[]): RangeRef[] {
  const joined: RangeRef[] = [];
  for (const { range } of strips) {
    const last = joined.at(-1);
    const touches = last?.top === range.top && last.bottom === range.bottom && last.right + 1 === range.left;
    if (touches) last.right = range.right;
    else joined.push({ ...range });
  }
  return joined;
}

/** Columns of names go to fields for labels, and the rest go in order. A field for several takes what others leave. */
export function deal(selected: RangeRef[], fields: DataField[], workbooks: WorkbookService): Deal {
  const strips = selected.flatMap((range) => stripsIn(range, workbooks));
  const hasTable = fields.some(({ kind }) => kind === "table");
  const texts = hasTable ? [] : strips.filter(({ isText }) => isText);
  const numbers = strips.filter((strip) => !texts.includes(strip));
  const taken = new Map<string, Strip[]>();
  for (const { name, kind } of fields)
    if (kind === "labels" && texts.length > 0) taken.set(name, texts.splice(0, 1));

  const waiting = fields.filter(
    ({ name, kind, optional }) => !taken.has(name) && !(optional && kind === "labels"),
  );
  for (const [i, { name, kind, optional }] of waiting.entries()) {
    const spare = numbers.length - waiting.slice(i + 1).filter((later) => !later.optional).length;
    const takesSeveral = kind === "columns" || kind === "table";
    const count = Math.max(takesSeveral ? spare : Math.min(spare, 1), optional ? 0 : 1);
    if (count > 0 && numbers.length > 0) taken.set(name, numbers.splice(0, count));
  }
  const unfilled = fields.filter(({ name, optional }) => !optional && !taken.has(name));
  return {
    ranges: new Map([...taken].map(([name, own]) => [name, joinNeighbours(own)])),
    misfits: texts.length + numbers.length + unfilled.length,
  };
}
