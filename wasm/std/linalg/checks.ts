// What is asked of an argument before it is factored, and done to a result before it is shown.
import { at, get, scratch, set } from "../../lib/memory";
import { view } from "./basic/block";
import { EPSILON } from "./basic/scaling";
import { largestMagnitude, sumOfMagnitudes } from "./basic/vector";

/** What a product such as Q D Qᵀ may lose of its symmetry to rounding. */
const SYMMETRY_TOLERANCE: f64 = 100 * EPSILON;
const SCAN: i32 = 1024;

/** The position of the first NaN or infinity, or -1. */
export function firstNonFinite(x: usize, count: i32): i32 {
  for (let start = 0; start < count; start += SCAN) {
    const end = min(start + SCAN, count);
    if (isFinite(sumOfMagnitudes(at(x, start), end - start))) continue;
    for (let i = start; i < end; i++) if (!isFinite(get(x, i))) return i;
  }
  return -1;
}

/** Each pair of elements is judged against the sizes of its two rows. */
export function isSymmetric(data: usize, n: i32): bool {
  const a = view(data, n, n);
  const roots = scratch(n);
  for (let i = 0; i < n; i++) {
    set(roots, i, sqrt(largestMagnitude(a.row(i), n)));
    const tolerance = SYMMETRY_TOLERANCE * get(roots, i);
    for (let j = 0; j < i; j++) if (abs(a.get(i, j) - a.get(j, i)) > tolerance * get(roots, j)) return false;
  }
  return true;
}

/** Turns each -0 of a whole array into 0, which is what a reader expects to see printed. */
export function tidyZeros(x: usize, count: i32): void {
  for (let i = 0; i < count; i += 2) {
    const pair = v128.load(at(x, i));
    v128.store(at(x, i), v128.andnot(pair, f64x2.eq(pair, f64x2.splat(0))));
  }
}
