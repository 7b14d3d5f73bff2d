// The families whose tails have closed forms.
import { dd, ddNeg, DoubleDouble, high } from "../../../lib/double-double";
import { extendedLog, logRatio, minus, over, times, timesExp } from "../../../lib/special/extended";
import { Distribution } from "../distribution";
import { plain, scaled, scaledOver, tail } from "../tails/tail";
import { Target } from "../target";

/** The density at 0 of a variable whose lower tail starts like x^shape, and like `rate` x if the shape is 1. */
export function densityAtZero(shape: f64, rate: f64, log: bool): f64 {
  return plain(shape < 1 ? Infinity : shape > 1 ? 0 : rate, log);
}

export class Uniform extends Distribution {
  constructor(least: f64, greatest: f64) {
    super();
    this.least = least;
    this.greatest = greatest;
  }

  densityAt(_x: f64, log: bool): f64 {
    return scaledOver(1, this.greatest - this.least, dd(0), log);
  }

  locate(x: f64): void {
    const before = x - this.least;
    const after = this.greatest - x;
    tail.set(before < after, min(before, after) / (this.greatest - this.least), dd(0));
  }

  invert(target: Target): f64 {
    const distance = target.p * (this.greatest - this.least);
    return target.isLower ? this.least + distance : this.greatest - distance;
  }
}

export class Exponential extends Distribution {
  constructor(private rate: f64) {
    super();
  }

  densityAt(x: f64, log: bool): f64 {
    return scaled(this.rate, times(dd(-x), dd(this.rate)), log);
  }

  locate(x: f64): void {
    if (x * this.rate < 1e-290) tail.set(true, x, extendedLog(dd(this.rate)));
    else tail.setLog(false, times(dd(-x), dd(this.rate)));
  }

  invert(target: Target): f64 {
    if (target.p < 1e-300 && target.isLower) return timesExp(1 / this.rate, dd(target.logP));
    return -target.logUpper / this.rate;
  }
}

export class Weibull extends Distribution {
  constructor(
    private shape: f64,
    private scale: f64,
  ) {
    super();
  }

  /** log((x / scale)^shape) */
  private logHazard(x: f64): DoubleDouble {
    return times(dd(this.shape), logRatio(dd(x), dd(this.scale)));
  }

  densityAt(x: f64, log: bool): f64 {
    if (x == 0) return densityAtZero(this.shape, 1 / this.scale, log);
    const logHazard = this.logHazard(x);
    const hazard = timesExp(1, logHazard);
    return hazard == Infinity ? plain(0, log) : scaledOver(this.shape, x, minus(logHazard, dd(hazard)), log);
  }

  locate(x: f64): void {
    const logHazard = this.logHazard(x);
    if (high(logHazard) < -40) tail.set(true, 1, logHazard);
    else tail.setLog(false, ddNeg(dd(timesExp(1, logHazard))));
  }

  invert(target: Target): f64 {
    const logHazard =
      target.p < 1e-300 && target.isLower ? dd(target.logP) : extendedLog(dd(-target.logUpper));
    return timesExp(this.scale, over(logHazard, dd(this.shape)));
  }
}
