import { dd, ddScale, DoubleDouble, high } from "../../../lib/double-double";
import {
  atanhRemainder,
  extendedLog,
  logRatio,
  minus,
  over,
  plus,
  times,
} from "../../../lib/special/extended";

/** Terms below this lose nothing that matters when they are rounded to doubles. */
const SMALL_TERM: f64 = 4;

/**
 * count × log(count / mean) + mean - count, where mean = scale × x and excess = mean - count. It is the exponent of
 * the Poisson, binomial, gamma and beta densities in the saddle-point form of Loader (2000).
 */
export function deviance(
  count: f64,
  scale: DoubleDouble,
  x: DoubleDouble,
  excess: DoubleDouble,
): DoubleDouble {
  if (count == 0 || high(excess) == Infinity) return excess;
  const half = high(excess) / 2;
  const v = half / (count + half);
  if (abs(v) < 0.17) {
    // log(mean / count) = 2 atanh(v), whose first term cancels against the excess.
    const rest = count * (2 * v * v * v * (1.0 / 3 + v * v * atanhRemainder(v * v)));
    if (half * v < 0.5) return dd(2 * half * v - rest);
    const halfExcess = ddScale(excess, 0.5);
    return minus(times(excess, over(halfExcess, plus(dd(count), halfExcess))), dd(rest));
  }
  const mean = times(scale, x);
  if (high(mean) < 1e-290) {
    return minus(excess, times(dd(count), plus(logRatio(scale, dd(count)), extendedLog(x))));
  }
  if (abs(high(excess)) < SMALL_TERM) {
    const term = count * Math.log(high(mean) / count);
    if (abs(term) < SMALL_TERM) return minus(excess, dd(term));
  }
  return minus(excess, times(dd(count), logRatio(mean, dd(count))));
}
