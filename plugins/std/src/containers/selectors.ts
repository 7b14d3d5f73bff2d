import { isNumeric, isVector, type Matrix, type Numeric } from "../public.ts";
import { orientation } from "./handles.ts";
import type { Storage } from "./storage.ts";

/** Positions counted from 0. */
interface Selection {
  count: number;
  at(i: number): number;
}

const SPAN_KEYS = ["from", "to", "by"];

/** What a value from Lua is, for error messages. */
export function kindOf(value: unknown): string {
  if (value === undefined) return "nil";
  if (typeof value !== "object") return typeof value;
  const { kind, luaType } = value as { kind?: unknown; luaType?: string };
  return luaType ?? (typeof kind === "string" ? kind : "table");
}

/** Checks a position counted from 1, and counts it from 0. */
export function position(value: unknown, size: number, noun = "index"): number {
  if (typeof value !== "number") throw new Error(`the ${noun} must be an integer, got ${kindOf(value)}`);
  if (!Number.isInteger(value)) throw new Error(`the ${noun} must be an integer, got ${value}`);
  if (value < 1 || value > size) throw new Error(`${noun} ${value} is out of range (1 to ${size})`);
  return value - 1;
}

function span(fields: Record<string, unknown>, size: number, noun: string): Selection {
  const unknown = Object.keys(fields).find((key) => !SPAN_KEYS.includes(key));
  if (unknown)
    throw new Error(`a selector lists positions or has the keys from, to and by, not "${unknown}"`);
  const { by = 1 } = fields;
  if (typeof by !== "number" || !Number.isInteger(by) || by === 0) {
    throw new Error("a selector's by must be an integer other than zero");
  }
  const from = position(fields.from ?? (by > 0 ? 1 : size), size, noun);
  const to = position(fields.to ?? (by > 0 ? size : 1), size, noun);
  if (by < 0 && from < to) throw new Error(`a selector cannot go from ${from + 1} to ${to + 1} by ${by}`);
  const step = from <= to ? Math.abs(by) : -Math.abs(by);
  return { count: Math.floor((to - from) / step) + 1, at: (i) => from + i * step };
}

function selectionOf(selector: unknown, size: number, noun = "index"): Selection {
  if (Array.isArray(selector) && selector.length === 0) return { count: size, at: (i) => i };
  if (Array.isArray(selector) || isVector(selector)) {
    const listed: ArrayLike<unknown> = isVector(selector) ? selector.data : selector;
    const positions = Int32Array.from(listed, (value) => position(value, size, noun));
    return { count: positions.length, at: (i) => positions[i] };
  }
  if (kindOf(selector) === "table") return span(selector as Record<string, unknown>, size, noun);
  const only = position(selector, size, noun);
  return { count: 1, at: () => only };
}

function selectsAll(selector: unknown): boolean {
  return Array.isArray(selector) && selector.length === 0;
}

/** One element is a number, but `{}` always gives a Vector. A Matrix is counted row by row. */
export function select(storage: Storage, source: Numeric, selector: unknown): number | Numeric {
  const { count, at } = selectionOf(selector, source.length);
  if (count === 1 && !selectsAll(selector)) return source.data[at(0)];
  const result = storage.unsetVector(count, source.kind === "Vector" ? orientation(source) : "col");
  const [from, to] = [source.data, result.data];
  for (let i = 0; i < count; i++) to[i] = from[at(i)];
  return result;
}

/** A number for a row or a column gives a Vector; two selectors give a Matrix. */
export function selectBlock(storage: Storage, source: Matrix, rowSelector: unknown, colSelector: unknown) {
  const rows = selectionOf(rowSelector, source.rows, "row");
  const cols = selectionOf(colSelector, source.cols, "column");
  const [oneRow, oneCol] = [typeof rowSelector === "number", typeof colSelector === "number"];
  const result =
    oneRow || oneCol
      ? storage.unsetVector(rows.count * cols.count, oneRow ? "row" : "col")
      : storage.unsetMatrix(rows.count, cols.count);
  const [from, to, width] = [source.data, result.data, source.cols];
  for (let i = 0; i < rows.count; i++) {
    const rowStart = rows.at(i) * width;
    for (let j = 0; j < cols.count; j++) to[i * cols.count + j] = from[rowStart + cols.at(j)];
  }
  return result;
}

/** A copy of the numbers in a list, Vector or Matrix. */
export function numbersOf(value: unknown): Float64Array {
  if (isNumeric(value)) return value.data.slice();
  if (!Array.isArray(value))
    throw new Error(`a number, a list of numbers or a Vector was expected, got ${kindOf(value)}`);
  const wrong = value.findIndex((item) => typeof item !== "number");
  if (wrong >= 0) throw new Error(`entry ${wrong + 1} must be a number, got ${kindOf(value[wrong])}`);
  return Float64Array.from(value);
}

/** A number goes to every position; a list is used as far as both it and the positions last. */
export function assign(target: Numeric, selector: unknown, value: unknown): void {
  const { count, at } = selectionOf(selector, target.length);
  const { data } = target;
  if (typeof value === "number") {
    for (let i = 0; i < count; i++) data[at(i)] = value;
    return;
  }
  const numbers = numbersOf(value);
  for (let i = 0; i < Math.min(count, numbers.length); i++) data[at(i)] = numbers[i];
}
