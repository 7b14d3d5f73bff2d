import { dd, DoubleDouble, high } from "../../../lib/double-double";
import { over } from "../../../lib/special/extended";
import { logGamma, poissonPeak } from "../../../lib/special/gamma";
import { Solvable } from "../solve";
import { locateGamma, poissonExponent } from "../tails/incomplete-gamma";
import { scaledOver } from "../tails/tail";
import { Target } from "../target";
import { drawGamma } from "../variates";
import { densityAtZero } from "./elementary";

/** A first estimate of a quantile at rate 1. */
function estimate(shape: f64, target: Target): f64 {
  if (!target.isLower && -target.logP > 3 * shape + 3) {
    return (
      -target.logP + (shape - 1) * Math.log(shape - target.logP) - min(logGamma(shape), -target.logP / 2)
    );
  }
  // The first term of the series never overshoots; the cube root is nearly normal (Wilson and Hilferty).
  const fromSeries = Math.exp((target.logLower + logGamma(shape + 1)) / shape);
  const root = 1 - 1 / (9 * shape) + target.z / (3 * sqrt(shape));
  return max(fromSeries, shape * root * root * root);
}

export class Gamma extends Solvable {
  private peak: f64;
  private rate: DoubleDouble;

  /** The rate comes as a ratio, so that a scale is not rounded. */
  constructor(
    private shape: f64,
    rate: f64,
    scale: f64,
  ) {
    super();
    this.peak = poissonPeak(shape);
    this.rate = over(dd(rate), dd(scale));
  }

  densityAt(x: f64, log: bool): f64 {
    if (x == 0) return densityAtZero(this.shape, high(this.rate), log);
    return scaledOver(this.shape * this.peak, x, poissonExponent(this.shape, this.rate, x), log);
  }

  locate(x: f64): void {
    locateGamma(this.shape, this.peak, this.rate, x);
  }

  invert(target: Target): f64 {
    return this.solve(target, estimate(this.shape, target) / high(this.rate));
  }

  draw(state: usize): f64 {
    return drawGamma(state, this.shape) / high(this.rate);
  }
}
