// Residuals as if in twice the precision (Ogita, Rump and Oishi, 2005), for iterative refinement.
import { at, get, set } from "../../../lib/memory";
import { Block } from "../basic/block";
import { EPSILON } from "../basic/scaling";
import { addProduct, laneSum } from "../basic/vector";
import { spend } from "../basic/work";

export const MAX_REFINEMENTS: i32 = 10;

/** The upper 26 bits, whose products are exact (Veltkamp's split). */
@inline
function upperHalf(x: v128): v128 {
  const shifted = f64x2.mul(x, f64x2.splat(134217729));
  return f64x2.sub(shifted, f64x2.sub(shifted, x));
}

@inline
function productError(a: v128, b: v128, product: v128): v128 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = f64x2.sub(a, aHigh);
  const bLow = f64x2.sub(b, bHigh);
  const leading = f64x2.sub(f64x2.mul(aHigh, bHigh), product);
  return addProduct(addProduct(addProduct(leading, aHigh, bLow), aLow, bHigh), aLow, bLow);
}

@inline
function sumError(a: v128, b: v128, sum: v128): v128 {
  const taken = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, taken)), f64x2.sub(b, taken));
}

/** first + second + x·y */
export function accurateDot(first: f64, second: f64, x: usize, y: usize, count: i32): f64 {
  let total = f64x2(first, second);
  let error = f64x2.splat(0);
  for (let i = 0; i < count; i += 2) {
    const isPair = i + 1 < count;
    const a = isPair ? v128.load(at(x, i)) : v128.load64_zero(at(x, i));
    const b = isPair ? v128.load(at(y, i)) : v128.load64_zero(at(y, i));
    const product = f64x2.mul(a, b);
    const next = f64x2.add(total, product);
    error = f64x2.add(error, f64x2.add(productError(a, b, product), sumError(total, product, next)));
    total = next;
  }
  // The lanes cancel exactly when the result is small, and otherwise their sum's rounding does not matter.
  return laneSum(total) + laneSum(error);
}

/** out = b - r - A x, where r may be null. */
export function residual(out: usize, b: usize, r: usize, a: Block, x: usize): void {
  for (let i = 0; i < a.rows; i++) {
    set(out, i, -accurateDot(-get(b, i), r ? get(r, i) : 0, a.row(i), x, a.cols));
  }
  spend(25.0 * a.rows * a.cols);
}

/** Whether another step could help, after a correction of this size to a solution of that size. */
export function isImproving(correction: f64, previous: f64, solution: f64): bool {
  return correction > EPSILON * solution && correction < previous / 2;
}
