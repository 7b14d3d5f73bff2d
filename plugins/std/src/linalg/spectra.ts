import { multiple, type PluginContext } from "retort-workbench";
import type { Storage } from "../containers/storage.ts";
import type { Matrix } from "../public.ts";
import { requireFinite, requireSquare } from "./arguments.ts";

/** Asks a kernel for the tolerance that matches the rounding errors. */
const DEFAULT_TOLERANCE = -1;

export function defineSpectra(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const kernels = context.wasm("linalg");

  lua.define("std.eig", (m: Matrix, withVectors: boolean, symmetric?: boolean) => {
    requireSquare(m, "m");
    requireFinite(context, m, "m");
    const n = m.rows;
    const isSymmetric = symmetric ?? kernels.isSymmetric(m, n) !== 0;
    const values = isSymmetric ? storage.unsetVector(n) : storage.unsetMatrix(n, 2);
    const vectors = withVectors ? storage.unsetMatrix(n, isSymmetric ? n : 2 * n) : [];
    (isSymmetric ? kernels.eigSymmetric : kernels.eigGeneral)(m, n, values, vectors);
    return withVectors ? multiple(values, vectors) : values;
  });

  lua.define("std.svd", (a: Matrix, mode: string) => {
    requireFinite(context, a);
    const { rows, cols } = a;
    const count = Math.min(rows, cols);
    if (mode === "values") {
      const values = storage.unsetVector(count);
      kernels.singularValues(a, rows, cols, values);
      return values;
    }
    const [left, right] = mode === "full" ? [rows, cols] : [count, count];
    const factors = [
      storage.unsetMatrix(rows, left),
      storage.unsetMatrix(left, right),
      storage.unsetMatrix(cols, right),
    ];
    kernels.svd(a, rows, cols, mode === "full", ...factors);
    return multiple(...factors);
  });

  lua.define("std.rank", (a: Matrix, tolerance = DEFAULT_TOLERANCE) => {
    requireFinite(context, a);
    return kernels.rank(a, a.rows, a.cols, tolerance);
  });

  lua.define("std.null", (a: Matrix, tolerance = DEFAULT_TOLERANCE) => {
    requireFinite(context, a);
    const room = storage.unsetMatrix(a.cols, a.cols);
    const dimension = kernels.nullSpace(a, a.rows, a.cols, tolerance, room);
    if (dimension === 0) return multiple(undefined);
    const basis = storage.unsetMatrix(a.cols, dimension);
    basis.data.set(room.data.subarray(0, basis.length));
    return basis;
  });

  lua.define("std.pinv", (a: Matrix, tolerance = DEFAULT_TOLERANCE) => {
    requireFinite(context, a);
    const inverse = storage.unsetMatrix(a.cols, a.rows);
    kernels.pseudoInverse(a, a.rows, a.cols, tolerance, inverse);
    return inverse;
  });
}
