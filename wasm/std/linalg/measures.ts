// The module's entries for norms, condition numbers and other short measures. Matrices are row-major.
import { get, scratch, set } from "../../lib/memory";
import { view } from "./basic/block";
import { columnNorm, rowNorm } from "./basic/norms";
import { largestElement, scaleBlock, unitScale } from "./basic/scaling";
import { length, sumOfMagnitudes } from "./basic/vector";
import { firstNonFinite } from "./checks";
import { Svd, Vectors } from "./spectral/svd";
import { invert } from "./systems";

export { vectorNorm } from "./basic/norms";

/** p is 1, 2 or infinity, or 0 for the Frobenius norm. */
export function matrixNorm(a: usize, rows: i32, cols: i32, p: f64): f64 {
  const count = rows * cols;
  if (count == 0 || firstNonFinite(a, count) >= 0) return sumOfMagnitudes(a, count);
  if (p == 0) return length(a, count);
  if (p == 2) return new Svd(view(a, rows, cols), Vectors.none).value(0);
  return p == 1 ? columnNorm(view(a, rows, cols)) : rowNorm(view(a, rows, cols));
}

/** A is finite and not empty, and square unless p is 2. */
export function condition(a: usize, rows: i32, cols: i32, p: f64): f64 {
  const matrix = view(a, rows, cols);
  if (p == 2) {
    const parts = new Svd(matrix, Vectors.none);
    const smallest = get(parts.scaledValues, parts.count - 1);
    return smallest == 0 ? Infinity : get(parts.scaledValues, 0) / smallest;
  }
  scaleBlock(matrix, unitScale(largestElement(matrix)));
  const inverse = scratch(rows * rows);
  if (!invert(a, rows, inverse)) return Infinity;
  return matrixNorm(a, rows, rows, p) * matrixNorm(inverse, rows, rows, p);
}

export function trace(a: usize, n: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < n; i++) sum += get(a, i * n + i);
  return sum;
}

export function cross(a: usize, b: usize, out: usize): void {
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    // Adding zero turns -0 into 0.
    set(out, i, get(a, j) * get(b, k) - get(a, k) * get(b, j) + 0.0);
  }
}
