// The gamma and beta functions: a rational fit around 2, the recurrence, Stirling's series from 10 on, and reflection.
import { dd, ddSum } from "../double-double";
import { get } from "../memory";
import { logRatio, plus, times, timesExp } from "./extended";
import { NORMAL_PEAK, ROOT_TWO_PI } from "./normal";
import { rational } from "./rational";
import { LOG_GAMMA, LOG_GAMMA_DEGREE } from "./rationals";

const LOG_ROOT_TWO_PI: f64 = 0.9189385332046728;
const STIRLING_FROM: f64 = 10;
/** Factorials are exact up to 22!, and the recurrence keeps them so. */
const RECURRENCE_UP_TO: f64 = 23;
const OVERFLOWS_FROM: f64 = 172;

/** B(2k) / (2k (2k - 1)) for the Bernoulli numbers, from k = 8 down. */
const STIRLING = memory.data<f64>([
  -3617.0 / 122400,
  1.0 / 156,
  -691.0 / 360360,
  1.0 / 1188,
  -1.0 / 1680,
  1.0 / 1260,
  -1.0 / 360,
  1.0 / 12,
]);
const STIRLING_TERMS = 8;

/** log Γ(x) - (x - 1/2) log x + x - log √(2π), for x ≥ 10. */
function stirlingError(x: f64): f64 {
  const inverseSquare = 1 / (x * x);
  let sum = 0.0;
  for (let k = 0; k < STIRLING_TERMS; k++) sum = sum * inverseSquare + get(STIRLING, k);
  return sum / x;
}

/** stirlingError(x + step) - stirlingError(x), by divided differences so that a tiny step keeps its digits. */
function stirlingErrorChange(x: f64, step: f64): f64 {
  const after = 1 / (x + step);
  const before = 1 / x;
  let sum = 0.0;
  let slope = 0.0;
  for (let k = 0; k < STIRLING_TERMS; k++) {
    slope = slope * before * before + sum;
    sum = sum * after * after + get(STIRLING, k);
  }
  return -step * after * before * (sum + before * (after + before) * slope);
}

function logGammaNearTwo(offset: f64): f64 {
  return offset * rational(LOG_GAMMA, LOG_GAMMA_DEGREE, offset);
}

/** log Γ(1 + x) for -1/2 ≤ x ≤ 3/2, right for the tiniest x too. */
export function logFactorial(x: f64): f64 {
  return x <= 0.5 ? logGammaNearTwo(x) - Math.log1p(x) : logGammaNearTwo(x - 1);
}

/** sin(πx), with exact zeros. */
export function sinPi(x: f64): f64 {
  const whole = nearest(x);
  const sine = Math.sin(Math.PI * (x - whole));
  return whole / 2 == floor(whole / 2) ? sine : -sine;
}

/** cos(πx), with exact zeros. */
export function cosPi(x: f64): f64 {
  return sinPi(0.5 - abs(x - 2 * nearest(x / 2)));
}

/** Half of the power in Stirling's formula, since the whole would overflow before Γ(x) does. */
@inline
function stirlingPower(x: f64): f64 {
  return Math.pow(x, x / 2 - 0.25);
}

/** Γ(x) / stirlingPower(x) */
function stirlingRest(x: f64): f64 {
  return stirlingPower(x) * Math.exp(-x) * (ROOT_TWO_PI * Math.exp(stirlingError(x)));
}

function gammaOfNegative(x: f64): f64 {
  if (x == floor(x)) return NaN;
  const reflected = Math.PI / (-x * sinPi(x));
  if (x < -200) return copysign(0, reflected);
  return x > -RECURRENCE_UP_TO ? reflected / gamma(-x) : reflected / stirlingRest(-x) / stirlingPower(-x);
}

/** NaN at the negative integers. */
export function gamma(x: f64): f64 {
  if (x < -0.5) return gammaOfNegative(x);
  if (x < 0.5) return Math.exp(logFactorial(x)) / x;
  if (x < 1.5) return Math.exp(logFactorial(x - 1));
  if (x >= OVERFLOWS_FROM) return Infinity;
  if (x > RECURRENCE_UP_TO) return stirlingRest(x) * stirlingPower(x);
  let product = 1.0;
  while (x > 2.5) product *= --x;
  return product * Math.exp(logGammaNearTwo(x - 2));
}

/** log |Γ(x)| */
export function logGamma(x: f64): f64 {
  if (abs(x) == Infinity) return Infinity;
  if (x < -0.5) return Math.log(Math.PI / abs(x * sinPi(x))) - logGamma(-x);
  if (x < 0.5) return logFactorial(x) - Math.log(abs(x));
  if (x <= 2.5) return logFactorial(x - 1) + 0; // not -0 at 1
  if (x < STIRLING_FROM) return Math.log(gamma(x));
  return (x - 0.5) * (Math.log(x) - 1) + (LOG_ROOT_TWO_PI - 0.5) + stirlingError(x);
}

/** log(Γ(x + step) / (Γ(x) x^step)), with an error in proportion to the step. */
export function logGammaGain(x: f64, step: f64): f64 {
  let shifted = x;
  let gain = 0.0;
  for (; shifted < STIRLING_FROM; shifted++) gain -= Math.log1p(step / shifted);
  if (shifted != x) gain += step * (Math.log(shifted) - Math.log(x));
  const share = step / shifted;
  if (share < f64.MIN_NORMAL_VALUE) return gain;
  return gain + ((shifted + step - 0.5) * Math.log1p(share) - step) + stirlingErrorChange(shifted, step);
}

/** a^a exp(-a) / Γ(a + 1): the Poisson probability of a count that equals its mean. */
export function poissonPeak(a: f64): f64 {
  if (a >= STIRLING_FROM) return (NORMAL_PEAK / sqrt(a)) * Math.exp(-stirlingError(a));
  const factorial = a < 1 ? Math.exp(logFactorial(a)) : a * gamma(a);
  return (Math.pow(a, a) * Math.exp(-a)) / factorial;
}

/** The binomial probability of a successes and b failures when their chances are as a to b. */
export function binomialPeak(a: f64, b: f64): f64 {
  return poissonPeak(min(a, b)) * (poissonPeak(max(a, b)) / poissonPeak(a + b));
}

/** For a, b ≥ 0; otherwise NaN. */
export function beta(a: f64, b: f64): f64 {
  if (!(a >= 0 && b >= 0)) return NaN;
  if (a == 0 || b == 0) return Infinity;
  if (a + b == Infinity) return 0;
  const total = ddSum(a, b);
  const exponent = plus(times(dd(a), logRatio(dd(a), total)), times(dd(b), logRatio(dd(b), total)));
  return timesExp((1 / a + 1 / b) / binomialPeak(a, b), exponent);
}
