// Copies a command's data out of Lua.
import { isMatrix, isVector, type ArrayData, type Vector } from "../../../std/src/public.ts";
import { general } from "../model/numbers.ts";
import type { Series } from "../model/schema.ts";

function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return (value as ArrayData | undefined)?.kind === "Array" ? (value as ArrayData).items : undefined;
}

export function numbersOf(value: unknown, name: string): Float64Array {
  if (isVector(value)) return value.data.slice();
  if (value instanceof Float64Array) return value;
  const items = itemsOf(value);
  if (!items) throw new Error(`${name} must be a list of numbers`);
  return Float64Array.from(items, (item, i) => {
    if (typeof item !== "number") throw new Error(`entry ${i + 1} of ${name} is not a number`);
    return item;
  });
}

/** The columns of a Matrix, the containers in a table, or else one list of numbers. */
export function groupsOf(value: unknown, name: string): Float64Array[] {
  if (isMatrix(value)) {
    const { rows, cols, data } = value;
    return Array.from({ length: cols }, (_, j) =>
      new Float64Array(rows).map((_value, i) => data[i * cols + j]),
    );
  }
  if (!Array.isArray(value) || typeof value[0] !== "object") return [numbersOf(value, name)];
  return Array.from(value, (group, i) => numbersOf(group, `group ${i + 1}`));
}

/** Nothing, if the value holds only numbers and `numbersToo` is false. */
export function labelsOf(value: unknown, name: string, numbersToo = false): string[] | undefined {
  const items = isVector(value) && numbersToo ? [...value.data] : itemsOf(value);
  if (!items || (!numbersToo && items.every((item) => typeof item === "number"))) return undefined;
  return Array.from(items, (item, i) => {
    if (typeof item === "number") return general(item, 15);
    if (typeof item !== "string")
      throw new Error(`entry ${i + 1} of ${name} is neither a string nor a number`);
    return item;
  });
}

export function needLength(list: { length: number }, name: string, length: number, other: string): void {
  if (list.length !== length)
    throw new Error(`${name} and ${other} must be of equal length, got ${list.length} and ${length}`);
}

export function needValues(values: Float64Array, name: string): void {
  if (values.length === 0) throw new Error(`${name} is empty`);
  if (!values.some(Number.isFinite)) throw new Error(`${name} holds no finite number`);
}

export type Errors = number | Vector | object | undefined;

/** From one size, a size for each point, or a table of `minus` and `plus`. */
export function errorBarsOf(errors: Errors, values: Float64Array, name: "x" | "y"): Series["yError"] {
  if (errors === undefined) return undefined;
  const sizesOf = (value: unknown, label: string) => {
    const sizes = typeof value === "number" ? values.map(() => value) : numbersOf(value, label);
    needLength(sizes, label, values.length, name);
    if (sizes.some((size) => size < 0)) throw new Error(`${label} must not be negative`);
    return sizes;
  };
  const label = `${name}err`;
  const isPair =
    typeof errors === "object" && Object.getPrototypeOf(errors) === Object.prototype && !itemsOf(errors);
  const {
    minus = 0,
    plus = 0,
    ...others
  } = (isPair ? errors : { minus: errors, plus: errors }) as Record<string, unknown>;
  if (Object.keys(others).length > 0)
    throw new Error(`unknown ${label} option "${Object.keys(others)[0]}"; expected minus or plus`);
  return {
    low: sizesOf(minus, isPair ? `${label}.minus` : label).map((size, i) => values[i] - size),
    high: sizesOf(plus, isPair ? `${label}.plus` : label).map((size, i) => values[i] + size),
  };
}
