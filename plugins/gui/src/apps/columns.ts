// Headers, empty cells and stray text in one field's strips.
import type { Strip } from "./strips.ts";

/** A strip without its header. An empty cell is NaN among numbers and undefined among labels. */
export interface Column {
  name: string;
  strip: Strip;
  hasHeader: boolean;
  values: Float64Array | (string | undefined)[];
}

export function isEmpty(cell: unknown): boolean {
  return cell === undefined || Number.isNaN(cell) || (typeof cell === "string" && cell.trim() === "");
}

/** Text such as "4,5" is a mistyped number, not a name. */
export function isName(cell: unknown): boolean {
  return typeof cell === "string" && !/^[\s+−-]*[\d\s.,]*$/.test(cell);
}

export function startsWithHeaders(strips: Strip[]): boolean {
  const first = strips.map(({ cells }) => cells[0]).filter((cell) => !isEmpty(cell));
  return first.length > 0 && first.every(isName);
}

function numberAt(strip: Strip, index: number): number {
  const cell = strip.cells[index];
  if (typeof cell === "number" && Math.abs(cell) !== Infinity) return cell;
  if (isEmpty(cell)) return NaN;
  if (typeof cell === "number") throw new Error(`${strip.place(index)} is infinite`);
  const found = typeof cell === "string" ? `holds the text "${cell.slice(0, 40)}", not` : "is not";
  const advice = index === 0 && isName(cell) ? "; if the first row holds names, say so under Headers" : "";
  throw new Error(`${strip.place(index)} ${found} a number${advice}`);
}

function labelAt(strip: Strip, index: number): string | undefined {
  const cell = strip.cells[index];
  if (typeof cell === "object") throw new Error(`${strip.place(index)} is neither text nor a number`);
  return isEmpty(cell) ? undefined : String(cell).trim();
}

export function columnOf(strip: Strip, hasHeader: boolean, fallback: string, asLabels: boolean): Column {
  const start = hasHeader ? 1 : 0;
  const length = Math.max(strip.cells.length - start, 0);
  const values = asLabels
    ? Array.from({ length }, (_, i) => labelAt(strip, start + i))
    : new Float64Array(length).map((_, i) => numberAt(strip, start + i));
  const header = hasHeader ? labelAt(strip, 0) : undefined;
  return { name: header ?? strip.name ?? fallback, strip, hasHeader, values };
}

/** Leaves out each row in which any of the columns is empty. Returns how many such rows held something or lay between others. */
export function dropIncompleteRows(columns: Column[]): number {
  const length = columns.reduce((most, { values }) => Math.max(most, values.length), 0);
  const filled = new Uint32Array(length);
  for (const { values } of columns)
    for (let i = 0; i < values.length; i++) if (!isEmpty(values[i])) filled[i]++;
  const isComplete = (_: unknown, i: number) => filled[i] === columns.length;
  for (const column of columns) column.values = column.values.filter(isComplete);
  return filled.findLastIndex((count) => count > 0) + 1 - columns[0].values.length;
}
