// Scaling by powers of two, which changes no digit.
import { Block } from "./block";
import { largestMagnitude, scale } from "./vector";

/** The gap between 1 and the next double. */
export const EPSILON: f64 = f64.EPSILON;
/** The largest relative error of one rounding. */
export const ROUNDING: f64 = f64.EPSILON / 2;

const BIAS: i32 = 1023;

/** The whole part of log2 |x|, or -1023 for zero and subnormals. */
@inline
export function exponentOf(x: f64): i32 {
  return <i32>((reinterpret<u64>(x) >> 52) & 0x7ff) - BIAS;
}

/** The power of two that brings a magnitude closest to [1, 2), or 1 for zero. */
export function unitScale(magnitude: f64): f64 {
  if (magnitude == 0) return 1;
  return reinterpret<f64>((<u64>max(BIAS - exponentOf(magnitude), 1)) << 52);
}

export function largestElement(a: Block): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < a.rows; i++) largest = max(largest, largestMagnitude(a.row(i), a.cols));
  return largest;
}

export function scaleBlock(a: Block, factor: f64): void {
  if (factor == 1) return;
  for (let i = 0; i < a.rows; i++) scale(a.row(i), factor, a.cols);
}

/**
 * Moves a matrix away from the ends of the range of doubles and returns the factor. A huge one moves only as far as
 * its sums need, so that its small elements survive.
 */
export function scaleIntoRange(a: Block): f64 {
  const largest = largestElement(a);
  const factor = largest > 1e298 ? unitScale(1e10) : largest < 1e-10 ? unitScale(largest) : 1;
  scaleBlock(a, factor);
  return factor;
}
