import {
  dd,
  ddAdd,
  ddDiv,
  ddFromLanes,
  ddMul,
  ddProduct,
  ddScale,
  ddSqrt,
  ddSub,
  ddSum,
  DoubleDouble,
  high,
  low,
  productErrors,
  sumError,
  sumErrors,
  unitScale,
} from "../../lib/double-double";
import { at, get, scratch, set } from "../../lib/memory";

/** Doubles span 2,098 bits, and partial sums that do not overlap take one or more each. */
const MOST_PARTIALS: i32 = 2100;

/** The first position, from 1, of a value that is NaN or, with `infinite`, not finite. Zero if there is none. */
export function findUnusable(values: usize, count: i32, infinite: bool): i32 {
  for (let i = 0; i < count; i++) {
    const value = get(values, i);
    if (infinite ? !isFinite(value) : isNaN(value)) return i + 1;
  }
  return 0;
}

/** Keeps every rounding error as a further partial sum (Shewchuk, 1997), so no cancellation is too great. */
function exactSum(values: usize, count: i32): DoubleDouble {
  const partials = scratch(MOST_PARTIALS);
  let used = 0;
  for (let i = 0; i < count; i++) {
    let carried = get(values, i);
    let kept = 0;
    for (let k = 0; k < used; k++) {
      const sum = ddSum(carried, get(partials, k));
      if (low(sum) != 0) set(partials, kept++, low(sum));
      carried = high(sum);
    }
    set(partials, kept, carried);
    used = kept + 1;
  }
  let total = dd(0);
  for (let k = 0; k < used; k++) total = ddAdd(total, dd(get(partials, k)));
  return total;
}

function multiply(values: usize, count: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (let i = 0; i < count; i += 2) v128.store(at(values, i), f64x2.mul(v128.load(at(values, i)), factors));
}

/** Ignores NaN. */
function largestMagnitude(values: usize, count: i32): f64 {
  set(values, count, 0);
  let largest = f64x2.splat(0);
  for (let i = 0; i < count; i += 2) largest = f64x2.pmax(largest, f64x2.abs(v128.load(at(values, i))));
  return max(high(largest), low(largest));
}

/** Scales finite values by a power of two so that their powers stay in range, and returns the factor. */
export function normalise(values: usize, count: i32): f64 {
  const largest = largestMagnitude(values, count);
  if (largest > 1e-30 && largest < 1e30) return 1;
  const factor = unitScale(largest);
  multiply(values, count, factor);
  return factor;
}

/** Compensated, and exact where that could leave fewer than 15 digits. Not finite if the magnitudes' sum is not. */
function meanOf(values: usize, count: i32): DoubleDouble {
  set(values, count, 0);
  let sums = f64x2.splat(0);
  let errors = sums;
  let magnitudes = sums;
  for (let i = 0; i < count; i += 2) {
    const terms = v128.load(at(values, i));
    const next = f64x2.add(sums, terms);
    errors = f64x2.add(errors, sumErrors(sums, terms, next));
    magnitudes = f64x2.add(magnitudes, f64x2.abs(terms));
    sums = next;
  }
  const magnitude = high(magnitudes) + low(magnitudes);
  if (!isFinite(magnitude)) return dd(NaN);
  let total = ddFromLanes(sums, errors);
  if (abs(high(total)) < magnitude * <f64>count * f64.EPSILON) total = exactSum(values, count);
  const factor = unitScale(high(total));
  return ddScale(ddDiv(ddScale(total, factor), dd(count)), 1 / factor);
}

export function mean(values: usize, count: i32): f64 {
  const result = high(meanOf(values, count));
  if (!isNaN(result)) return result;
  const shrink = unitScale(count) / 2;
  multiply(values, count, shrink);
  if (!findUnusable(values, count, true)) return high(meanOf(values, count)) / shrink;
  let plain: f64 = 0;
  for (let i = 0; i < count; i++) plain += get(values, i);
  return plain;
}

