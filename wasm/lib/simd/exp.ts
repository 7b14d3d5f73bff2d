// exp of two doubles at once: x = k ln2/512 + r, so exp(x) = 2^(k/512) exp(r), a table entry times a quartic.
// The error is just over 1 ulp.
import { add, below, both, first, linear, mul, ROUNDING_SHIFT, second, sub } from "./lanes";

const TABLE_BITS: i32 = 9;
const TABLE_SIZE: i32 = 1 << TABLE_BITS;
const INDEX_SHIFT: i32 = 52 - TABLE_BITS;

/** The first part has 32 bits, so that its product with an exponent is exact. */
export const LN2_HIGH: f64 = 0.6931471803691238;
export const LN2_LOW: f64 = 1.9082149292705877e-10;

/** Within ±this, neither the result nor its scale leaves the normal doubles. */
export const EXP_LIMIT: f64 = 700;

/** The bits of 2^(j/512), less j where adding k to them will put it back. */
const POWERS = memory.data(TABLE_SIZE * 8, 16);
for (let j = 0; j < TABLE_SIZE; j++) {
  const bits = reinterpret<i64>(Math.pow(2, <f64>j / TABLE_SIZE));
  store<i64>(POWERS + ((<usize>j) << 3), bits - ((<i64>j) << INDEX_SHIFT));
}

/** k, in the form that `expScale` and `expExcess` take. */
@inline
export function expSteps(x: v128): v128 {
  return add(mul(x, both(TABLE_SIZE * Math.LOG2E)), both(ROUNDING_SHIFT));
}

/** 2^(k/512) */
@inline
export function expScale(steps: v128): v128 {
  const low = (<usize>(i32x4.extract_lane(steps, 0) & (TABLE_SIZE - 1))) << 3;
  const high = (<usize>(i32x4.extract_lane(steps, 2) & (TABLE_SIZE - 1))) << 3;
  const entries = v128.load64_lane(high, v128.load64_zero(low, POWERS), 1, POWERS);
  return i64x2.add(entries, i64x2.shl(steps, INDEX_SHIFT));
}

/** exp(r) − 1 */
@inline
export function expExcess(x: v128, steps: v128): v128 {
  const k = sub(steps, both(ROUNDING_SHIFT));
  const r = sub(sub(x, mul(k, both(LN2_HIGH / TABLE_SIZE))), mul(k, both(LN2_LOW / TABLE_SIZE)));
  const square = mul(r, r);
  return add(r, mul(square, add(linear(r, 0.5, 1.0 / 6), mul(square, both(1.0 / 24)))));
}

/** For |x| < EXP_LIMIT. */
@inline
export function expInRange(x: v128): v128 {
  const steps = expSteps(x);
  const scale = expScale(steps);
  return add(scale, mul(scale, expExcess(x, steps)));
}

/** Each lane gets the bits that it would get beside any other. */
function expAtExtremes(x: v128): v128 {
  const extreme = f64x2(Math.exp(first(x)), Math.exp(second(x)));
  return v128.bitselect(expInRange(x), extreme, below(f64x2.abs(x), EXP_LIMIT));
}

@inline
export function exp(x: v128): v128 {
  return i64x2.all_true(below(f64x2.abs(x), EXP_LIMIT)) ? expInRange(x) : expAtExtremes(x);
}
