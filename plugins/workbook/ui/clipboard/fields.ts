// Pieces of text on their way to becoming cells.
import { MAX_COLUMNS, MAX_ROWS } from "../../src/model/area.ts";
import { Column, checkValue, type CellValue } from "../../src/model/column.ts";
import { PLAIN, intern, type Format } from "../../src/model/format.ts";
import type { RunList } from "../../src/model/runs.ts";
import { detectOrder, toIsoDate } from "../../src/tables/dates.ts";
import type { DateOrder } from "../../src/tables/reading.ts";
import { isDateFormat } from "../../src/text/date.ts";
import { detectDecimal, parseNumber, type DecimalEvidence, type DecimalMark } from "../../src/text/number.ts";
import { readText } from "../entry.ts";
import type { Clip } from "./clip.ts";

export interface Field {
  text: string;
  /** Set if the source says what the value is, so that the text need not be interpreted. */
  value?: CellValue;
  format?: Format;
}

/** Where the quoted field that starts at `start` ends, or -1 if its quote is not closed before a delimiter. */
function closingQuote(text: string, start: number, isEnd: (at: number) => boolean): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') return isEnd(at + 1) ? at : -1;
  }
  return -1;
}

/** Splits lines at a delimiter. A field in double quotes may hold delimiters, line ends and doubled quotes. */
export function splitText(text: string, delimiter: string): string[][] {
  const isLineEnd = (at: number) => at >= text.length || text[at] === "\n" || text[at] === "\r";
  const isEnd = (at: number) => isLineEnd(at) || text.startsWith(delimiter, at);
  const rows: string[][] = [];
  let fields: string[] = [];
  for (let at = 0; at < text.length || fields.length > 0;) {
    const start = at;
    const closing = text[at] === '"' ? closingQuote(text, at, isEnd) : -1;
    if (closing >= 0) at = closing + 1;
    else while (!isEnd(at)) at++;
    fields.push(closing >= 0 ? text.slice(start + 1, closing).replaceAll('""', '"') : text.slice(start, at));
    if (isLineEnd(at)) {
      at += text.startsWith("\r\n", at) ? 2 : 1;
      rows.push(fields);
      fields = [];
    } else {
      at += delimiter.length;
    }
  }
  return rows;
}

export function fieldsOf(rows: string[][]): Field[][] {
  return rows.map((texts) => texts.map((text) => ({ text })));
}

export function decimalOf(rows: Field[][]): DecimalEvidence {
  function* texts(): Generator<string> {
    for (const fields of rows)
      for (const field of fields) if (field && field.value === undefined) yield field.text;
  }
  return detectDecimal(texts());
}

/** Whether single fields are whole lines of text, each with commas or semicolons, and not a column of numbers. */
export function looksDelimited(rows: Field[][]): boolean {
  const isLine = (fields: Field[]) =>
    fields.length === 1 && fields[0]?.value === undefined && !fields[0]?.format;
  if (rows.length < 2 || !rows.every(isLine)) return false;
  const isValue = (text: string) =>
    parseNumber(text, ".") ?? parseNumber(text, ",") ?? toIsoDate(text, "mdy");
  const lines = rows.map(([field]) => field?.text ?? "");
  return [",", ";"].some((mark) => lines.every((line) => line.includes(mark))) && !lines.every(isValue);
}

/** Undefined if the column's dates could have the day or the month first, and so must stay text. */
function dateOrderOf(rows: Field[][], col: number): DateOrder | undefined {
  const { order, ambiguous } = detectOrder(rows.map((fields) => fields[col]?.text ?? ""));
  return ambiguous ? undefined : (order ?? "dmy");
}

function cellOf(field: Field | undefined, decimal: DecimalMark, order?: DateOrder): [CellValue, Format] {
  if (!field) return [undefined, PLAIN];
  if (field.value !== undefined) return [field.value, intern(field.format ?? PLAIN)];
  const { value, format: implied } = readText((order && toIsoDate(field.text, order)) ?? field.text, decimal);
  const stated = field.format?.number;
  // A date that came only as text in a doubtful order stays text, and has no use for its format.
  const number = typeof value === "number" && stated && (implied || !isDateFormat(stated)) ? stated : implied;
  return [value, field.format || number ? intern({ ...field.format, number }) : PLAIN];
}

export function clipOfFields(rows: Field[][], decimal: DecimalMark): Clip {
  const width = rows.reduce((most, fields) => Math.max(most, fields.length), 1);
  if (rows.length > MAX_ROWS || width > MAX_COLUMNS)
    throw new Error(`a sheet has at most ${MAX_ROWS} rows and ${MAX_COLUMNS} columns`);
  const columns = Array.from({ length: width }, (_, col) => {
    const runs: RunList<Format> = { starts: [], values: [] };
    const order = dateOrderOf(rows, col);
    const values = rows.map((fields, row) => {
      const [value, format] = cellOf(fields[col], decimal, order);
      checkValue(value);
      if (format !== runs.values.at(-1)) {
        runs.starts.push(row);
        runs.values.push(format);
      }
      return value;
    });
    const column = new Column();
    column.write(0, values);
    column.formats.splice(0, rows.length, rows.length, runs);
    return column;
  });
  return {
    rows: rows.length,
    columns,
    isFormatted: rows.some((fields) => fields.some((field) => field.format)),
  };
}