/** The compensated sum of a power, from 2 to 4, of the values. */
function powerSum(values: usize, count: i32, power: i32): f64 {
  set(values, count, 0);
  let sums = f64x2.splat(0);
  let errors = sums;
  for (let i = 0; i < count; i += 2) {
    const pair = v128.load(at(values, i));
    let terms = f64x2.mul(pair, pair);
    if (power > 2) terms = f64x2.mul(terms, power == 3 ? pair : terms);
    const next = f64x2.add(sums, terms);
    errors = f64x2.add(errors, sumErrors(sums, terms, next));
    sums = next;
  }
  return high(ddFromLanes(sums, errors));
}

/** Replaces values by their distances from the mean, times the factor that it returns. */
function toDeviations(values: usize, count: i32): f64 {
  const factor = normalise(values, count);
  const centre = meanOf(values, count);
  const leading = f64x2.splat(high(centre));
  const trailing = f64x2.splat(low(centre));
  for (let i = 0; i < count; i += 2) {
    v128.store(at(values, i), f64x2.sub(f64x2.sub(v128.load(at(values, i)), leading), trailing));
  }
  return factor;
}

/** The sum of squared deviations over `divisor`, or with `root` its square root. */
export function spread(values: usize, count: i32, divisor: f64, root: bool): f64 {
  const factor = toDeviations(values, count);
  const variance = powerSum(values, count, 2) / divisor;
  return root ? sqrt(variance) / factor : variance / factor / factor;
}

/** The third or fourth central moment over that power of the population's standard deviation. */
export function standardMoment(values: usize, count: i32, power: i32): f64 {
  toDeviations(values, count);
  const variance = powerSum(values, count, 2) / count;
  if (variance == 0) throw new Error("the values are all equal");
  return powerSum(values, count, power) / count / (variance * (power == 3 ? sqrt(variance) : variance));
}

/** Deviations and their products keep their rounding errors, since the sum may cancel almost wholly. */
function productSum(x: usize, xMean: DoubleDouble, y: usize, yMean: DoubleDouble, count: i32): DoubleDouble {
  const xShift = f64x2.splat(-high(xMean));
  const yShift = f64x2.splat(-high(yMean));
  set(x, count, high(xMean));
  set(y, count, high(yMean));
  let sums = f64x2.splat(0);
  let errors = sums;
  for (let i = 0; i < count; i += 2) {
    const xs = v128.load(at(x, i));
    const ys = v128.load(at(y, i));
    const dx = f64x2.add(xs, xShift);
    const dy = f64x2.add(ys, yShift);
    const products = f64x2.mul(dx, dy);
    const cross = f64x2.add(
      f64x2.mul(dx, sumErrors(ys, yShift, dy)),
      f64x2.mul(dy, sumErrors(xs, xShift, dx)),
    );
    const next = f64x2.add(sums, products);
    const lost = f64x2.add(
      f64x2.add(productErrors(dx, dy, products), cross),
      sumErrors(sums, products, next),
    );
    errors = f64x2.add(errors, lost);
    sums = next;
  }
  // The deviations were from the means' high parts only.
  return ddSub(ddFromLanes(sums, errors), ddMul(ddProduct(low(xMean), low(yMean)), dd(count)));
}

export function covariance(x: usize, y: usize, count: i32, divisor: f64): f64 {
  const xFactor = normalise(x, count);
  const yFactor = normalise(y, count);
  const scaled = high(ddDiv(productSum(x, meanOf(x, count), y, meanOf(y, count), count), dd(divisor)));
  return xFactor > 1 == yFactor > 1 ? scaled / xFactor / yFactor : scaled / (xFactor * yFactor);
}

export function correlation(x: usize, y: usize, count: i32): f64 {
  normalise(x, count);
  normalise(y, count);
  const xMean = meanOf(x, count);
  const yMean = meanOf(y, count);
  const spreads = ddSqrt(ddMul(productSum(x, xMean, x, xMean, count), productSum(y, yMean, y, yMean, count)));
  if (high(spreads) == 0)
    throw new Error("a correlation is undefined when a variable's values are all equal");
  return high(ddDiv(productSum(x, xMean, y, yMean, count), spreads));
}

/** Compensated running totals. */
export function runningSums(values: usize, out: usize, count: i32): void {
  let sum: f64 = 0;
  let error: f64 = 0;
  for (let i = 0; i < count; i++) {
    const term = get(values, i);
    const next = sum + term;
    if (isFinite(next)) error += sumError(sum, term, next);
    sum = next;
    set(out, i, sum + error);
  }
}
