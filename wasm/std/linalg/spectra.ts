// The module's entries for eigenvalues, singular values and what follows from them. Matrices are row-major.
import { get, set } from "../../lib/memory";
import { assign, clear, clone, view } from "./basic/block";
import { multiply } from "./basic/gemm";
import { scaleBlock } from "./basic/scaling";
import { divide } from "./basic/vector";
import { tidyZeros } from "./checks";
import { generalEigen } from "./general/eigen";
import { Svd, Vectors } from "./spectral/svd";
import { symmetricEigen } from "./spectral/symmetric";

/** `vectors` has n × n elements, or none if they are not wanted. */
export function eigSymmetric(a: usize, n: i32, values: usize, vectors: usize, length: i32): void {
  if (n == 0) return;
  symmetricEigen(clone(view(a, n, n)), values, view(vectors, n, length / n));
  tidyZeros(values, n);
  tidyZeros(vectors, length);
}

/** `vectors` has n × 2n elements, or none if they are not wanted. */
export function eigGeneral(a: usize, n: i32, values: usize, vectors: usize, length: i32): void {
  if (n == 0) return;
  generalEigen(view(a, n, n), view(values, n, 2), view(vectors, n, length / n));
  tidyZeros(values, 2 * n);
  tidyZeros(vectors, length);
}

export function singularValues(a: usize, rows: i32, cols: i32, out: usize): void {
  const parts = new Svd(view(a, rows, cols), Vectors.none);
  for (let i = 0; i < parts.count; i++) set(out, i, parts.value(i));
}

export function svd(a: usize, rows: i32, cols: i32, full: bool, u: usize, s: usize, v: usize): void {
  const parts = new Svd(view(a, rows, cols), full ? Vectors.full : Vectors.economy);
  assign(view(u, rows, parts.left.rows), parts.left.transposed());
  assign(view(v, cols, parts.right.rows), parts.right.transposed());
  const diagonal = clear(view(s, parts.left.rows, parts.right.rows));
  for (let i = 0; i < parts.count; i++) diagonal.set(i, i, parts.value(i));
  tidyZeros(u, rows * parts.left.rows);
  tidyZeros(v, cols * parts.right.rows);
}

/** Here and below, a negative tolerance asks for the default. */
export function rank(a: usize, rows: i32, cols: i32, tolerance: f64): i32 {
  return new Svd(view(a, rows, cols), Vectors.none).rank(tolerance);
}

/** Returns the null space's dimension k, and writes its basis as cols × k at the start of `out`. */
export function nullSpace(a: usize, rows: i32, cols: i32, tolerance: f64, out: usize): i32 {
  const parts = new Svd(view(a, rows, cols), rows < cols ? Vectors.full : Vectors.economy);
  const basis = parts.right.corner(parts.rank(tolerance), 0);
  assign(view(out, cols, basis.rows), basis.transposed());
  tidyZeros(out, cols * basis.rows);
  return basis.rows;
}

export function pseudoInverse(a: usize, rows: i32, cols: i32, tolerance: f64, out: usize): void {
  const parts = new Svd(view(a, rows, cols), Vectors.economy);
  const kept = parts.rank(tolerance);
  for (let i = 0; i < kept; i++) divide(parts.right.row(i), get(parts.scaledValues, i), cols);
  const result = view(out, cols, rows);
  multiply(result, parts.right.rowRange(0, kept).transposed(), parts.left.rowRange(0, kept));
  scaleBlock(result, parts.factor);
}
