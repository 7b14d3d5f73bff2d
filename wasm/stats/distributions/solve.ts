// Quantiles of a positive variable, by Newton's method on the logarithms of both the tail and the variable. That
// relation is concave for every family here, and a bracket catches what rounding or a poor start would spoil.
import { high, low } from "../../lib/double-double";
import { Distribution } from "./distribution";
import { scaled, tail } from "./tails/tail";
import { Target } from "./target";

const MOST_STEPS = 200;
/** Newton's method gets this many steps to itself, then every other step halves the bracket. */
const FREE_STEPS = 12;

export abstract class Solvable extends Distribution {
  /** The derivatives in `tail` are with respect to the logarithm of this power of the variable. */
  power: f64 = 1;
  /** A step this small, in standard deviations, is the last: its error is of the fifth order. */
  lastStep: f64 = 1e-3;

  /** Sets `tail`, with its hazard and derivatives, at a value of the positive variable. */
  probe(x: f64): void {
    this.locate(x);
  }

  solve(target: Target, start: f64): f64 {
    let below = 0.0;
    let above = Infinity;
    let x = isNaN(start) ? 1 : withinDoubles(start);
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      this.probe(x);
      const misfit = logMisfit(target);
      const rate = (target.isLower ? 1 : -1) * hazardOf(target.isLower);
      if (misfit == 0) return x;
      if (misfit < 0 == target.isLower) below = x;
      else above = x;
      if (below == f64.MAX_VALUE) return Infinity;
      if (above == f64.MIN_VALUE) return 0;

      const linear = Math.expm1(-misfit) / rate;
      if (
        abs(linear) * (1 + abs(tail.slope) + sqrt(abs(tail.bend))) < this.lastStep &&
        rate != 0 &&
        isFinite(rate)
      ) {
        return x + x * Math.expm1(inverseSeries(linear) / this.power);
      }
      const step = curvedStep(-misfit / rate, rate) / this.power;
      let next = withinDoubles(x * Math.exp(step));
      if (abs(step) < 2 * f64.EPSILON && isFinite(rate)) return next;
      if (!(next > below && next < above) || (steps > FREE_STEPS && steps % 2 == 0)) {
        next = middleOf(below, above);
        if (next <= below || next >= above) return x;
      }
      x = next;
    }
    throw new Error("the quantile did not converge in 200 steps");
  }
}

function withinDoubles(x: f64): f64 {
  return min(max(x, f64.MIN_VALUE), f64.MAX_VALUE);
}

function middleOf(below: f64, above: f64): f64 {
  if (below == 0) return f64.MIN_VALUE;
  if (above == Infinity) return f64.MAX_VALUE;
  return above < 2 * below ? below + (above - below) / 2 : sqrt(below) * sqrt(above);
}

/** log(tail / p). Dividing first keeps the digits that a difference of logarithms would lose. */
function logMisfit(target: Target): f64 {
  const isSameSide = tail.isLower == target.isLower;
  const factor = isSameSide ? tail.factor : 1 - tail.value;
  const ratio = factor / target.p;
  const canDivide = target.p >= f64.MIN_NORMAL_VALUE && ratio < Infinity;
  if (!isSameSide) return canDivide ? Math.log(ratio) : Math.log(factor) - target.logP;
  if (canDivide) return scaled(ratio, tail.exponent, true);
  return high(tail.exponent) - target.logP + (Math.log(factor) + low(tail.exponent));
}

function hazardOf(isLower: bool): f64 {
  if (tail.isLower == isLower) return tail.hazard;
  const value = tail.value;
  return (tail.hazard * value) / (1 - value);
}

/** The Taylor series of the quantile function to the fourth order, from its first-order term. */
function inverseSeries(step: f64): f64 {
  const slope = tail.slope * step;
  const bend = tail.bend * step * step;
  const twist = tail.twist * step * step * step;
  const fourth = (6 * slope * slope * slope - 7 * slope * bend + twist) / 24;
  return step * (1 - slope / 2 + (2 * slope * slope - bend) / 6 - fourth);
}

/** Newton's step, bent so that it is exact for a tail that falls like a power or like an exponential. */
function curvedStep(step: f64, rate: f64): f64 {
  const curvature = (tail.slope - rate) * step;
  const isReliable = tail.bend != 0 && abs(rate) < 1e12 && curvature > -1 && abs(curvature) > 1e-8;
  return isReliable ? (step * Math.log1p(curvature)) / curvature : step;
}
