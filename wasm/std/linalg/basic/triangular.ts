// Triangular systems T X = B, solved in place by halving so that most of the work is a product.
import { mark, release, scratch, set } from "../../../lib/memory";
import { Block } from "./block";
import { gemm, splitPoint } from "./gemm";
import { gemv } from "./gemv";
import { divide } from "./vector";

const LEAF: i32 = 16;

export const enum Triangle {
  upper,
  lower,
  /** The diagonal is taken as ones and is not read. */
  unitLower,
  unitUpper,
}

@inline
function isLower(triangle: Triangle): bool {
  return triangle == Triangle.lower || triangle == Triangle.unitLower;
}

/** Finds row i of X from the `count` rows from `first` on, which are known. */
function substitute(t: Block, b: Block, i: i32, first: i32, count: i32, diagonal: f64): void {
  if (b.colStep == 1 && b.cols >= 8) {
    const weights = scratch(count);
    for (let k = 0; k < count; k++) set(weights, k, t.get(i, first + k));
    gemv(b.row(i), -1, b.rowRange(first, count).transposed(), weights);
    if (diagonal != 1) divide(b.row(i), diagonal, b.cols);
    return;
  }
  for (let j = 0; j < b.cols; j++) {
    let rest = b.get(i, j);
    for (let k = first; k < first + count; k++) rest -= t.get(i, k) * b.get(k, j);
    b.set(i, j, rest / diagonal);
  }
}

export function solveTriangular(t: Block, triangle: Triangle, b: Block): void {
  const n = t.rows;
  const point = mark();
  if (n <= LEAF) {
    const isUnit = triangle == Triangle.unitLower || triangle == Triangle.unitUpper;
    for (let known = 0; known < n; known++) {
      const i = isLower(triangle) ? known : n - 1 - known;
      substitute(t, b, i, isLower(triangle) ? 0 : i + 1, known, isUnit ? 1 : t.get(i, i));
    }
  } else {
    const half = splitPoint(n);
    const b0 = b.rowRange(0, half);
    const b1 = b.rowRange(half, n - half);
    if (isLower(triangle)) {
      solveTriangular(t.part(0, 0, half, half), triangle, b0);
      gemm(b1, -1, t.part(half, 0, n - half, half), b0);
      solveTriangular(t.corner(half, half), triangle, b1);
    } else {
      solveTriangular(t.corner(half, half), triangle, b1);
      gemm(b0, -1, t.part(0, half, half, n - half), b1);
      solveTriangular(t.part(0, 0, half, half), triangle, b0);
    }
  }
  release(point);
}
