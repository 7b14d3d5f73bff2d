// x = k π/2 + r, with π/2 to 143 bits and r kept as two doubles, then Chebyshev fits on |r| ≤ π/4.
// The error is under 1 ulp. AssemblyScript's own sin, cos and tan are wrong from 1.6e6 to 2^22.
import { sumErrors } from "../double-double";
import { hugeQuadrant, reduceHuge } from "./huge-angle";
import {
  add,
  below,
  both,
  choose,
  cubic,
  div,
  first,
  joined,
  leadingPart,
  linear,
  mul,
  quadratic,
  ROUNDING_SHIFT,
  second,
  sub,
} from "./lanes";

export enum Trigonometric {
  sin,
  cos,
  tan,
}

// The first three parts have 30 bits, so their products with k are exact below REDUCIBLE.
const HALF_PI_1: f64 = 1.570796325802803;
const HALF_PI_2: f64 = 9.920935791635221e-10;
const HALF_PI_3: f64 = 5.17018297889025e-19;
const HALF_PI_4: f64 = 2.9038559739793605e-28;
const REDUCIBLE: f64 = 1e7;

/** sin(r + tail) − r */
@inline
function sineRest(r: v128, tail: v128): v128 {
  const z = mul(r, r);
  const series = joined(
    z,
    cubic(z, -0.16666666666666666, 0.008333333333333331, -0.0001984126984126504, 2.755731921931959e-6),
    quadratic(z, -2.5052106225650122e-8, 1.60585305421325e-10, -7.586633672656968e-13),
  );
  return add(mul(mul(r, z), series), mul(tail, linear(z, 1, -0.5)));
}

/** cos(r + tail) − head, where head is 1 − r²/2 as rounded. */
@inline
function cosineRest(r: v128, tail: v128, head: v128): v128 {
  const z = mul(r, r);
  const series = joined(
    z,
    cubic(z, 0.041666666666666664, -0.0013888888888887389, 2.48015872987538e-5, -2.755731726556589e-7),
    linear(z, 2.0876144984413913e-9, -1.1382539967177316e-11),
  );
  const lost = sub(sub(both(1), head), mul(both(0.5), z));
  return add(lost, sub(mul(mul(z, z), series), mul(r, tail)));
}

/** (a + aRest) / (b + bRest), without rounding either sum. */
@inline
function ratio(a: v128, aRest: v128, b: v128, bRest: v128): v128 {
  const divisor = add(b, bRest);
  const top = leadingPart(divisor);
  const quotient = leadingPart(div(add(a, aRest), divisor));
  const remainder = sub(add(sub(a, mul(quotient, top)), aRest), mul(quotient, add(sub(b, top), bRest)));
  return add(quotient, div(remainder, divisor));
}

/** The function of k π/2 + r + tail, where the low bits of `turns` hold k. */
@inline
function ofReduced(operation: Trigonometric, turns: v128, r: v128, tail: v128): v128 {
  const cosineHead = sub(both(1), mul(both(0.5), mul(r, r)));
  const ofSine = sineRest(r, tail);
  const ofCosine = cosineRest(r, tail, cosineHead);
  const quadrant = operation == Trigonometric.cos ? i64x2.add(turns, i64x2.splat(1)) : turns;
  const isOdd = i64x2.neg(v128.and(quadrant, i64x2.splat(1)));
  const head = choose(isOdd, cosineHead, r);
  const rest = choose(isOdd, ofCosine, ofSine);
  if (operation == Trigonometric.tan) {
    const quotient = ratio(head, rest, choose(isOdd, r, cosineHead), choose(isOdd, ofSine, ofCosine));
    return v128.xor(quotient, i64x2.shl(quadrant, 63));
  }
  return v128.xor(add(head, rest), v128.and(i64x2.shl(quadrant, 62), both(-0.0)));
}

@inline
function ofModerate(operation: Trigonometric, x: v128): v128 {
  const shifted = add(mul(x, both(2 / Math.PI)), both(ROUNDING_SHIFT));
  const minusK = sub(both(ROUNDING_SHIFT), shifted);
  const step1 = add(x, mul(minusK, both(HALF_PI_1)));
  const term2 = mul(minusK, both(HALF_PI_2));
  const term3 = mul(minusK, both(HALF_PI_3));
  const step2 = add(step1, term2);
  const step3 = add(step2, term3);
  const lost = add(
    add(sumErrors(step1, term2, step2), sumErrors(step2, term3, step3)),
    mul(minusK, both(HALF_PI_4)),
  );
  const r = add(step3, lost);
  return ofReduced(operation, shifted, r, add(sub(step3, r), lost));
}

function ofHuge(operation: Trigonometric, x: f64): f64 {
  if (!isFinite(x) || abs(x) < REDUCIBLE) return NaN;
  const r = reduceHuge(x);
  return first(ofReduced(operation, i64x2.splat(hugeQuadrant), both(first(r)), both(second(r))));
}

@inline
export function trigonometric(operation: Trigonometric, x: v128): v128 {
  const size = f64x2.abs(x);
  let result = ofModerate(operation, x);
  // Below 1e-9 the odd functions round to x, which also keeps the sign of zero.
  if (operation != Trigonometric.cos) result = choose(below(size, 1e-9), x, result);
  const isReducible = below(size, REDUCIBLE);
  if (i64x2.all_true(isReducible)) return result;
  return choose(isReducible, result, f64x2(ofHuge(operation, first(x)), ofHuge(operation, second(x))));
}
