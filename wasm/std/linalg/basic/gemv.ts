// Products of a matrix and a vector, four rows at a time so that the vector is read once for all four.
import { at, get, set } from "../../../lib/memory";
import { Block } from "./block";
import { addMultiple, addProduct, dot, laneSum } from "./vector";
import { spend } from "./work";

@inline
function addTo(y: usize, i: i32, value: f64): void {
  set(y, i, get(y, i) + value);
}

/** Adds alpha times the product of each of four rows with x to four elements of y. */
function addFourDots(y: usize, alpha: f64, row0: usize, rowStep: i32, x: usize, count: i32): void {
  const row1 = at(row0, rowStep);
  const row2 = at(row1, rowStep);
  const row3 = at(row2, rowStep);
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  let j = 0;
  for (; j + 2 <= count; j += 2) {
    const pair = v128.load(at(x, j));
    sum0 = addProduct(sum0, pair, v128.load(at(row0, j)));
    sum1 = addProduct(sum1, pair, v128.load(at(row1, j)));
    sum2 = addProduct(sum2, pair, v128.load(at(row2, j)));
    sum3 = addProduct(sum3, pair, v128.load(at(row3, j)));
  }
  if (j < count) {
    const last = v128.load64_zero(at(x, j));
    sum0 = addProduct(sum0, last, v128.load64_zero(at(row0, j)));
    sum1 = addProduct(sum1, last, v128.load64_zero(at(row1, j)));
    sum2 = addProduct(sum2, last, v128.load64_zero(at(row2, j)));
    sum3 = addProduct(sum3, last, v128.load64_zero(at(row3, j)));
  }
  addTo(y, 0, alpha * laneSum(sum0));
  addTo(y, 1, alpha * laneSum(sum1));
  addTo(y, 2, alpha * laneSum(sum2));
  addTo(y, 3, alpha * laneSum(sum3));
}

/** Adds to y four rows, weighted by alpha times four elements of x. */
function addFourRows(y: usize, alpha: f64, row0: usize, rowStep: i32, x: usize, count: i32): void {
  const row1 = at(row0, rowStep);
  const row2 = at(row1, rowStep);
  const row3 = at(row2, rowStep);
  const weight0 = f64x2.splat(alpha * get(x, 0));
  const weight1 = f64x2.splat(alpha * get(x, 1));
  const weight2 = f64x2.splat(alpha * get(x, 2));
  const weight3 = f64x2.splat(alpha * get(x, 3));
  let j = 0;
  for (; j + 2 <= count; j += 2) {
    let sum = addProduct(v128.load(at(y, j)), weight0, v128.load(at(row0, j)));
    sum = addProduct(sum, weight1, v128.load(at(row1, j)));
    sum = addProduct(sum, weight2, v128.load(at(row2, j)));
    v128.store(at(y, j), addProduct(sum, weight3, v128.load(at(row3, j))));
  }
  if (j == count) return;
  for (let i = 0; i < 4; i++) addTo(y, j, alpha * get(x, i) * get(row0, i * rowStep + j));
}

/** y += alpha A x */
export function gemv(y: usize, alpha: f64, a: Block, x: usize): void {
  const rows = a.rows;
  const cols = a.cols;
  let i = 0;
  if (a.colStep == 1) {
    for (; i + 4 <= rows; i += 4) addFourDots(at(y, i), alpha, a.row(i), a.rowStep, x, cols);
    for (; i < rows; i++) addTo(y, i, alpha * dot(a.row(i), x, cols));
  } else {
    for (; i + 4 <= cols; i += 4) addFourRows(y, alpha, a.address(0, i), a.colStep, at(x, i), rows);
    for (; i < cols; i++) addMultiple(y, alpha * get(x, i), a.address(0, i), rows);
  }
  spend(2.0 * rows * cols);
}

/** y += A x for a symmetric A, of which only the upper triangle is read. */
export function symv(y: usize, a: Block, x: usize): void {
  const n = a.rows;
  for (let top = 0; top < n; top += 4) {
    const end = min(top + 4, n);
    for (let i = top; i < end; i++) {
      addTo(y, i, a.get(i, i) * get(x, i));
      for (let j = i + 1; j < end; j++) {
        addTo(y, i, a.get(i, j) * get(x, j));
        addTo(y, j, a.get(i, j) * get(x, i));
      }
    }
    if (end == n) break;
    // The four rows are still in the first cache when they serve as columns.
    addFourDots(at(y, top), 1, a.address(top, end), a.rowStep, at(x, end), n - end);
    addFourRows(at(y, end), 1, a.address(top, end), a.rowStep, at(x, top), n - end);
  }
  spend(2.0 * n * n);
}
