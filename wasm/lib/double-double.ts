// Arithmetic on unevaluated sums of two doubles, which carry about 32 digits (Dekker, 1971).
// WebAssembly has no fused multiply-add, so exact products split their factors, which must be below 2^996.
// Infinities turn into NaN: deal with them first.

/** The leading double in lane 0 and what it leaves over in lane 1. `+` and `*` do not work on it. */
export type DoubleDouble = v128;

const SPLITTER: f64 = 134217729; // 2^27 + 1

/** What rounding took from `sum`, which is a + b (Knuth's TwoSum). */
@inline
export function sumError(a: f64, b: f64, sum: f64): f64 {
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}

/** The leading 26 bits, so that products of halves are exact. */
@inline
function upperHalf(a: f64): f64 {
  const spread = a * SPLITTER;
  return spread - (spread - a);
}

/** What rounding took from `product`, which is a × b. */
@inline
export function productError(a: f64, b: f64, product: f64): f64 {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - product + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** `sumError` in each of two lanes. */
@inline
export function sumErrors(a: v128, b: v128, sum: v128): v128 {
  const taken = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, taken)), f64x2.sub(b, taken));
}

/** Splits by masking, which is cheaper; the last product of lower halves may then be rounded, at 2^-104. */
@inline
function upperHalves(a: v128): v128 {
  return i64x2.shl(i64x2.shr_u(a, 27), 27);
}

/** `productError` in each of two lanes, to within 2^-103 of the product, for factors of any size. */
@inline
export function productErrors(a: v128, b: v128, product: v128): v128 {
  const aUpper = upperHalves(a);
  const bUpper = upperHalves(b);
  const aLower = f64x2.sub(a, aUpper);
  const bLower = f64x2.sub(b, bUpper);
  let error = f64x2.sub(f64x2.mul(aUpper, bUpper), product);
  error = f64x2.add(error, f64x2.mul(aUpper, bLower));
  error = f64x2.add(error, f64x2.mul(aLower, bUpper));
  return f64x2.add(error, f64x2.mul(aLower, bLower));
}

@inline
export function dd(value: f64): DoubleDouble {
  return f64x2(value, 0);
}

/** The nearest double. */
@inline
export function high(a: DoubleDouble): f64 {
  return f64x2.extract_lane(a, 0);
}

@inline
export function low(a: DoubleDouble): f64 {
  return f64x2.extract_lane(a, 1);
}

/** Exactly a + b. */
@inline
export function ddSum(a: f64, b: f64): DoubleDouble {
  const sum = a + b;
  return f64x2(sum, sumError(a, b, sum));
}

/** Exactly a × b. */
@inline
export function ddProduct(a: f64, b: f64): DoubleDouble {
  const product = a * b;
  return f64x2(product, productError(a, b, product));
}

@inline
function normalised(large: f64, small: f64): DoubleDouble {
  const sum = large + small;
  return f64x2(sum, small - (sum - large));
}

export function ddAdd(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const sums = f64x2.add(a, b);
  const errors = sumErrors(a, b, sums);
  const leading = ddSum(high(sums), high(errors) + low(sums));
  return normalised(high(leading), low(leading) + low(errors));
}

@inline
export function ddNeg(a: DoubleDouble): DoubleDouble {
  return f64x2.neg(a);
}

@inline
export function ddSub(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return ddAdd(a, ddNeg(b));
}

export function ddMul(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const product = high(a) * high(b);
  return normalised(product, productError(high(a), high(b), product) + (high(a) * low(b) + low(a) * high(b)));
}

/** Exact if `factor` is a power of two, and only meant for that. */
@inline
export function ddScale(a: DoubleDouble, factor: f64): DoubleDouble {
  return f64x2.mul(a, f64x2.splat(factor));
}

export function ddDiv(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const first = high(a) / high(b);
  const remainder = ddSub(a, ddMul(b, dd(first)));
  return normalised(first, high(remainder) / high(b));
}

export function ddSqrt(a: DoubleDouble): DoubleDouble {
  const root = sqrt(high(a));
  if (root == 0) return dd(0);
  return normalised(root, high(ddSub(a, ddProduct(root, root))) / (2 * root));
}

/** The total of two lanes of running sums and two of their rounding errors. */
export function ddFromLanes(sums: v128, errors: v128): DoubleDouble {
  return ddAdd(ddSum(high(sums), high(errors)), ddSum(low(sums), low(errors)));
}

/** Element `index` of an array of double-doubles, each of which takes the space of two doubles. */
@inline
export function ddGet(array: usize, index: i32): DoubleDouble {
  return v128.load(array + ((<usize>index) << 4));
}

@inline
export function ddSet(array: usize, index: i32, value: DoubleDouble): void {
  v128.store(array + ((<usize>index) << 4), value);
}

/** The power of two that brings a magnitude to between 1 and 2, as far as a double can. It is 1 for zero. */
export function unitScale(magnitude: f64): f64 {
  if (magnitude == 0) return 1;
  const exponent = min<u64>(max<u64>((reinterpret<u64>(magnitude) >> 52) & 0x7ff, 1), 2045);
  return reinterpret<f64>((2046 - exponent) << 52);
}
