// J of any real order: the power series near zero, Hankel's expansion far out, and between them the three-term
// recurrence in whichever direction is stable (DLMF 10.2.2, 10.17.3, 10.6.1 and 10.23.15).
import { dd } from "../../lib/double-double";
import { both, first } from "../../lib/simd/lanes";
import { Trigonometric, trigonometric } from "../../lib/simd/trigonometric";
import { logOfTwo, logRatio, minus, plus, times, timesExp } from "../../lib/special/extended";
import { cosPi, gamma, poissonPeak, sinPi } from "../../lib/special/gamma";
import { checkStop } from "../../lib/stop";

/** From here the smallest term of Hankel's expansion is below the rounding error. */
const FAR: f64 = 25;
const ROOT_TWO_OVER_PI: f64 = 0.7978845608028654;
const RESCALE_ABOVE: f64 = 1e100;
const LONG_RECURRENCE: f64 = 1000;

/** (x/2)^order / Γ(order + 1), which also bounds J. */
function leadingTerm(x: f64, order: f64): f64 {
  if (order < 20 && x > 1e-10) return Math.pow(x / 2, order) / gamma(order + 1);
  if (order == 0) return 1;
  const logBase = plus(minus(logRatio(dd(x), dd(order)), logOfTwo()), dd(1));
  return timesExp(poissonPeak(order), times(dd(order), logBase));
}

/** For x²/4 ≤ order + 1, where the terms only shrink. */
function bySeries(x: f64, order: f64): f64 {
  let sum = 1.0;
  for (let k = 20.0; k > 0; k--) sum = 1 - (sum * x * x) / (4 * k * (order + k));
  return leadingTerm(x, order) * sum;
}

/** For x ≥ FAR and x ≥ order²/2. */
function byHankel(x: f64, order: f64): f64 {
  let even = 1.0;
  let odd = 0.0;
  let term = 1.0;
  for (let k = 1; k < 2 * FAR && abs(term) > 1e-18; k += 2) {
    term *= ((order - k + 0.5) * (order + k - 0.5)) / (2 * k) / x;
    odd += term;
    term *= -((order - k - 0.5) * (order + k + 0.5)) / (2 * k + 2) / x;
    even += term;
  }
  // The phase is x - (order/2 + 1/4)π, by the addition formulas so that x is never rounded.
  const shift = (order % 4) / 2 + 0.25;
  const cosine = first(trigonometric(Trigonometric.cos, both(x)));
  const sine = first(trigonometric(Trigonometric.sin, both(x)));
  const inPhase = even * cosPi(shift) + odd * sinPi(shift);
  const outOfPhase = even * sinPi(shift) - odd * cosPi(shift);
  return (ROOT_TWO_OVER_PI / sqrt(x)) * (inPhase * cosine + outOfPhase * sine);
}

/** Steps away from the orders between 0 and 2: upwards as far as x, or downwards to any negative order. */
function byRecurrence(x: f64, order: f64): f64 {
  const direction: f64 = order > 0 ? 1 : -1;
  const fraction = order - floor(order);
  let previous = ofPositive(x, order > 0 ? fraction : fraction + 1);
  let current = ofPositive(x, order > 0 ? fraction + 1 : fraction);
  for (let whole: f64 = order > 0 ? 1 : 0; whole != floor(order); whole += direction) {
    // Once it overflows, each further step only changes the sign.
    if (!isFinite(current)) return (whole - floor(order)) % 2 == 0 ? current : -current;
    const next = ((2 * (fraction + whole)) / x) * current - previous;
    previous = current;
    current = next;
  }
  return current;
}

/** Miller's method: down from a negligible order, then scaled by Neumann's series for (x/2)^fraction. */
function byMiller(x: f64, order: f64): f64 {
  const fraction = order - floor(order);
  const reach = max(order, x);
  let above = 0.0;
  let current = 1.0;
  let wanted = 0.0;
  let sum = 0.0;
  for (let n = <i32>(reach + 12 * Math.cbrt(reach)) + 10; n > 0; n--) {
    if (n % 2 == 0) sum = (fraction + n) * current + (sum * (fraction + n / 2)) / (n / 2 + 1);
    const next = ((2 * (fraction + n)) / x) * current - above;
    above = current;
    current = next;
    if (n - 1 == <i32>order) wanted = current;
    if (abs(current) > RESCALE_ABOVE) {
      above /= RESCALE_ABOVE;
      current /= RESCALE_ABOVE;
      wanted /= RESCALE_ABOVE;
      sum /= RESCALE_ABOVE;
    }
  }
  return wanted * (leadingTerm(x, fraction) / (current + sum));
}

/** For x > 0 and order ≥ 0. */
function ofPositive(x: f64, order: f64): f64 {
  if (x * x <= 4 * (order + 1)) return bySeries(x, order);
  if (x >= FAR && x >= (order * order) / 2) return byHankel(x, order);
  if (x >= FAR && x >= order) return byRecurrence(x, order);
  return leadingTerm(x, order) == 0 ? 0 : byMiller(x, order);
}

/** NaN where the value is complex, which is at negative x for a fractional order. */
export function besselJ(x: f64, order: f64): f64 {
  const isWhole = order == floor(order);
  if (isNaN(x) || (x < 0 && !isWhole)) return NaN;
  if (abs(x) == Infinity) return 0;
  if (x == 0) return order == 0 ? 1 : order > 0 || isWhole ? 0 : copysign(Infinity, gamma(order + 1));
  if (abs(order) > LONG_RECURRENCE) checkStop();
  if (!isWhole) return order > 0 ? ofPositive(x, order) : byRecurrence(x, order);
  const value = ofPositive(abs(x), abs(order));
  return order % 2 != 0 && x < 0 != order < 0 ? -value : value;
}
