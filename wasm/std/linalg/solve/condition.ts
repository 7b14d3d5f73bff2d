import { get, mark, release, scratch, set } from "../../../lib/memory";
import { Block, view } from "../basic/block";
import { solveTriangular, Triangle } from "../basic/triangular";
import { fill, positionOfLargest, sumOfMagnitudes } from "../basic/vector";
import { solveLu, solveLuTransposed } from "../factor/lu";

const MAX_STEPS: i32 = 5;

/** Overwrites x with A⁻¹ x or A⁻ᵀ x, and returns its 1-norm. */
function applyInverse(factors: Block, swaps: usize, x: Block, transposed: bool): f64 {
  if (swaps && transposed) solveLuTransposed(factors, swaps, x);
  else if (swaps) solveLu(factors, swaps, x);
  else if (transposed) solveTriangular(factors.transposed(), Triangle.lower, x);
  else solveTriangular(factors, Triangle.upper, x);
  return sumOfMagnitudes(x.data, x.rows);
}

/**
 * Estimates the 1-norm of A⁻¹ from below with a few solves (Hager 1984, Higham 1988); infinite if A is singular.
 * `factors` is an LU factorisation with its `swaps`, or with `swaps` null an upper triangular A.
 */
export function estimateInverseNorm(factors: Block, swaps: usize): f64 {
  const n = factors.rows;
  const point = mark();
  const x = scratch(n);
  const column = view(x, n, 1);
  fill(x, 1.0 / n, n);
  let estimate = applyInverse(factors, swaps, column, false);
  for (let step = 0, previous = -1; step < MAX_STEPS && n > 1; step++) {
    for (let i = 0; i < n; i++) set(x, i, copysign(1.0, get(x, i)));
    applyInverse(factors, swaps, column, true);
    const steepest = positionOfLargest(x, n);
    if (steepest == previous) break;
    previous = steepest;
    fill(x, 0, n);
    set(x, steepest, 1);
    const next = applyInverse(factors, swaps, column, false);
    if (next <= estimate) break;
    estimate = next;
  }
  // An alternating vector catches the matrices that mislead the ascent.
  for (let i = 0; i < n; i++) set(x, i, (i & 1 ? -1.0 : 1.0) * (1.0 + <f64>i / n));
  estimate = max(estimate, applyInverse(factors, swaps, column, false) / (1.5 * n));
  release(point);
  return isNaN(estimate) ? Infinity : estimate;
}
