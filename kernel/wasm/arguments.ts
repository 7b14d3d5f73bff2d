// What the parameters of a signature stand for, and the checks of what is passed for them.

export type NumberArray = Float64Array | Float32Array | Int32Array | Uint16Array | Uint8Array;

/** An array, or something like a Vector whose `data` is read afresh because its memory may have moved. */
export type WasmArray = NumberArray | readonly number[] | { readonly data: NumberArray };

/** Takes one argument for each parameter of the signature except `"length"`. */
export type WasmFunction = (...args: (number | boolean | WasmArray)[]) => number;

export const ELEMENTS = [
  { name: "f64", type: Float64Array, shift: 3 },
  { name: "f32", type: Float32Array, shift: 2 },
  { name: "i32", type: Int32Array, shift: 2 },
  { name: "u16", type: Uint16Array, shift: 1 },
  { name: "u8", type: Uint8Array, shift: 0 },
];
export const DOUBLES = 0;

export interface Slot {
  kind: "scalar" | "length" | "array";
  /** An index of ELEMENTS, because looking up a name is a large part of a small call. */
  element: number;
  copyIn: boolean;
  copyOut: boolean;
}

export function slotOf(param: string): Slot {
  const array = /^(out |inout )?(\w+)\[\]$/.exec(param);
  if (!array)
    return {
      kind: param === "length" ? "length" : "scalar",
      element: DOUBLES,
      copyIn: false,
      copyOut: false,
    };
  return {
    kind: "array",
    element: ELEMENTS.findIndex(({ name }) => name === array[2]),
    copyIn: array[1] !== "out ",
    copyOut: array[1] !== undefined,
  };
}

export function scalarArgument(value: unknown, position: number, label: string): number {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return Number(value);
  throw new Error(`argument ${position} of ${label} must be a number`);
}

/** A negative `length` allows any. */
export function arrayArgument(value: unknown, position: number, label: string, length: number): NumberArray {
  const isBare = ArrayBuffer.isView(value) || Array.isArray(value);
  const array = (isBare ? value : (value as { data?: unknown })?.data) as NumberArray | undefined;
  if (!array) throw new Error(`argument ${position} of ${label} must be an array of numbers`);
  if (length >= 0 && array.length !== length)
    throw new Error(`the arrays given to ${label} differ in length`);
  return array;
}
