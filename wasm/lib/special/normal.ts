// The standard normal distribution and the error function, from the rational functions of rationals.ts.
// The relative error is a few ulps everywhere.
import { dd, ddNeg, ddScale, DoubleDouble } from "../double-double";
import { times, timesExp } from "./extended";
import { rational } from "./rational";
import {
  CENTRAL_QUANTILE,
  CENTRAL_QUANTILE_DEGREE,
  FAR_QUANTILE,
  FAR_QUANTILE_DEGREE,
  NEAR_QUANTILE,
  NEAR_QUANTILE_DEGREE,
  SCALED_TAIL,
  SCALED_TAIL_DEGREE,
} from "./rationals";

export const ROOT_TWO_PI: f64 = 2.5066282746310007;
export const NORMAL_PEAK: f64 = 0.3989422804014327;
const TWO_OVER_ROOT_PI: f64 = 1.1283791670955126;

/** `centralQuantile` serves tail probabilities from this to 1/2. */
export const CENTRAL_LIMIT: f64 = 0.075;

/** -z²/2 */
export function gaussianExponent(z: DoubleDouble): DoubleDouble {
  return times(z, ddScale(z, -0.5));
}

/** P(Z > z) exp(z²/2) for z ≥ 0. Beyond the fit, Laplace's continued fraction. */
export function scaledNormalTail(z: f64): f64 {
  if (z <= 40) return rational(SCALED_TAIL, SCALED_TAIL_DEGREE, z);
  let fraction = z;
  for (let k = 7; k > 0; k--) fraction = z + k / fraction;
  return NORMAL_PEAK / fraction;
}

/** The quantile of 1/2 + offset. */
export function centralQuantile(offset: f64): f64 {
  return offset * rational(CENTRAL_QUANTILE, CENTRAL_QUANTILE_DEGREE, 0.1875 - offset * offset);
}

/** The z with log P(Z > z) = logP, for probabilities below CENTRAL_LIMIT. */
export function tailQuantile(logP: f64): f64 {
  const r = sqrt(-logP);
  if (r <= 5) return rational(NEAR_QUANTILE, NEAR_QUANTILE_DEGREE, r - 1.5);
  if (r <= 28) return rational(FAR_QUANTILE, FAR_QUANTILE_DEGREE, r - 5);
  // Each round of this fixed point gains a factor of z² > 1500.
  let z = r * Math.SQRT2;
  for (let round = 0; round < 5; round++) z = Math.SQRT2 * sqrt(Math.log(scaledNormalTail(z)) - logP);
  return z;
}

/** The z with P(Z ≤ z) = p, for 0 < p < 1. */
export function normalQuantile(p: f64): f64 {
  const smaller = min(p, 1 - p);
  if (smaller >= CENTRAL_LIMIT) return centralQuantile(p - 0.5);
  return copysign(tailQuantile(Math.log(smaller)), p - 0.5);
}

/** The Maclaurin series, for |x| < 1/2. */
function erfNearZero(x: f64): f64 {
  let sum = 0.0;
  for (let k = 13; k > 0; k--) sum = ((-x * x) / k) * (1.0 / (2 * k + 1) + sum);
  return TWO_OVER_ROOT_PI * (x + x * sum);
}

export function erfc(x: f64): f64 {
  if (abs(x) < 0.5) return 1 - erfNearZero(x);
  const tail = timesExp(2 * scaledNormalTail(abs(x) * Math.SQRT2), ddNeg(times(dd(x), dd(x))));
  return x > 0 ? tail : 2 - tail;
}

export function erf(x: f64): f64 {
  return abs(x) < 0.5 ? erfNearZero(x) : copysign(1 - erfc(abs(x)), x);
}
