import { dd, ddNeg, DoubleDouble, high } from "../../../lib/double-double";
import { minus, times } from "../../../lib/special/extended";
import { logFactorial } from "../../../lib/special/gamma";
import { deviance } from "./deviance";
import {
  logSmallShapeSeries,
  lowerFraction,
  NEARLY_CERTAIN,
  needsUniformExpansion,
  uniformExpansion,
  upperGammaFraction,
} from "./expansions";
import { tail } from "./tail";

/** The exponent that turns `poissonPeak(count)` into the Poisson probability of `count` at the mean rate × x. */
export function poissonExponent(count: f64, rate: DoubleDouble, x: f64): DoubleDouble {
  return ddNeg(deviance(count, rate, dd(x), minus(times(rate, dd(x)), dd(count))));
}

/** Sets `tail` for the gamma distribution of shape a at rate × x > 0. `peak` is `poissonPeak(a)`. */
export function locateGamma(a: f64, peak: f64, rate: DoubleDouble, x: f64): void {
  const product = times(rate, dd(x));
  const point = high(product);
  const excess = high(minus(product, dd(a)));
  const exponent = poissonExponent(a, rate, x);
  tail.setDerivatives(-excess, -point, -point);

  if (needsUniformExpansion(a, -high(exponent))) {
    tail.hazard = sqrt(a) / uniformExpansion(1 / sqrt(a), 0, -high(exponent), excess < 0);
    tail.set(excess < 0, (a * peak) / tail.hazard, exponent);
  } else if (excess >= 1) {
    tail.hazard = point == Infinity ? point : upperGammaFraction(a, excess);
    tail.set(false, max((a * peak) / tail.hazard, f64.MIN_VALUE), exponent);
  } else {
    const fraction = lowerFraction(a, 0, point, -excess);
    tail.hazard = a * fraction;
    tail.set(true, peak / fraction, exponent);
    if (a < 1 && tail.value > NEARLY_CERTAIN) {
      const logPoint = point > 1e-300 ? Math.log(point) : Math.log(x) + Math.log(high(rate));
      const logLower = a * logPoint - logFactorial(a) + logSmallShapeSeries(a, 0, point);
      tail.setLogAndHazard(true, dd(logLower), tail.hazard);
    }
  }
}
