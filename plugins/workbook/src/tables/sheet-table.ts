// Finds the table on a sheet, for Lua.
import { cellName } from "../model/address.ts";
import type { Sheet } from "../model/sheet.ts";
import { isDateFormat, isoText } from "../text/date.ts";
import { exactText } from "../text/number.ts";
import {
  isGuarded,
  isIdentifier,
  isMistakable,
  isNumber,
  respelled,
  unguarded,
  withoutLeadingZeros,
} from "./cells.ts";
import { decimalEvidence, noteTotals, pickedColumns, typeColumn, type Field, type Table } from "./columns.ts";
import { SAMPLE_ROWS, detectLayout, namesOf } from "./layout.ts";
import { checkCellCount, quoted, type Job, type ReadOptions } from "./reading.ts";

/** Hours that run past a day, as in [h]:mm, are no time of day. */
function showsMoment(code: string): boolean {
  return isDateFormat(code) && !/\[[hms]+\]/i.test(code);
}

/** Gives cells as a CSV file would have them, except that numbers stay numbers. */
function fieldReader(sheet: Sheet): (row: number, col: number) => Field {
  const moments = new Map<string, boolean>();
  return (row, col) => {
    const value = sheet.get(row, col) ?? "";
    const code = value === "" ? undefined : sheet.format(row, col).number;
    if (typeof value === "string")
      return isGuarded(value) || (code === "@" && isMistakable(value)) ? `'${value}` : value;
    if (!code) return value;
    if (!moments.has(code)) moments.set(code, showsMoment(code));
    if (/^00+$/.test(code) && Number.isInteger(value) && value >= 0)
      return String(value).padStart(code.length, "0");
    return (moments.get(code) && isoText(value)) || value;
  };
}

/** A workbook's cells keep the types that they were saved with, which may surprise. */
export function noteNumbersAsText(sheets: Sheet[], job: Job): void {
  for (const sheet of sheets) {
    for (const [col, column] of sheet.columns.entries()) {
      const cells = Array.from(column?.read(0, Math.min(column.length, SAMPLE_ROWS)) ?? []);
      if (cells.some((cell) => typeof cell === "string" && isIdentifier(cell))) continue;
      const row = cells.findIndex(
        (cell, i) => i > 0 && typeof cell === "string" && isNumber(respelled(cell)),
      );
      if (row < 0 || sheet.format(row, col).number === "@") continue;
      const place = `${cellName({ row, col })} of ${quoted(sheet.name)}`;
      return void job.note(
        `the file holds some numbers as text, and they stay text: ${quoted(cells[row])} in ${place}`,
      );
    }
  }
}

export async function tableOfSheet(sheet: Sheet, options: ReadOptions, job: Job): Promise<Table> {
  const used = sheet.used();
  if (!used) throw new Error("it holds no data");
  checkCellCount(used.bottom - used.top + 1, used.right - used.left + 1);
  const cols = Array.from({ length: used.right - used.left + 1 }, (_, i) => used.left + i);
  const filled: number[] = [];
  for (let row = used.top; row <= used.bottom; row++)
    if (cols.some((col) => (sheet.get(row, col) ?? "") !== "")) filled.push(row);

  const fieldAt = fieldReader(sheet);
  const textOf = (field: Field) => (typeof field === "number" ? exactText(field) : field.trim());
  const sample = filled
    .filter((row, i) => i === 0 || row >= (options.skip ?? 0))
    .slice(0, SAMPLE_ROWS)
    .map((row) => ({ line: row + 1, fields: cols.map((col) => textOf(fieldAt(row, col))) }));
  const { header, units, firstLine } = detectLayout(sample, options, job);
  const rows = filled.filter((row) => row + 1 >= firstLine).slice(0, options.rows);
  // A title may reach further to either side than the table.
  const isUsed = (col: number) =>
    header?.fields[col - used.left] || rows.some((row) => fieldAt(row, col) !== "");
  const [from, to] = [cols.findIndex(isUsed), cols.findLastIndex(isUsed) + 1];
  const names = namesOf(header?.fields.slice(from) ?? [], to - from, job);
  const [isText, isNumeric] = [options.text, options.numeric].map((picks) => pickedColumns(picks, names));

  const columns = [];
  for (const [i, name] of names.entries()) {
    const cells = rows.map((row) => fieldAt(row, cols[from + i]));
    const fields = isNumeric[i]
      ? cells.map((cell) => (typeof cell === "number" ? cell : withoutLeadingZeros(unguarded(cell))))
      : cells;
    const { decimal = options.decimal, ambiguous } = decimalEvidence(fields);
    const context = {
      name,
      decimal: options.decimal ?? decimal ?? ".",
      isText: isText[i],
      lineOf: (row: number) => rows[row] + 1,
      options,
      job,
    };
    columns.push(typeColumn(isText[i] ? fields.map(textOf) : fields, "lua", context));
    if (ambiguous && !decimal && columns[i].values instanceof Float64Array)
      job.note(
        `the text ${quoted(ambiguous)} in column ${quoted(name)} could have a decimal mark or part thousands`,
        "decimal",
        '"."',
        '","',
      ).blocks = true;
    await job.pause(1);
  }
  if (units) job.note(`line ${units.line} is taken for units and left out`);
  if (rows.length > 0)
    noteTotals(
      cols.map((col) => fieldAt(rows.at(-1)!, col)),
      rows.at(-1)! + 1,
      rows.length,
      job,
    );
  return { headings: [], names, columns, rows: rows.length };
}
