// Turns the fields of a table into values, column by column.
import type { CellValue, ColumnData } from "../model/column.ts";
import { PLAIN, intern, type Format } from "../model/format.ts";
import type { RunList } from "../model/runs.ts";
import { parseIsoDate } from "../text/date.ts";
import { detectDecimal, type DecimalMark, type ParsedNumber } from "../text/number.ts";
import {
  isIdentifier,
  isMissing,
  isNumber,
  isPlaceholder,
  numberOf,
  respelled,
  unguarded,
  withoutLeadingZeros,
} from "./cells.ts";
import { detectOrder, toIsoDate } from "./dates.ts";
import { quoted, type Job, type ReadOptions } from "./reading.ts";

/** For Lua a column is all numbers or all text. On a sheet each cell has a type of its own. */
export type Target = "lua" | "sheet";

/** Text as a file has it, or a number where the file says that it is one. */
export type Field = string | number;

export interface TypedColumn {
  values: ColumnData;
  formats?: RunList<Format>;
}

export interface ColumnContext {
  name: string;
  decimal: DecimalMark;
  /** The user asked for it to be text. */
  isText: boolean;
  lineOf(row: number): number;
  options: ReadOptions;
  job: Job;
}

const WITH_UNIT = /^[-+−]?\d[\d.,]*\s(\D\S{0,7})$|^([$€£¥])\s?-?\d[\d.,]*$/;

/** Such as the well 1E5 or the clone 2310009E13. */
const CODE_LIKE_A_POWER = /^\d+e\d+$/i;

function* textsIn(fields: Field[]): Generator<string> {
  for (const field of fields) if (typeof field === "string") yield field;
}

export function decimalEvidence(fields: Field[]): ReturnType<typeof detectDecimal> {
  function* spellings(): Generator<string> {
    for (const text of textsIn(fields)) yield respelled(text);
  }
  return detectDecimal(spellings());
}

/** Tells, for each of some names or positions from 1, whether it picks a column. */
export function pickedColumns(picks: ReadOptions["text"], names: string[]): boolean[] {
  const picked = names.map(() => false);
  for (const pick of picks ?? []) {
    const col = typeof pick === "number" ? pick - 1 : names.indexOf(pick);
    if (picked[col] === undefined)
      throw new Error(`there is no column ${typeof pick === "number" ? pick : quoted(pick)}`);
    picked[col] = true;
  }
  return picked;
}

class ColumnReader {
  private readonly marks: Set<string>;
  private readonly hasNumbers: boolean;
  /** One identifier makes identifiers of the column's other digits too. */
  private readonly isText: boolean;

