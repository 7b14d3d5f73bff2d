import { multiple, type PluginContext } from "retort-workbench";
import { describe } from "../containers/handles.ts";
import type { Storage } from "../containers/storage.ts";
import type { Matrix, Numeric } from "../public.ts";
import { requireFinite, requireSquare } from "./arguments.ts";

/** In order of how many permutation matrices each returns. */
const LU_METHODS = ["lu", "lup", "lupq"];

function rankProblem({ rows, cols }: Matrix): string {
  if (rows === cols) return "A is singular to working precision";
  return `the ${rows > cols ? "columns" : "rows"} of A are linearly dependent to working precision`;
}

export function defineSystems(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const kernels = context.wasm("linalg");

  /** Once one element has overflowed, substitution turns those that depend on it into NaN. */
  function inRange(result: Numeric): Numeric {
    if (kernels.firstNonFinite(result) >= 0) throw new Error("the result is too large for a number");
    return result;
  }

  lua.define("std.det", (m: Matrix) => {
    requireSquare(m, "m");
    return kernels.determinant(m, m.rows);
  });

  lua.define("std.inv", (a: Matrix) => {
    requireSquare(a);
    requireFinite(context, a);
    const inverse = storage.like(a);
    if (!kernels.invert(a, a.rows, inverse)) throw new Error(`${rankProblem(a)}; see std.pinv`);
    return inRange(inverse);
  });

  lua.define("std.solve", (a: Matrix, b: Numeric) => {
    const [equations, sides] = b.kind === "Matrix" ? [b.rows, b.cols] : [b.length, 1];
    if (equations !== a.rows) {
      const part = b.kind === "Matrix" ? "a row" : "an element";
      throw new Error(`b must have ${part} for each of the ${a.rows} rows of A, got ${describe(b)}`);
    }
    requireFinite(context, a);
    requireFinite(context, b, "b");
    const x = b.kind === "Matrix" ? storage.unsetMatrix(a.cols, sides) : storage.unsetVector(a.cols);
    if (!kernels.solve(a, a.rows, a.cols, b, sides, x)) {
      throw new Error(`${rankProblem(a)}; std.pinv(A) * b gives the shortest of the best solutions`);
    }
    return inRange(x);
  });

  lua.define("std.lu", (a: Matrix, method: string) => {
    requireFinite(context, a);
    const { rows, cols } = a;
    const steps = Math.min(rows, cols);
    const factors = [storage.unsetMatrix(rows, steps), storage.unsetMatrix(steps, cols)];
    const permutations = [rows, cols]
      .slice(0, LU_METHODS.indexOf(method))
      .map((size) => storage.unsetMatrix(size, size));
    const [p = [], q = []] = permutations;
    kernels.lu(a, rows, cols, permutations.length, ...factors, p, q);
    return multiple(...factors, ...permutations);
  });

  lua.define("std.qr", (a: Matrix, mode: string) => {
    requireFinite(context, a);
    const inner = mode === "full" ? a.rows : Math.min(a.rows, a.cols);
    const q = storage.unsetMatrix(a.rows, inner);
    const r = storage.unsetMatrix(inner, a.cols);
    kernels.qr(a, a.rows, a.cols, inner, q, r);
    return multiple(q, r);
  });

  lua.define("std.chol", (a: Matrix, triangle: string) => {
    requireSquare(a);
    requireFinite(context, a);
    if (!kernels.isSymmetric(a, a.rows)) throw new Error("A must be symmetric");
    const factor = storage.like(a);
    const size = kernels.cholesky(a, a.rows, triangle === "lower", factor);
    if (size > 0)
      throw new Error(`A must be positive definite, but its leading ${size}×${size} block is not`);
    return factor;
  });
}
