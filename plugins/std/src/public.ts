// What std offers to the engine modules of plugins that depend on it.
import { token } from "retort-workbench";

export type Shape = "col" | "row" | "lnk";

/**
 * A Lua Vector, good until the function that received or made it returns. `data` is a view of Lua's memory, which
 * any allocation may move: read it afresh. To return a Vector, return one of these or any Float64Array.
 */
export interface Vector {
  readonly kind: "Vector";
  readonly length: number;
  readonly shape: Shape;
  readonly data: Float64Array;
}

/** Elements row by row. A function that returns one of these returns a Matrix. */
export interface MatrixData {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

/** A Lua Matrix, on the same terms as a Vector. */
export interface Matrix extends MatrixData {
  readonly kind: "Matrix";
  readonly length: number;
}

export type Numeric = Vector | Matrix;

/** A copy of a Lua Array's entries. A function that returns one of these returns an Array. */
export interface ArrayData {
  readonly kind: "Array";
  readonly items: readonly (number | string)[];
}

/** What element-wise functions take and give. */
export type Elements = number | number[] | Numeric;

/** Makes results in Lua's own memory, which saves a copy. Not for use after an `await`. */
export interface Containers {
  /** Filled with zeros. */
  vector(length: number, shape?: "col" | "row"): Vector;
  /** Filled with zeros. */
  matrix(rows: number, cols: number): Matrix;
  /** Of the same kind and size. Its elements are unset, so write them all. */
  like<T extends Numeric>(model: T): T;
  /** Runs a kernel on a number, a list of numbers, a Vector or a Matrix, and gives a result of the same kind. */
  map(x: Elements, kernel: (input: Float64Array, output: Float64Array) => void): Elements;
}

export const Containers = token<Containers>("std.containers");

/** The state that `std.seed` sets. Pass it as `inout i32[]` to a kernel that uses wasm/lib/random.ts. */
export const RandomState = token<Int32Array>("std.random");

export function isVector(value: unknown): value is Vector {
  return (value as Vector | undefined)?.kind === "Vector";
}

export function isMatrix(value: unknown): value is Matrix {
  return (value as Matrix | undefined)?.kind === "Matrix";
}

export function isNumeric(value: unknown): value is Numeric {
  return isVector(value) || isMatrix(value);
}
