// The beta, F and t distributions, which are all views of the incomplete beta function.
import { dd, ddScale, ddSum, high } from "../../../lib/double-double";
import { extendedLog, logRatio, over, plus, times } from "../../../lib/special/extended";
import { beta } from "../../../lib/special/gamma";
import { openUniform } from "../distribution";
import { Solvable } from "../solve";
import { binomialExponent, IncompleteBeta } from "../tails/incomplete-beta";
import { scaled, scaledOver, tail } from "../tails/tail";
import { Target } from "../target";
import { drawOdds } from "../variates";
import { densityAtZero } from "./elementary";

/** Degrees of freedom beyond this are as good as infinite. */
export const ENDLESS_DF: f64 = 1e100;

/** The t density needs no double-double exponent while that is above minus this. */
const MILD_DECAY: f64 = 8;

/** A first estimate of the odds at a quantile. */
function estimateOdds(shapes: IncompleteBeta, target: Target): f64 {
  const a = shapes.a;
  const b = shapes.b;
  const near = target.isLower ? a : b;
  const distance = Math.exp((target.logP - shapes.logTailScale(target.isLower)) / near);
  if (distance * (a + b) < 0.3 * (near + 1) && distance < 0.5) {
    return target.isLower ? distance / (1 - distance) : (1 - distance) / distance;
  }
  return (a / b) * Math.exp(target.z * sqrt(1 / max(a, 0.5) + 1 / max(b, 0.5)));
}

export class Beta extends Solvable {
  private shapes: IncompleteBeta;

  constructor(a: f64, b: f64) {
    super();
    this.shapes = new IncompleteBeta(a, b);
    this.greatest = 1;
  }

  densityAt(x: f64, log: bool): f64 {
    const shapes = this.shapes;
    if (x == 0) return densityAtZero(shapes.a, shapes.b, log);
    if (x == 1) return densityAtZero(shapes.b, shapes.a, log);
    return scaledOver(shapes.height, x * (1 - x), binomialExponent(shapes.a, shapes.b, x), log);
  }

  locate(x: f64): void {
    this.shapes.locate(x);
  }

  probe(odds: f64): void {
    this.shapes.locateOdds(odds, 1, 1);
  }

  invert(target: Target): f64 {
    return shareOf(this.solve(target, estimateOdds(this.shapes, target)));
  }

  draw(state: usize): f64 {
    return shareOf(drawOdds(state, this.shapes.a, this.shapes.b));
  }
}

function shareOf(odds: f64): f64 {
  return odds < 1 ? odds / (1 + odds) : 1 - 1 / (1 + odds);
}

export class FisherF extends Solvable {
  private shapes: IncompleteBeta;

  constructor(df1: f64, df2: f64) {
    super();
    this.shapes = new IncompleteBeta(min(df1, ENDLESS_DF) / 2, min(df2, ENDLESS_DF) / 2);
  }

  densityAt(x: f64, log: bool): f64 {
    const shapes = this.shapes;
    return x == 0 ? densityAtZero(shapes.a, 1, log) : shapes.oddsDensity(x, shapes.a, shapes.b, log);
  }

  locate(x: f64): void {
    this.shapes.locateOdds(x, this.shapes.a, this.shapes.b);
  }

  invert(target: Target): f64 {
    return this.solve(target, estimateOdds(this.shapes, target) * (this.shapes.b / this.shapes.a));
  }

  draw(state: usize): f64 {
    return (drawOdds(state, this.shapes.a, this.shapes.b) * this.shapes.b) / this.shapes.a;
  }
}

/** t² / df is the odds of a beta variable with shapes 1/2 and df/2. Quantiles are found for |t|. */
export class StudentT extends Solvable {
  private shapes: IncompleteBeta;
  private folded: Target = new Target();
  private peak: f64;
  private logTailScale: f64;

  constructor(private df: f64) {
    super();
    this.shapes = new IncompleteBeta(0.5, df / 2);
    this.peak = 1 / (sqrt(df) * beta(0.5, df / 2));
    this.logTailScale = Math.log((2 * this.peak) / sqrt(df));
    this.least = -Infinity;
    this.power = 2;
  }

  densityAt(x: f64, log: bool): f64 {
    const size = dd(abs(x));
    const odds = times(size, over(size, dd(this.df)));
    const logBase =
      high(odds) < 1e290
        ? extendedLog(plus(dd(1), odds))
        : plus(extendedLog(size), logRatio(size, dd(this.df)));
    return scaled(this.peak, times(ddScale(ddSum(this.df, 1), -0.5), logBase), log);
  }

  probe(size: f64): void {
    const df = this.df;
    const odds = (size * size) / df;
    const decay = (df / 2) * Math.log1p(odds);
    if (!(decay < MILD_DECAY && odds > 1e-200 && odds < 1e200)) return this.shapes.locateOdds(size, size, df);
    const y = 1 / (1 + odds);
    const density = this.peak * sqrt(y) * Math.exp(-decay);
    this.shapes.locateByFraction(odds * y, y, ((1 - size * size) * y) / 2, size * density, dd(0));
  }

  locate(x: f64): void {
    if (x == 0) return tail.set(true, 0.5, dd(0));
    this.probe(abs(x));
    if (tail.isLower) tail.set(x < 0, (1 - tail.value) / 2, dd(0));
    else tail.set(x < 0, tail.factor / 2, tail.exponent);
  }

  invert(target: Target): f64 {
    if (target.central == 0) return 0;
    const folded = this.folded;
    folded.isLower = target.central < 0.5;
    folded.p = folded.isLower ? target.central : 2 * target.p;
    folded.logP = folded.isLower ? Math.log(target.central) : target.logP + Math.LN2;
    const size = this.solve(folded, this.estimate(abs(target.z), target.logP + Math.LN2));
    return target.isLower ? -size : size;
  }

  /** Fisher's expansion in 1 / df (Abramowitz and Stegun, 26.7.5), or far out the power law of the tail. */
  private estimate(z: f64, logOutside: f64): f64 {
    const df = this.df;
    const square = z * z;
    if (square > 1.5 * df || df < 0.5) {
      const share = Math.exp((logOutside - this.logTailScale) / df);
      return share < 0.9 ? sqrt(df * (1 - (share * share * (df + 1)) / (df + 2))) / share : z;
    }
    const first = (square + 1) / 4;
    const second = ((5 * square + 16) * square + 3) / 96;
    const third = (((3 * square + 19) * square + 17) * square - 15) / 384;
    const fourth = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
    const inverse = 1 / df;
    return z * (1 + inverse * (first + inverse * (second + inverse * (third + inverse * fourth))));
  }

  draw(state: usize): f64 {
    const size = sqrt(this.df) * sqrt(drawOdds(state, 0.5, this.df / 2));
    return openUniform(state) < 0.5 ? -size : size;
  }
}
