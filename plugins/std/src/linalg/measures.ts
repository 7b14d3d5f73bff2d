import type { PluginContext } from "retort-workbench";
import type { Storage } from "../containers/storage.ts";
import type { Matrix, Numeric, Vector } from "../public.ts";
import { requireFinite, requireSquare } from "./arguments.ts";

type Norm = number | "inf" | "fro";

/** The kernels' p for the Frobenius norm. */
const FROBENIUS = 0;

function matrixOrder(p: Norm): number {
  if (typeof p === "string") return p === "fro" ? FROBENIUS : Infinity;
  if (p === 1 || p === 2 || p === Infinity) return p;
  throw new Error(`for a Matrix, p must be 1, 2, "inf" or "fro", got ${p}`);
}

export function defineMeasures(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const kernels = context.wasm("linalg");
  const { dot } = context.wasm("elements");

  lua.define("std.norm", (x: Numeric, p: Norm) => {
    if (x.kind === "Matrix") return kernels.matrixNorm(x, x.rows, x.cols, matrixOrder(p));
    return kernels.vectorNorm(x, typeof p === "number" ? p : { fro: 2, inf: Infinity }[p]);
  });

  lua.define("std.cond", (a: Matrix, p: Norm) => {
    const order = matrixOrder(p);
    if (order !== 2) requireSquare(a, "unless p is 2, A");
    if (a.length === 0) throw new Error("A must not be empty");
    requireFinite(context, a);
    return kernels.condition(a, a.rows, a.cols, order);
  });

  lua.define("std.trace", (a: Matrix) => {
    requireSquare(a);
    return kernels.trace(a, a.rows);
  });

  lua.define("std.dot", (a: Vector, b: Vector) => {
    if (a.length !== b.length)
      throw new Error(`a and b must be equally long, got ${a.length} and ${b.length} elements`);
    return dot(a, b);
  });

  lua.define("std.cross", (a: Vector, b: Vector) => {
    if (a.length !== 3 || b.length !== 3)
      throw new Error(`a and b must have 3 elements each, got ${a.length} and ${b.length}`);
    const result = storage.like(a);
    kernels.cross(a, b, result);
    return result;
  });
}
