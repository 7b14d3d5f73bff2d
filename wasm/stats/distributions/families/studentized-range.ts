// The range of k normal values over an independent estimate of their deviation. Each tail is its own double
// integral of positive terms, on the log scale, so it keeps its relative accuracy however small it is.
import { dd } from "../../../lib/double-double";
import { poissonPeak } from "../../../lib/special/gamma";
import { NORMAL_PEAK, normalQuantile, scaledNormalTail } from "../../../lib/special/normal";
import { checkStop } from "../../../lib/stop";
import { Solvable } from "../solve";
import { PeakIntegral } from "../tails/peak-integral";
import { tail } from "../tails/tail";
import { Target } from "../target";
import { StudentT } from "./beta";

/** Two pairs of values are never both this far apart, so their chances add. */
const WIDE_RANGE: f64 = 26;
/** From here on the estimate of the deviation is exact. */
const KNOWN_DEVIATION_DF: f64 = 1e25;
/** The relative step of the difference that gives the hazard. */
const NUDGE: f64 = 1e-7;

/** P(Z > |z|) */
function outside(z: f64): f64 {
  return scaledNormalTail(abs(z)) * Math.exp((-z * z) / 2);
}

/** log P(Z ≤ z) */
function logBelow(z: f64): f64 {
  return z > 0 ? Math.log1p(-outside(z)) : Math.log(scaledNormalTail(-z)) - (z * z) / 2;
}

/** log P(|Z - centre| ≤ half). A narrow interval takes a series in Hermite polynomials, which does not cancel. */
function logWithin(centre: f64, half: f64): f64 {
  const distance = abs(centre);
  if (half * max(distance, 1) < 0.25) {
    let even = 1.0;
    let odd = distance * half;
    let weight = 1.0;
    let sum = 0.0;
    for (let n = 2.0; n <= 16; n += 2) {
      even = distance * half * odd - (n - 1) * half * half * even;
      odd = distance * half * even - n * half * half * odd;
      weight /= n * (n + 1);
      sum += weight * even;
    }
    return Math.log(2 * NORMAL_PEAK * half * (1 + sum)) - (distance * distance) / 2;
  }
  if (distance < half) return Math.log1p(-outside(half - distance) - outside(half + distance));
  const near = distance - half;
  const beyond = scaledNormalTail(distance + half) * Math.exp(-2 * distance * half);
  return Math.log(scaledNormalTail(near) - beyond) - (near * near) / 2;
}

/** exp(x) - 1 - x */
function expBeyondLinear(x: f64): f64 {
  if (abs(x) > 0.5) return Math.expm1(x) - x;
  let sum = 0.0;
  for (let n = 16; n > 2; n--) sum = (x / n) * (1 + sum);
  return ((x * x) / 2) * (1 + sum);
}

/** The plain range, integrated over the place z of the greatest value. */
class NormalRange extends PeakIntegral {
  private range: f64 = 0;
  private isLower: bool = true;
  /** The median of the greatest value. */
  typicalTop: f64;

  constructor(private means: f64) {
    super();
    this.typicalTop = normalQuantile(Math.pow(0.5, 1 / means));
  }

  /** At the range q exp(s), which may underflow. */
  logTail(q: f64, s: f64, isLower: bool): f64 {
    const means = this.means;
    const range = q * Math.exp(s);
    if (range > WIDE_RANGE) {
      const logUpper = Math.log(means * (means - 1)) + logBelow(-range * Math.SQRT1_2);
      return isLower ? -Math.exp(logUpper) : logUpper;
    }
    if (range < 1e-9 / means) {
      const logLower = Math.log(means) / 2 + (means - 1) * (Math.log(q) + s + Math.log(NORMAL_PEAK));
      return isLower ? logLower : -Math.exp(logLower);
    }
    this.range = range;
    this.isLower = isLower;
    const centre = isLower ? min(range / 2, this.typicalTop) : max(range / 2, this.typicalTop);
    return Math.log(means * NORMAL_PEAK) + this.logIntegral(centre, 0.8);
  }

  logAt(z: f64): f64 {
    const others = this.means - 1;
    if (this.isLower) return others * logWithin(z - this.range / 2, this.range / 2) - (z * z) / 2;
    // All the others are below z, and not all of them are within the range of it.
    const logUnder = logBelow(z);
    const tooLow = min(Math.exp(logBelow(z - this.range) - logUnder), 1);
    return others * logUnder + Math.log(-Math.expm1(others * Math.log1p(-tooLow))) - (z * z) / 2;
  }
}

/** The studentized range, integrated over the logarithm s of the estimated deviation. */
class ScaledRange extends PeakIntegral {
  private q: f64 = 0;
  private isLower: bool = true;

  constructor(
    private range: NormalRange,
    private df: f64,
  ) {
    super();
  }

  logTail(q: f64, isLower: bool): f64 {
    const df = this.df;
    if (df >= KNOWN_DEVIATION_DF) return this.range.logTail(q, 0, isLower);
    this.q = q;
    this.isLower = isLower;
    const centre = isLower ? 0 : Math.log(sqrt(2 * df) / Math.hypot(sqrt(2 * df), q));
    return Math.log(df * poissonPeak(df / 2)) + this.logIntegral(centre, 0.8 / sqrt(df));
  }

  logAt(s: f64): f64 {
    return this.range.logTail(this.q, s, this.isLower) - (this.df / 2) * expBeyondLinear(2 * s);
  }
}

export class StudentizedRange extends Solvable {
  private integral: ScaledRange;
  private pair: StudentT;
  private roughMedian: f64;

  constructor(
    private means: f64,
    df: f64,
  ) {
    super();
    const range = new NormalRange(means);
    this.integral = new ScaledRange(range, df);
    this.pair = new StudentT(min(df, KNOWN_DEVIATION_DF));
    this.roughMedian = 2 * range.typicalTop;
    this.lastStep = 1e-8;
  }

  densityAt(_x: f64, _log: bool): f64 {
    throw new Error("the studentized range has no density function here");
  }

  locate(q: f64): void {
    checkStop();
    const isLower = q < this.roughMedian;
    tail.set(isLower, 1, dd(this.integral.logTail(q, isLower)));
  }

  probe(q: f64): void {
    this.locate(q);
    const nudged = this.integral.logTail(q * (1 - NUDGE), tail.isLower);
    tail.hazard = abs(nudged - tail.probability(tail.isLower, true)) / NUDGE;
    // Far out, where it matters, the density falls as fast as the tail.
    tail.setDerivatives(tail.isLower ? tail.hazard : -tail.hazard, 0, 0);
  }

  /** Starts from Bonferroni's bound above the median, and from the power law of the tail below it. */
  invert(target: Target): f64 {
    const means = this.means;
    if (target.isLower) {
      return this.solve(target, Math.exp((target.logP - Math.log(means) / 2) / (means - 1)) / NORMAL_PEAK);
    }
    const ofOnePair = new Target();
    ofOnePair.set(target.logP - Math.log(means * (means - 1)), false, true);
    return this.solve(target, Math.SQRT2 * this.pair.invert(ofOnePair));
  }
}
