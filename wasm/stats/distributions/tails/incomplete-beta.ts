import { dd, ddNeg, ddSum, DoubleDouble, high } from "../../../lib/double-double";
import { extendedLog, logRatio, minus, over, plus, times } from "../../../lib/special/extended";
import { binomialPeak, logFactorial, logGammaGain } from "../../../lib/special/gamma";
import { deviance } from "./deviance";
import {
  logSmallShapeSeries,
  lowerFraction,
  NEARLY_CERTAIN,
  needsUniformExpansion,
  uniformExpansion,
} from "./expansions";
import { scaled, scaledOver, tail } from "./tail";

/** Beyond odds of this or its reciprocal, the first term of the power series is exact. */
const EXTREME_ODDS: f64 = 1e280;

function shortfallAt(a: f64, b: f64, x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  return minus(times(dd(a), y), times(dd(b), x));
}

function exponentAt(a: f64, b: f64, x: DoubleDouble, y: DoubleDouble, shortfall: DoubleDouble): DoubleDouble {
  const total = ddSum(a, b);
  return ddNeg(plus(deviance(a, total, x, ddNeg(shortfall)), deviance(b, total, y, shortfall)));
}

/** The exponent that turns `binomialPeak(a, b)` into the probability of a successes and b failures. */
export function binomialExponent(a: f64, b: f64, chance: f64): DoubleDouble {
  const rest = ddSum(1, -chance);
  return exponentAt(a, b, dd(chance), rest, shortfallAt(a, b, dd(chance), rest));
}

/** log(1 / (a B(a, b) b^a)) for a < 1, with an error in proportion to a. */
function logSmallShapeScale(a: f64, b: f64): f64 {
  return logGammaGain(b, a) - logFactorial(a);
}

/** The beta distribution, with the odds x / (1 - x) as the variable that quantiles are found in. */
@final
export class IncompleteBeta {
  a: f64 = 0;
  b: f64 = 0;
  private peak: f64 = 0;

  constructor(a: f64, b: f64) {
    this.reshape(a, b);
  }

  reshape(a: f64, b: f64): void {
    this.a = a;
    this.b = b;
    this.peak = binomialPeak(a, b);
  }

  /** The greatest density of the log odds. */
  get height(): f64 {
    return this.peak * this.harmonic;
  }

  /** a b / (a + b) */
  private get harmonic(): f64 {
    return min(this.a, this.b) * (max(this.a, this.b) / (this.a + this.b));
  }

  /** Sets `tail` at 0 < x < 1. */
  locate(x: f64): void {
    this.locateShares(dd(x), ddSum(1, -x));
  }

  /** Sets `tail` at the odds u v / w. Large shapes magnify any rounding of the odds, so they come in factors. */
  locateOdds(u: f64, v: f64, w: f64): void {
    const product = times(dd(u), dd(v));
    if (isExtreme(high(product), w)) {
      this.locateExtreme(logOdds(u, v, w));
    } else {
      const total = plus(product, dd(w));
      this.locateShares(over(product, total), over(dd(w), total));
    }
  }

  /** The density of the log odds at u v / w, over u. */
  oddsDensity(u: f64, v: f64, w: f64, log: bool): f64 {
    const product = times(dd(u), dd(v));
    if (isExtreme(high(product), w)) {
      return scaledOver(this.height, u, this.extremeExponent(logOdds(u, v, w)), log);
    }
    const total = plus(product, dd(w));
    const x = over(product, total);
    const y = over(dd(w), total);
    return scaledOver(
      this.height,
      u,
      exponentAt(this.a, this.b, x, y, shortfallAt(this.a, this.b, x, y)),
      log,
    );
  }

  /** log(1 / (a B(a, b))) for the lower tail, and the same with b for the upper. */
  logTailScale(isLower: bool): f64 {
    return scaled(this.height / (isLower ? this.a : this.b), this.exponentAtEvens(), true);
  }

  /** -a log(a / (a + b)) - b log(b / (a + b)) */
  private exponentAtEvens(): DoubleDouble {
    const a = dd(this.a);
    const b = dd(this.b);
    const total = plus(a, b);
    return plus(times(a, logRatio(total, a)), times(b, logRatio(total, b)));
  }

  private extremeExponent(logOdds: DoubleDouble): DoubleDouble {
    return plus(this.exponentAtEvens(), times(dd(high(logOdds) < 0 ? this.a : -this.b), logOdds));
  }

  private locateExtreme(logOdds: DoubleDouble): void {
    const isLower = high(logOdds) < 0;
    const near = isLower ? this.a : this.b;
    const far = isLower ? this.b : this.a;
    tail.setDerivatives(isLower ? near : -near, 0, 0);
    tail.hazard = near;
    tail.set(isLower, this.height / near, this.extremeExponent(logOdds));
    if (near < 1 && tail.value > NEARLY_CERTAIN) {
      const logTail = near * (Math.log(far) - abs(high(logOdds))) + logSmallShapeScale(near, far);
      tail.setLogAndHazard(isLower, dd(logTail), near);
    }
  }

  private locateShares(x: DoubleDouble, y: DoubleDouble): void {
    const shortfall = shortfallAt(this.a, this.b, x, y);
    const exponent = exponentAt(this.a, this.b, x, y, shortfall);
    if (needsUniformExpansion(min(this.a, this.b), -high(exponent))) {
      const spread = sqrt(this.harmonic);
      const isLower = high(shortfall) > 0;
      this.setDerivatives(high(x), high(y), high(shortfall));
      tail.hazard = spread / uniformExpansion(spread / this.a, spread / this.b, -high(exponent), isLower);
      tail.set(isLower, this.height / tail.hazard, exponent);
    } else {
      this.locateByFraction(high(x), high(y), high(shortfall), this.height, exponent);
    }
  }

  /** Sets `tail` at x = 1 - y, where the density of the log odds is factor × exp(exponent). */
  locateByFraction(x: f64, y: f64, shortfall: f64, factor: f64, exponent: DoubleDouble): void {
    this.setDerivatives(x, y, shortfall);
    const isLower = shortfall > (this.a - this.b) / (this.a + this.b + 2);
    // The shapes and the point as seen from the tail's own end.
    const near = isLower ? this.a : this.b;
    const far = isLower ? this.b : this.a;
    const distance = isLower ? x : y;
    const point = far * distance;
    tail.hazard = near * lowerFraction(near, distance, point, isLower ? shortfall : -shortfall);
    tail.set(isLower, factor / tail.hazard, exponent);
    if (near < 1 && tail.value > NEARLY_CERTAIN) {
      const logPoint = point > 1e-300 ? Math.log(point) : Math.log(far) + Math.log(distance);
      const logTail =
        near * logPoint + logSmallShapeScale(near, far) + logSmallShapeSeries(near, distance, point);
      tail.setLogAndHazard(isLower, dd(logTail), tail.hazard);
    }
  }

  private setDerivatives(x: f64, y: f64, shortfall: f64): void {
    const bend = -(this.a + this.b) * x * y;
    tail.setDerivatives(shortfall, bend, bend * (y - x));
  }
}

@inline
function isExtreme(product: f64, divisor: f64): bool {
  const odds = product / divisor;
  return min(odds, product) < 1 / EXTREME_ODDS || max(odds, product) > EXTREME_ODDS;
}

function logOdds(u: f64, v: f64, w: f64): DoubleDouble {
  return plus(extendedLog(dd(u)), logRatio(dd(v), dd(w)));
}
