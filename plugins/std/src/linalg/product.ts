import type { PluginContext } from "retort-workbench";
import { describe, orientation } from "../containers/handles.ts";
import type { Storage } from "../containers/storage.ts";
import type { Matrix, Numeric } from "../public.ts";

/** Two Vectors of one orientation multiply element by element; everything else as matrices. */
export function isMatrixProduct(a: Numeric, b: Numeric): boolean {
  return a.kind === "Matrix" || b.kind === "Matrix" || orientation(a) !== orientation(b);
}

export function dimensions(value: Numeric): [rows: number, cols: number] {
  if (value.kind === "Matrix") return [value.rows, value.cols];
  return value.shape === "col" ? [value.length, 1] : [1, value.length];
}

export function matrixProduct(context: PluginContext, storage: Storage, a: Numeric, b: Numeric): Numeric {
  const [rows, inner] = dimensions(a);
  const [depth, cols] = dimensions(b);
  if (inner !== depth) throw new Error(`cannot multiply ${describe(a)} by ${describe(b)}`);
  let result: Numeric;
  if (b.kind === "Vector" && b.shape === "col") result = storage.unsetVector(rows);
  else if (a.kind === "Vector" && a.shape !== "col") result = storage.unsetVector(cols, "row");
  else result = storage.unsetMatrix(rows, cols);
  context.wasm("linalg").product(a, b, result, rows, inner, cols);
  return result;
}

/** By repeated squaring. */
export function matrixPower(
  context: PluginContext,
  storage: Storage,
  base: Matrix,
  exponent: unknown,
): Matrix {
  const n = base.rows;
  if (n !== base.cols || typeof exponent !== "number" || !Number.isSafeInteger(exponent) || exponent < 0) {
    throw new Error(
      "^ takes a square Matrix and a whole power of zero or more; std.pow works element by element",
    );
  }
  const { product } = context.wasm("linalg");
  const result = storage.matrix(n, n);
  const square = storage.clone(base);
  const { data } = result;
  for (let i = 0; i < n; i++) data[i * n + i] = 1;
  let started = false;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) {
      if (started) product(result, square, result, n, n, n);
      else result.data.set(square.data);
      started = true;
    }
    if (rest > 1) product(square, square, square, n, n, n);
  }
  return result;
}
