// Short names for arithmetic on pairs of doubles.

/** Adding this leaves a number's nearest integer in the low bits of the sum. */
export const ROUNDING_SHIFT: f64 = 6755399441055744.0;

@inline
export function both(value: f64): v128 {
  return f64x2.splat(value);
}

@inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

@inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

@inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

@inline
export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

@inline
export function first(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

@inline
export function second(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

/** In each lane, `ifSet` where the mask is set and `otherwise` where it is not. */
@inline
export function choose(mask: v128, ifSet: v128, otherwise: v128): v128 {
  return v128.bitselect(ifSet, otherwise, mask);
}

@inline
export function below(x: v128, limit: f64): v128 {
  return f64x2.lt(x, both(limit));
}

/** `value`, negated where `sign` has its sign bit set. */
@inline
export function timesSignOf(value: v128, sign: v128): v128 {
  return v128.xor(value, v128.and(sign, both(-0.0)));
}

/** The leading 21 bits of each significand, so that products of two such parts are exact. */
@inline
export function leadingPart(x: v128): v128 {
  return v128.and(x, i64x2.splat(<i64>0xffffffff00000000));
}

/** c0 + c1 z */
@inline
export function linear(z: v128, c0: f64, c1: f64): v128 {
  return add(both(c0), mul(z, both(c1)));
}

@inline
export function quadratic(z: v128, c0: f64, c1: f64, c2: f64): v128 {
  return add(both(c0), mul(z, linear(z, c1, c2)));
}

@inline
export function cubic(z: v128, c0: f64, c1: f64, c2: f64, c3: f64): v128 {
  return add(both(c0), mul(z, quadratic(z, c1, c2, c3)));
}

/** low + z⁴ high, which joins cubics into a longer polynomial whose parts can be evaluated side by side. */
@inline
export function joined(z: v128, low: v128, high: v128): v128 {
  const square = mul(z, z);
  return add(low, mul(mul(square, square), high));
}
