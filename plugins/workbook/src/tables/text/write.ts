// Writes CSV that reads back as it was, and in which a spreadsheet finds no formula.
import type { CellValue } from "../../model/column.ts";
import type { Sheet } from "../../model/sheet.ts";
import { isDateFormat, isoText } from "../../text/date.ts";
import { exactText, type DecimalMark } from "../../text/number.ts";
import {
  couldBeFormula,
  isGuarded,
  isIdentifier,
  isMistakable,
  isNumber,
  isPlaceholder,
  readsEitherWay,
  respelled,
} from "../cells.ts";
import { SAMPLE_ROWS, detectLayout } from "../layout.ts";
import { Job } from "../reading.ts";
import { readRows } from "./records.ts";

export interface Dialect {
  delimiter: string;
  decimal: DecimalMark;
}

/** Rows to write. `column` gives a way to spell each row's field of one column. */
export interface Fields {
  rows: number;
  columns: ((row: number) => string)[];
}

const ROWS_PER_PIECE = SAMPLE_ROWS;
/** Tells Excel that the file is UTF-8. */
const BYTE_ORDER_MARK = Uint8Array.of(0xef, 0xbb, 0xbf);

function numberField(value: number, { delimiter, decimal }: Dialect): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "Inf");
  const exact = exactText(value);
  // One more zero keeps 1.234 from looking like a thousand.
  const clear = (delimiter !== "," || decimal !== ".") && readsEitherWay(exact) ? `${exact}0` : exact;
  if (decimal === ".") return clear;
  return delimiter === "," ? `"${clear.replace(".", ",")}"` : clear.replace(".", ",");
}

function textField(text: string, guard: boolean, { delimiter }: Dialect): string {
  const isFormula = couldBeFormula(text) && !/^-\d+(\.\d+)?$/.test(text);
  const safe = isFormula || isGuarded(text) || (guard && isMistakable(text)) ? `'${text}` : text;
  // Quotes keep the text whole even where it is opened with another delimiter.
  const needsQuotes = /[\s",;|]|^`/.test(safe) || safe.includes(delimiter);
  return needsQuotes ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A sheet from A1 to its last value. Each cell reads back with its own type. */
export function fieldsOfSheet(sheet: Sheet, dialect: Dialect): Fields {
  const columns = Array.from({ length: sheet.filled("col") }, (_, col) => {
    const column = sheet.column(col);
    const cells = column.read(0, column.length);
    // Among text alone, an identifier shows by itself that the column's digits are text.
    const isAllCodes =
      Array.isArray(cells) &&
      !cells.some((cell) => typeof cell === "number") &&
      cells.slice(1).some((cell) => isIdentifier(String(cell)));
    return (row: number) => {
      const value = column.get(row);
      if (typeof value === "string")
        return textField(value, row === 0 || !isAllCodes || value === "", dialect);
      if (value === undefined) return "";
      const { number } = column.formats.get(row);
      return (number && isDateFormat(number) && isoText(value)) || numberField(value, dialect);
    };
  });
  return { rows: sheet.filled("row"), columns };
}

/** Whether `std.readtable` would make numbers of this text. */
export function passesForNumbers(values: ArrayLike<CellValue>): boolean {
  if (!Array.isArray(values)) return false;
  return values.every(
    (value) => typeof value !== "string" || isPlaceholder(value.trim()) || isNumber(respelled(value)),
  );
}

/** Columns from Lua, in which NaN is a missing number. */
export function fieldsOfColumns(
  names: string[] | undefined,
  data: ArrayLike<CellValue>[],
  dialect: Dialect,
): Fields {
  const offset = names ? 1 : 0;
  const columns = data.map((values, col) => {
    const guard = passesForNumbers(values);
    return (row: number) => {
      const value = row < offset ? names![col] : values[row - offset];
      if (typeof value === "string") return textField(value, guard || row < offset, dialect);
      return value === undefined || Number.isNaN(value) ? "" : numberField(value, dialect);
    };
  });
  return { rows: offset + data.reduce((most, { length }) => Math.max(most, length), 0), columns };
}

export function joinBytes(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A row that ends in "" after a field without quotes is one that the reader keeps as it is. */
function linesOf({ rows, columns }: Fields, start: number, delimiter: string, marksFirst = false): string {
  let text = "";
  for (let row = start; row < Math.min(start + ROWS_PER_PIECE, rows); row++) {
    const fields = columns.map((fieldAt) => fieldAt(row));
    if ((row === 0 && marksFirst) || !fields.some(Boolean)) fields[fields.length - 1] = '""';
    text += `${fields.join(delimiter)}\r\n`;
  }
  return text;
}

/** Whether the reader would take some of the first rows for a title or for units. */
function wouldLoseRows(fields: Fields, delimiter: string): boolean {
  const [[rows]] = readRows([[linesOf(fields, 0, delimiter), 1]], delimiter);
  const layout = rows.length > 0 ? detectLayout(rows, {}, new Job()) : undefined;
  return Boolean(layout?.skip || layout?.units);
}

export async function writeText(
  { rows, columns: given }: Fields,
  { delimiter }: Dialect,
  job: Job,
): Promise<Uint8Array> {
  const columns = [...given];
  const marksFirst = wouldLoseRows({ rows, columns }, delimiter);
  const hasRoomForMark = () =>
    columns.length > 1 && columns.at(-1)!(0) === "" && !columns.at(-2)!(0).endsWith('"');
  if (marksFirst) while (!hasRoomForMark()) columns.push(() => "");

  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  let isAscii = true;
  for (let start = 0; start < rows; start += ROWS_PER_PIECE) {
    const text = linesOf({ rows, columns }, start, delimiter, marksFirst);
    pieces.push(encoder.encode(text));
    isAscii &&= pieces.at(-1)!.length === text.length;
    await job.pause(start / rows);
  }
  return joinBytes(isAscii ? pieces : [BYTE_ORDER_MARK, ...pieces]);
}
