// P A Q = L U in place, with L below the diagonal. Swap k exchanged row or column k with the one that it names.
import { at, get, mark, release, set } from "../../../lib/memory";
import { assign, Block, clone } from "../basic/block";
import { gemm, splitPoint } from "../basic/gemm";
import { allocateIndices, indexAt, setIndex } from "../basic/indices";
import { solveTriangular, Triangle } from "../basic/triangular";
import { addMultiple, divide, largestMagnitude, positionOfLargest, swap } from "../basic/vector";
import { spend } from "../basic/work";

const PANEL_WIDTH: i32 = 8;

export function swapColumns(a: Block, first: i32, second: i32): void {
  for (let i = 0; i < a.rows; i++) {
    const value = a.get(i, first);
    a.set(i, first, a.get(i, second));
    a.set(i, second, value);
  }
}

/** Works on a transposed copy, in which the columns that are searched and scaled are contiguous. */
function factorPanel(a: Block, start: i32, width: i32, swaps: usize): void {
  const panel = a.part(start, start, a.rows - start, width).transposed();
  const columns = clone(panel);
  for (let k = 0; k < width; k++) {
    const column = columns.address(k, k);
    const below = columns.cols - k - 1;
    const pivotRow = k + positionOfLargest(column, below + 1);
    setIndex(swaps, start + k, start + pivotRow);
    if (pivotRow != k) {
      swapColumns(columns, k, pivotRow);
      swap(a.row(start + k), a.row(start + pivotRow), a.cols);
    }
    if (get(column, 0) == 0) continue;
    divide(at(column, 1), get(column, 0), below);
    for (let j = k + 1; j < width; j++) {
      addMultiple(columns.address(j, k + 1), -columns.get(j, k), at(column, 1), below);
    }
  }
  assign(panel, columns);
}

/** Brings the `count` columns after a factored range up to date with it. */
function updateColumns(a: Block, start: i32, width: i32, count: i32): void {
  const next = start + width;
  const U01 = a.part(start, next, width, count);
  solveTriangular(a.part(start, start, width, width), Triangle.unitLower, U01);
  gemm(a.part(next, next, a.rows - next, count), -1, a.part(next, start, a.rows - next, width), U01);
}

function factorColumns(a: Block, start: i32, width: i32, swaps: usize): void {
  const point = mark();
  if (width <= PANEL_WIDTH) {
    factorPanel(a, start, width, swaps);
  } else {
    const half = splitPoint(width);
    factorColumns(a, start, half, swaps);
    updateColumns(a, start, half, width - half);
    factorColumns(a, start + half, width - half, swaps);
  }
  release(point);
}

/** Partial pivoting by Toledo's recursion. Returns the row swaps. A zero pivot stays on the diagonal. */
export function factorLu(a: Block): usize {
  const steps = min(a.rows, a.cols);
  const swaps = allocateIndices(steps);
  factorColumns(a, 0, steps, swaps);
  if (a.cols > steps) updateColumns(a, 0, steps, a.cols - steps);
  return swaps;
}

/** Complete pivoting, which must see all that remains at every step and so cannot be blocked. */
export function factorLuCompletely(a: Block, rowSwaps: usize, columnSwaps: usize): void {
  for (let k = 0; k < min(a.rows, a.cols); k++) {
    const width = a.cols - k;
    let pivotRow = k;
    let largest: f64 = 0;
    for (let i = k; i < a.rows; i++) {
      const candidate = largestMagnitude(a.address(i, k), width);
      if (candidate > largest) pivotRow = i;
      largest = max(largest, candidate);
    }
    const pivotColumn = k + positionOfLargest(a.address(pivotRow, k), width);
    setIndex(rowSwaps, k, pivotRow);
    setIndex(columnSwaps, k, pivotColumn);
    if (largest == 0) continue;
    swap(a.row(k), a.row(pivotRow), a.cols);
    swapColumns(a, k, pivotColumn);
    for (let i = k + 1; i < a.rows; i++) {
      const row = a.address(i, k);
      set(row, 0, get(row, 0) / a.get(k, k));
      addMultiple(at(row, 1), -get(row, 0), a.address(k, k + 1), width - 1);
    }
    spend(4.0 * width * (a.rows - k));
  }
}

/** Overwrites B, which lies row by row, with the solution of A X = B. */
export function solveLu(lu: Block, swaps: usize, b: Block): void {
  for (let k = 0; k < lu.rows; k++) swap(b.row(k), b.row(indexAt(swaps, k)), b.cols);
  solveTriangular(lu, Triangle.unitLower, b);
  solveTriangular(lu, Triangle.upper, b);
}

/** The same for Aᵀ X = B. */
export function solveLuTransposed(lu: Block, swaps: usize, b: Block): void {
  solveTriangular(lu.transposed(), Triangle.lower, b);
  solveTriangular(lu.transposed(), Triangle.unitUpper, b);
  for (let k = lu.rows - 1; k >= 0; k--) swap(b.row(k), b.row(indexAt(swaps, k)), b.cols);
}
