// Reads an app's data fields. The dialog does so to explain them, and the engine to run the app.
import { messageOf } from "retort-workbench";
import type { WorkbookService } from "../../../workbook/src/public.ts";
import { columnOf, dropIncompleteRows, isEmpty, isName, startsWithHeaders, type Column } from "./columns.ts";
import { counted, FieldError, type DataField, type Values } from "./fields.ts";
import { stripsOf, type Strip } from "./strips.ts";

export interface FieldData {
  field: DataField;
  columns: Column[];
  /** The names of a table's rows. */
  rowNames?: string[];
  /** How many empty cells, or incomplete rows if the field is paired, were left out. */
  dropped: number;
  isPaired: boolean;
}

export interface Reading {
  data: FieldData[];
  problems: FieldError[];
}

function tableOf(field: DataField, strips: Strip[], headers: boolean | undefined): FieldData {
  const side = Array.from(strips[0].cells).slice(1);
  const hasSide = strips.length > 1 && side.length > 0 && side.every(isName);
  const body = strips.slice(hasSide ? 1 : 0);
  const hasHeader = headers ?? (startsWithHeaders(body) || (hasSide && isEmpty(strips[0].cells[0])));
  const columns = body.map((strip, j) => columnOf(strip, hasHeader, `Column ${j + 1}`, false));
  for (const { strip, values } of columns) {
    if (values.length !== columns[0].values.length) throw new Error("the columns differ in length");
    const gap = values.findIndex(isEmpty);
    if (gap >= 0)
      throw new Error(`${strip.place(gap + Number(hasHeader))} is empty; a table needs every cell`);
  }
  const names = hasSide ? columnOf(strips[0], hasHeader, "", true).values : [];
  const rowNames = Array.from({ length: columns[0].values.length }, (_, i) =>
    String(names[i] ?? `Row ${i + 1}`),
  );
  return { field, columns, rowNames, dropped: 0, isPaired: false };
}

/** Labels are all text, so only the numbers beside them can tell whether the first is a header. */
function labelsHaveHeader({ cells, range }: Strip, partner: Column | undefined): boolean {
  if (!partner) return isName(cells[0]) && Array.prototype.lastIndexOf.call(cells, cells[0]) === 0;
  if (range && range.top === partner.strip.range?.top && range.top < range.bottom) return partner.hasHeader;
  return cells.length === partner.values.length + 1 && (partner.hasHeader || isName(cells[0]));
}

function readField(
  field: DataField,
  strips: Strip[],
  headers: boolean | undefined,
  partner?: Column,
): FieldData {
  if (strips.length === 0) throw new Error("there are no values");
  if (field.kind === "table") return tableOf(field, strips, headers);
  if (field.kind !== "columns" && strips.length > 1)
    throw new Error(`one column or one row is needed, but this has ${strips.length} columns`);
  const asLabels = field.kind === "labels";
  const hasHeader = headers ?? (asLabels ? labelsHaveHeader(strips[0], partner) : startsWithHeaders(strips));
  const fallback = (j: number) => (strips.length > 1 ? `Column ${j + 1}` : field.label);
  const columns = strips.map((strip, j) => columnOf(strip, hasHeader, fallback(j), asLabels));
  return { field, columns, dropped: 0, isPaired: false };
}

/** A whole column is cut at its last value, so one that ends in empty cells is shorter than its partner. */
function endsEarly(short: Column, long: Column, workbooks: WorkbookService | undefined): boolean {
  const [range, other] = [short.strip.range, long.strip.range];
  if (!range || !other || range.top !== other.top || range.bottom >= other.bottom) return false;
  if (short.hasHeader !== long.hasHeader || range.left < range.right) return false;
  return workbooks!.read({ ...range, top: range.bottom + 1, bottom: other.bottom })[0].every(isEmpty);
}

function pair(group: FieldData[], workbooks: WorkbookService | undefined): void {
  const columns = group.flatMap((data) => data.columns);
  const longest = columns.reduce((a, b) => (b.values.length > a.values.length ? b : a));
  for (const { field, columns: own } of group) {
    const short = own.find(
      (it) => it.values.length < longest.values.length && !endsEarly(it, longest, workbooks),
    );
    if (!short) continue;
    const sizes = `${counted(short.values.length, "row")}, but ${longest.name} has ${longest.values.length}`;
    throw new FieldError(field.name, `${short.name} has ${sizes}; the rows must pair up`);
  }
  const dropped = dropIncompleteRows(columns);
  for (const data of group) Object.assign(data, { dropped, isPaired: true });
}

function checkCount({ field, columns }: FieldData): void {
  const short = columns.find(({ values }) => values.length < field.fewest);
  if (!short) return;
  const found = short.values.length === 0 ? "no values" : `only ${counted(short.values.length, "value")}`;
  const need = field.fewest > 1 ? `; at least ${field.fewest} are needed` : "";
  throw new FieldError(field.name, `${short.name} has ${found}${need}`);
}

/** Reads those of the fields that have a value. */
export function readData(
  fields: DataField[],
  values: Values,
  workbooks: WorkbookService | undefined,
): Reading {
  const problems: FieldError[] = [];
  const attempt = ({ name }: DataField, work: () => void) => {
    try {
      work();
    } catch (error) {
      problems.push(error instanceof FieldError ? error : new FieldError(name, messageOf(error)));
    }
  };

  const read: FieldData[] = [];
  const given = fields.filter(({ name }) => values[name] !== undefined);
  const labelsLast = given.toSorted((a, b) => Number(a.kind === "labels") - Number(b.kind === "labels"));
  for (const field of labelsLast) {
    const partner = read.find((it) => field.paired && it.field.paired && it.field.kind !== "labels");
    attempt(field, () => {
      const strips = stripsOf(values[field.name], workbooks, field.kind === "table");
      read.push(readField(field, strips, values.headers as boolean | undefined, partner?.columns[0]));
    });
  }

  const data = given.flatMap((field) => read.filter((it) => it.field === field));
  const group = data.filter(({ field }) => field.paired);
  if (group.length > 1 || group[0]?.columns.length > 1) attempt(group[0].field, () => pair(group, workbooks));
  for (const one of data) {
    if (!one.isPaired) for (const column of one.columns) one.dropped += dropIncompleteRows([column]);
    attempt(one.field, () => checkCount(one));
  }
  return { data, problems };
}

/** Such as "Weight: n = 6, 2 empty cells left out". */
export function summaryOf({ field, columns, dropped, isPaired }: FieldData): string {
  const sizes = columns.map(({ values }) => values.length);
  if (field.kind === "table") return `${counted(sizes[0], "row")}, ${counted(sizes.length, "column")}`;
  const some = (items: unknown[]) => items.slice(0, 6).join(", ") + (items.length > 6 ? ", …" : "");
  const names = columns[0].hasHeader ? `${some(columns.map(({ name }) => name))}: ` : "";
  const leftOut =
    dropped > 0 ? `, ${counted(dropped, isPaired ? "incomplete row" : "empty cell")} left out` : "";
  const count =
    sizes.length > 1 && sizes.every((size) => size === sizes[0]) ? `${sizes[0]} each` : some(sizes);
  return `${names}n = ${count}${leftOut}`;
}
