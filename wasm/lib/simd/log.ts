// Logarithms of two doubles at once: x = 2^k (1 + f) with 1 + f between √½ and √2, and ln(1 + f) = 2 atanh(s) for
// s = f / (2 + f), by a Chebyshev fit in s². The error is under 1 ulp.
import { LN2_HIGH, LN2_LOW } from "./exp";
import { add, below, both, choose, cubic, div, joined, leadingPart, mul, quadratic, sub } from "./lanes";

const TWO_TO_52: f64 = 4503599627370496.0;
const EXPONENT_BIAS: f64 = 1023;

/** Moves the point where the exponent steps from 1 to √½. */
@inline
function recentred(x: v128): v128 {
  return i64x2.add(x, i64x2.splat(reinterpret<i64>(1.0) - reinterpret<i64>(Math.SQRT1_2)));
}

@inline
function exponentOf(x: v128): v128 {
  const biased = v128.or(i64x2.shr_u(recentred(x), 52), both(TWO_TO_52));
  return sub(biased, both(TWO_TO_52 + EXPONENT_BIAS));
}

@inline
function fractionOf(x: v128): v128 {
  const significand = v128.and(recentred(x), i64x2.splat(0xfffffffffffff));
  return sub(i64x2.add(significand, both(Math.SQRT1_2)), both(1));
}

/** ln(1 + f) − (f − f²/2) */
@inline
function beyondQuadratic(f: v128, halfSquare: v128): v128 {
  const s = div(f, add(both(2), f));
  const z = mul(s, s);
  const series = joined(
    z,
    cubic(z, 0.666666666666667, 0.3999999999989819, 0.28571428626570206, 0.22222211037816586),
    quadratic(z, 0.18182896183483246, 0.1533148723586137, 0.14619343453558123),
  );
  return mul(s, add(halfSquare, mul(z, series)));
}

@inline
function isPositiveNormal(x: v128): v128 {
  return v128.and(f64x2.ge(x, both(f64.MIN_NORMAL_VALUE)), below(x, Infinity));
}

/** ln(2^k (1 + f)) */
@inline
function logOfParts(k: v128, f: v128): v128 {
  const halfSquare = mul(both(0.5), mul(f, f));
  const small = add(beyondQuadratic(f, halfSquare), mul(k, both(LN2_LOW)));
  return add(mul(k, both(LN2_HIGH)), sub(f, sub(halfSquare, small)));
}

@inline
function isSubnormal(x: v128): v128 {
  return below(x, f64.MIN_NORMAL_VALUE);
}

@inline
function normalised(x: v128): v128 {
  return choose(isSubnormal(x), mul(x, both(TWO_TO_52)), x);
}

@inline
function exponentOfAny(x: v128): v128 {
  return sub(exponentOf(normalised(x)), v128.and(isSubnormal(x), both(52)));
}

@inline
function isPositiveFinite(x: v128): v128 {
  return v128.and(f64x2.gt(x, both(0)), below(x, Infinity));
}

/** ln of zero, infinity, a negative number or NaN. */
@inline
function specialLog(x: v128): v128 {
  return choose(f64x2.eq(x, both(0)), both(-Infinity), choose(below(x, 0), both(NaN), x));
}

function logAtExtremes(x: v128): v128 {
  return choose(isPositiveFinite(x), logOfParts(exponentOfAny(x), fractionOf(normalised(x))), specialLog(x));
}

@inline
export function log(x: v128): v128 {
  return i64x2.all_true(isPositiveNormal(x)) ? logOfParts(exponentOf(x), fractionOf(x)) : logAtExtremes(x);
}

/** ln x − head, where `head` is close to ln x. It carries the digits that `log` rounds away. */
@inline
export function logRemainder(x: v128, head: v128): v128 {
  const k = exponentOfAny(x);
  const f = fractionOf(normalised(x));
  const top = leadingPart(f);
  const halfSquareTop = mul(both(0.5), mul(top, top));
  const halfSquareRest = mul(both(0.5), mul(sub(f, top), add(f, top)));
  const exact = sub(add(sub(mul(k, both(LN2_HIGH)), head), f), halfSquareTop);
  const small = sub(beyondQuadratic(f, add(halfSquareTop, halfSquareRest)), halfSquareRest);
  return add(exact, add(small, mul(k, both(LN2_LOW))));
}

/** ln x / (divisorHead + divisorRest), where the head has 21 bits. An exact power gives an exact integer. */
export function logOver(x: v128, divisorHead: v128, divisorRest: v128): v128 {
  const rounded = log(x);
  const head = leadingPart(rounded);
  const divisor = add(divisorHead, divisorRest);
  const estimate = div(rounded, divisor);
  const quotient = leadingPart(estimate);
  const rest = sub(logRemainder(x, head), mul(quotient, divisorRest));
  const correction = div(add(sub(head, mul(quotient, divisorHead)), rest), divisor);
  return choose(isPositiveFinite(x), add(quotient, correction), estimate);
}
