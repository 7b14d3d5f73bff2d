import { dd, DoubleDouble, high } from "../../../lib/double-double";
import { extendedLog, minus, over } from "../../../lib/special/extended";
import { gaussianExponent, NORMAL_PEAK, scaledNormalTail } from "../../../lib/special/normal";
import { Distribution } from "../distribution";
import { scaledOver, tail } from "../tails/tail";
import { Target } from "../target";
import { drawNormal } from "../variates";

function locateStandard(z: DoubleDouble): void {
  tail.set(high(z) < 0, scaledNormalTail(abs(high(z))), gaussianExponent(z));
}

export class Normal extends Distribution {
  constructor(
    private mean: f64,
    private sd: f64,
  ) {
    super();
    this.least = -Infinity;
  }

  private standardise(x: f64): DoubleDouble {
    return over(minus(dd(x), dd(this.mean)), dd(this.sd));
  }

  densityAt(x: f64, log: bool): f64 {
    return scaledOver(NORMAL_PEAK, this.sd, gaussianExponent(this.standardise(x)), log);
  }

  locate(x: f64): void {
    locateStandard(this.standardise(x));
  }

  invert(target: Target): f64 {
    return this.mean + this.sd * target.z;
  }

  draw(state: usize): f64 {
    return this.mean + this.sd * drawNormal(state);
  }
}

export class LogNormal extends Distribution {
  constructor(
    private mean: f64,
    private sd: f64,
  ) {
    super();
  }

  private standardise(x: f64): DoubleDouble {
    return over(minus(extendedLog(dd(x)), dd(this.mean)), dd(this.sd));
  }

  densityAt(x: f64, log: bool): f64 {
    if (x == 0) return log ? -Infinity : 0;
    const exponent = minus(gaussianExponent(this.standardise(x)), extendedLog(dd(x)));
    return scaledOver(NORMAL_PEAK, this.sd, exponent, log);
  }

  locate(x: f64): void {
    locateStandard(this.standardise(x));
  }

  invert(target: Target): f64 {
    return Math.exp(this.mean + this.sd * target.z);
  }
}
