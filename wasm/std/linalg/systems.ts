// The module's entries for products, systems and triangular factorisations. Matrices are row-major.
import { set } from "../../lib/memory";
import { assign, Block, clear, clearBelowDiagonal, clone, view } from "./basic/block";
import { multiply } from "./basic/gemm";
import { allocateIndices, indexAt, naturalOrder, swapIndices } from "./basic/indices";
import { scaleBlock, scaleIntoRange } from "./basic/scaling";
import { factorCholesky } from "./factor/cholesky";
import { factorQr } from "./factor/householder";
import { factorLu, factorLuCompletely } from "./factor/lu";
import { solveByQr } from "./solve/least-squares";
import { determinantOf, solveSquare } from "./solve/square";
import { firstNonFinite, tidyZeros } from "./checks";

export function product(a: usize, b: usize, out: usize, rows: i32, inner: i32, cols: i32): void {
  multiply(view(out, rows, cols), view(a, rows, inner), view(b, inner, cols));
}

export function determinant(a: usize, n: i32): f64 {
  return firstNonFinite(a, n * n) < 0 ? determinantOf(view(a, n, n)) : NaN;
}

/** Returns false if A is singular or has not full rank. */
export function solve(a: usize, rows: i32, cols: i32, b: usize, sides: i32, out: usize): bool {
  const x = view(out, cols, sides);
  if (rows == cols) assign(x, view(b, rows, sides));
  const solved =
    rows == cols
      ? solveSquare(view(a, rows, cols), x, true)
      : solveByQr(view(a, rows, cols), view(b, rows, sides), x);
  tidyZeros(out, cols * sides);
  return solved;
}

/** Returns false if A is singular. */
export function invert(a: usize, n: i32, out: usize): bool {
  const inverse = clear(view(out, n, n));
  for (let i = 0; i < n; i++) inverse.set(i, i, 1);
  const solved = solveSquare(view(a, n, n), inverse, false);
  tidyZeros(out, n * n);
  return solved;
}

function orderAfter(swaps: usize, steps: i32, count: i32): usize {
  const order = naturalOrder(count);
  for (let k = 0; k < steps; k++) swapIndices(order, k, indexAt(swaps, k));
  return order;
}

function writeLower(to: Block, factors: Block, rowOrder: usize): void {
  clear(to);
  for (let i = 0; i < to.rows; i++) {
    const row = to.row(rowOrder ? indexAt(rowOrder, i) : i);
    for (let j = 0; j < min(i, to.cols); j++) set(row, j, factors.get(i, j));
    if (i < to.cols) set(row, i, 1);
  }
}

/** With no `permutations` A = L U, with one P A = L U, and with two P A Q = L U. */
export function lu(
  a: usize,
  rows: i32,
  cols: i32,
  permutations: i32,
  l: usize,
  u: usize,
  p: usize,
  q: usize,
): void {
  const steps = min(rows, cols);
  const factors = clone(view(a, rows, cols));
  let rowSwaps: usize;
  if (permutations == 2) {
    rowSwaps = allocateIndices(steps);
    const columnSwaps = allocateIndices(steps);
    factorLuCompletely(factors, rowSwaps, columnSwaps);
    const columnOrder = orderAfter(columnSwaps, steps, cols);
    const right = clear(view(q, cols, cols));
    for (let j = 0; j < cols; j++) right.set(indexAt(columnOrder, j), j, 1);
  } else {
    rowSwaps = factorLu(factors);
  }
  const rowOrder = orderAfter(rowSwaps, steps, rows);
  if (permutations > 0) {
    const left = clear(view(p, rows, rows));
    for (let i = 0; i < rows; i++) left.set(i, indexAt(rowOrder, i), 1);
  }
  writeLower(view(l, rows, steps), factors, permutations == 0 ? rowOrder : 0);
  assign(view(u, steps, cols), factors.rowRange(0, steps));
  clearBelowDiagonal(view(u, steps, cols));
  tidyZeros(l, rows * steps);
  tidyZeros(u, steps * cols);
}

/** Q is rows × inner, and R inner × cols. */
export function qr(a: usize, rows: i32, cols: i32, inner: i32, q: usize, r: usize): void {
  const columns = clone(view(a, rows, cols).transposed());
  const factor = scaleIntoRange(columns);
  assign(view(q, rows, inner), factorQr(columns).expand(inner).transposed());
  const triangle = view(r, inner, cols);
  assign(triangle, columns.colRange(0, inner).transposed());
  clearBelowDiagonal(triangle);
  scaleBlock(triangle, 1 / factor);
  tidyZeros(q, rows * inner);
  tidyZeros(r, inner * cols);
}

/** Returns 0, or the size of the first leading block that is not positive definite. */
export function cholesky(a: usize, n: i32, lower: bool, out: usize): i32 {
  const factor = clone(view(a, n, n));
  const failure = factorCholesky(factor);
  clearBelowDiagonal(factor);
  assign(view(out, n, n), lower ? factor.transposed() : factor);
  return failure;
}