  constructor(
    private readonly fields: Field[],
    private readonly context: ColumnContext,
  ) {
    this.marks = new Set(context.options.missing);
    this.hasNumbers = fields.some(
      (field) => typeof field === "number" || isNumber(field) || /\d[.,]\d+[)-]$/.test(field),
    );
    this.isText =
      context.isText ||
      fields.some((field) => typeof field === "string" && isIdentifier(field) && !this.marks.has(field));
  }

  forLua(): TypedColumn {
    const { fields } = this;
    const numbers = new Float64Array(this.isText ? 0 : fields.length);
    const isNumeric =
      !this.isText &&
      fields.every((field, row) => {
        const value = this.isGap(field) ? NaN : this.number(field)?.value;
        numbers[row] = value!;
        return value !== undefined;
      });
    if (isNumeric) return { values: numbers };
    if (!this.context.isText) this.explainText();
    const order = this.context.isText ? undefined : this.context.options.dates;
    const cell = (field: Field) =>
      typeof field === "number" ? field : ((order && toIsoDate(field, order)) ?? unguarded(field));
    return { values: fields.map(cell) };
  }

  forSheet(): TypedColumn {
    const order = this.isText ? undefined : this.dateOrder();
    const read = (text: string) => {
      if (this.isText) return undefined;
      const iso = order && toIsoDate(text, order);
      return iso ? parseIsoDate(iso) : this.number(text);
    };
    const gaps: number[] = [];
    const codes: number[] = [];
    let [words, others] = [0, 0];
    const formats: RunList<Format> = { starts: [0], values: [PLAIN] };
    let code: string | undefined;
    const values = (this.fields as string[]).map((text, row) => {
      if (text === "") return undefined;
      const isGap = this.isGap(text);
      const parsed = isGap ? undefined : read(text);
      if (isGap) gaps.push(row);
      else if (parsed) others++;
      else words++;
      if (parsed && CODE_LIKE_A_POWER.test(text)) codes.push(row);
      if (parsed?.format !== code) {
        code = parsed?.format;
        formats.starts.push(row);
        formats.values.push(intern({ number: code }));
      }
      return parsed?.value ?? unguarded(text);
    });
    // Among words, "NA" and "1E5" may be two of them.
    if (!this.isText && words <= others) for (const row of gaps) values[row] = undefined;
    if (words >= others) for (const row of codes) values[row] = this.fields[row];
    if (!this.context.isText && words > 0) this.explainText();
    if (formats.starts[1] === 0) for (const list of Object.values(formats)) list.shift();
    return { values, formats };
  }

  private isGap(field: Field): boolean {
    if (this.marks.size > 0 && this.marks.has(String(field))) return true;
    return typeof field === "string" && (this.hasNumbers ? isPlaceholder : isMissing)(field.trim());
  }

  private number(field: Field): ParsedNumber | undefined {
    if (typeof field === "number") return { value: field };
    if (!this.hasNumbers) return undefined;
    return numberOf(field, this.context.decimal) ?? numberOf(respelled(field), this.context.decimal);
  }

  private dateOrder(): ReadOptions["dates"] {
    const { options, job, name } = this.context;
    if (options.dates) return options.dates;
    const { order, ambiguous } = detectOrder(textsIn(this.fields));
    if (!ambiguous) return order ?? "dmy";
    const message = `column ${quoted(name)} is left as text: ${quoted(ambiguous)} may have the day or the month first`;
    job.note(message, "dates", '"dmy"', '"mdy"');
    return undefined;
  }

  /** Says why a column that looks numeric is not. */
  private explainText(): void {
    const { job, name, lineOf } = this.context;
    const given = this.fields.filter((field) => !this.isGap(field));
    const unitOf = (field: Field) => WITH_UNIT.exec(String(field))?.slice(1).join("");
    const unit = unitOf(given[0]);
    if (unit && given.every((field) => unitOf(field) === unit))
      return void job.note(
        `column ${quoted(name)} is text, because its numbers have a unit, as in ${quoted(given[0])}`,
      );
    const padded = given.find((field) => /^[-+]?0\d+[.,]\d+$/.test(String(field)));
    if (padded && given.every((field) => isNumber(withoutLeadingZeros(String(field)))))
      return void job.note(
        `column ${quoted(name)} has text, because ${quoted(padded)} has a leading zero`,
        "numeric",
        `{${quoted(name)}}`,
      );
    if (!this.hasNumbers) return;
    const isCode = (field: Field) => typeof field === "string" && /^\d+$/.test(field);
    if (this.isText && given.every(isCode)) return;
    const isOdd = (field: Field) =>
      !this.isGap(field) && !this.number(field) && unguarded(String(field)) === field;
    const odd = given.filter(isOdd).length;
    if (odd === 0 || odd > given.length / 2) return;
    const row = this.fields.findIndex(isOdd);
    const others = odd > 1 ? `, and ${odd - 1} more` : "";
    const message = `column ${quoted(name)} has text among its numbers: ${quoted(this.fields[row])} in line ${lineOf(row)}${others}`;
    job.note(message, "missing", `{${quoted(this.fields[row])}}`);
  }
}

export function typeColumn(fields: Field[], target: Target, context: ColumnContext): TypedColumn {
  const reader = new ColumnReader(fields, context);
  return target === "lua" ? reader.forLua() : reader.forSheet();
}

/** A cell above the data, which is a number or a date if it is written as one. */
export function typeHeading(text: string, decimal: DecimalMark): Table["headings"][number][number] {
  return (
    numberOf(text, decimal) ?? parseIsoDate(text) ?? { value: text === "" ? undefined : unguarded(text) }
  );
}

/** A sum under the data would pass for one more observation. */
export function noteTotals(last: Field[], line: number, rows: number, job: Job): void {
  const label = last.find(
    (field) => typeof field === "string" && /^((grand )?totals?|sum|mean|average):?$/i.test(field),
  );
  if (label && rows > 1)
    job.note(`the last row (${quoted(label)}, line ${line}) is read as data`, "rows", String(rows - 1));
}

/** What Lua and sheets are made from. */
export interface Table {
  /** The rows above the data, for a sheet. */
  headings: { value: CellValue; format?: string }[][];
  names: string[];
  columns: TypedColumn[];
  rows: number;
}
