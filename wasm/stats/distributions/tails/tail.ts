import { dd, DoubleDouble, high, low } from "../../../lib/double-double";
import { timesExp } from "../../../lib/special/extended";

/** factor × exp(exponent), or its logarithm. */
export function scaled(factor: f64, exponent: DoubleDouble, log: bool): f64 {
  return log ? high(exponent) + (Math.log(factor) + low(exponent)) : timesExp(factor, exponent);
}

/** The same over a divisor, whose reciprocal may be out of range. */
export function scaledOver(factor: f64, divisor: f64, exponent: DoubleDouble, log: bool): f64 {
  const quotient = factor / divisor;
  if (quotient >= f64.MIN_NORMAL_VALUE && quotient < Infinity) return scaled(quotient, exponent, log);
  const logarithm = scaled(factor, exponent, true) - Math.log(divisor);
  return log ? logarithm : Math.exp(logarithm);
}

/** A probability or a density that is known as a plain number. */
export function plain(value: f64, log: bool): f64 {
  return log ? Math.log(value) : value;
}

/**
 * One tail of a distribution at a point, as factor × exp(exponent) so that it cannot underflow. It is never so
 * near 1 that the other tail would lose digits by subtraction.
 */
@final
export class Tail {
  isLower: bool = true;
  factor: f64 = 0;
  exponent: DoubleDouble = dd(0);

  // For quantiles. With h as the density of log x, these are h over the tail and the derivatives of log h.
  hazard: f64 = 0;
  slope: f64 = 0;
  bend: f64 = 0;
  twist: f64 = 0;

  set(isLower: bool, factor: f64, exponent: DoubleDouble): void {
    this.isLower = isLower;
    this.factor = factor;
    this.exponent = exponent;
  }

  /** From the logarithm of a tail of any size. */
  setLog(isLower: bool, logarithm: DoubleDouble): void {
    if (high(logarithm) < -Math.LN2) this.set(isLower, 1, logarithm);
    else this.set(!isLower, 0 - Math.expm1(high(logarithm)), dd(0));
  }

  /** The same, given the hazard of that tail. */
  setLogAndHazard(isLower: bool, logarithm: DoubleDouble, hazard: f64): void {
    this.setLog(isLower, logarithm);
    this.hazard = this.isLower == isLower ? hazard : (hazard * (1 - this.factor)) / this.factor;
  }

  setDerivatives(slope: f64, bend: f64, twist: f64): void {
    this.slope = slope;
    this.bend = bend;
    this.twist = twist;
  }

  get value(): f64 {
    return timesExp(this.factor, this.exponent);
  }

  probability(lower: bool, log: bool): f64 {
    if (lower == this.isLower) return scaled(this.factor, this.exponent, log);
    return log ? Math.log1p(-this.value) + 0 : 1 - this.value;
  }
}

/** Where every distribution leaves its answer, so that nothing is allocated for each element. */
export const tail = new Tail();
