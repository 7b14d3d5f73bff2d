// The expansions behind the incomplete beta function I_x(a, b). The incomplete gamma function is the limit in which
// b grows and b x stays fixed, so they take b x as an argument of its own and serve both.
import { get, set } from "../../../lib/memory";
import { ROOT_TWO_PI, scaledNormalTail } from "../../../lib/special/normal";

const MOST_TERMS = 2000;
const UNIFORM_TERMS = 24;

/** Near the mean of shapes from this on, continued fractions are slow and the uniform expansion is exact. */
const LARGE_SHAPE: f64 = 100;
/** Seven standard deviations. */
const NEAR_DEVIANCE: f64 = 24.5;

/** Above this, the other tail is found by `logSmallShapeSeries` and not by subtraction. */
export const NEARLY_CERTAIN: f64 = 0.9;

function failToConverge(): f64 {
  throw new Error("the probability did not converge in 2000 terms; the parameters are too extreme");
}

/**
 * x^a (1 - x)^b / (a B(a, b) I_x(a, b)), by the continued fraction of DiDonato and Morris (1992).
 * shortfall = a - (a + b) x must exceed -1. Taking it as given removes the cancellation near the mean.
 */
export function lowerFraction(a: f64, x: f64, bx: f64, shortfall: f64): f64 {
  let inverseOdd = 1 / (a + 1);
  let value = (shortfall + 1) * inverseOdd;
  // The fraction is summed as a series of the differences of its convergents (Steed's method).
  let ratio = 0.0;
  let change = 0.0;
  for (let m = 1.0; m < MOST_TERMS; m++) {
    const shared = m * (bx - m * x) * inverseOdd;
    const growth = (bx + (a + (m - 1)) * x) * inverseOdd * shared;
    inverseOdd = 1 / (a + (2 * m + 1));
    const denominator = m + shared + (a + m) * inverseOdd * (shortfall + 1 + m * (2 - x));
    const numerator = m == 1 ? growth : growth * (a + (m - 1));
    const carried = numerator * ratio;
    ratio = 1 / (denominator + carried);
    change = (m == 1 ? numerator : -carried * change) * ratio;
    value += change;
    if (abs(change) <= (f64.EPSILON / 8) * value) return value;
  }
  return failToConverge();
}

/** x^a exp(-x) / Γ(a, x), by Legendre's continued fraction, for excess = x - a > 0. */
export function upperGammaFraction(a: f64, excess: f64): f64 {
  let ratio = 1 / (excess + 3);
  let change = (a - 1) * ratio;
  let value = excess + 1 + change;
  for (let m = 2.0; m < MOST_TERMS; m++) {
    const carried = m * ((a - m) * ratio);
    ratio = 1 / (excess + 1 + 2 * m + carried);
    change *= -carried * ratio;
    value += change;
    if (abs(change) <= (f64.EPSILON / 8) * value) return value;
  }
  return failToConverge();
}

/** log(I_x(a, b) a B(a, b) / x^a), from the power series, for a < 1, x < 2/3 and b x < 2. */
export function logSmallShapeSeries(a: f64, x: f64, bx: f64): f64 {
  let term = 1.0;
  let sum = 0.0;
  for (let n = 1.0; n < MOST_TERMS; n++) {
    term *= x - bx / n;
    sum += term / (a + n);
    if (abs(term) <= (f64.EPSILON / 8) * abs(sum)) return Math.log1p(a * sum);
  }
  return failToConverge();
}

@inline
export function needsUniformExpansion(smallerShape: f64, deviance: f64): bool {
  return smallerShape >= LARGE_SHAPE && deviance < NEAR_DEVIANCE;
}

const offsets = memory.data(8 * (UNIFORM_TERMS + 2), 8);
const squares = memory.data(8 * (UNIFORM_TERMS + 2), 8);
const weights = memory.data(8 * UNIFORM_TERMS, 8);
let weightsAlpha: f64 = NaN;
let weightsBeta: f64 = NaN;

/** The power series of z / u(z), where u u' = z (1 + αu)(1 - βu) gives the standardised offset u from the mean. */
function findWeights(alpha: f64, beta: f64): void {
  set(offsets, 1, 1);
  set(squares, 2, 1);
  for (let n = 3; n <= UNIFORM_TERMS + 1; n++) {
    const square = (2 * ((alpha - beta) * get(offsets, n - 2) - alpha * beta * get(squares, n - 2))) / n;
    let known = 0.0;
    for (let i = 2; i <= n - 2; i++) known += get(offsets, i) * get(offsets, n - i);
    set(squares, n, square);
    set(offsets, n - 1, (square - known) / 2);
  }
  set(weights, 0, 1);
  for (let n = 1; n < UNIFORM_TERMS; n++) {
    let sum = 0.0;
    for (let i = 0; i < n; i++) sum -= get(weights, i) * get(offsets, n - i + 1);
    set(weights, n, sum);
  }
  weightsAlpha = alpha;
  weightsBeta = beta;
}

/**
 * ∫ exp((z² - s²)/2) s / u(s) ds over the tail beyond z = √(2 deviance), term by term (after Temme, 1979).
 * α and β are the standard deviation over the mean's distances from 0 and from 1.
 */
export function uniformExpansion(alpha: f64, beta: f64, deviance: f64, isLower: bool): f64 {
  if (alpha != weightsAlpha || beta != weightsBeta) findWeights(alpha, beta);
  const z = sqrt(2 * max(deviance, 0));
  const leading = ROOT_TWO_PI * scaledNormalTail(z);
  let evenMoment = leading;
  let oddMoment = 1.0;
  let power = 1.0;
  let even = 0.0;
  let odd = get(weights, 1);
  for (let k = 2; k < UNIFORM_TERMS; k += 2) {
    power *= z;
    evenMoment = power + (k - 1) * evenMoment;
    power *= z;
    oddMoment = power + k * oddMoment;
    even += get(weights, k) * evenMoment;
    odd += get(weights, k + 1) * oddMoment;
  }
  return leading + (isLower ? even - odd : even + odd);
}
