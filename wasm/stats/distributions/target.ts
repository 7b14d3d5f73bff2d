import { dd, high } from "../../lib/double-double";
import { logOfTwo, plus } from "../../lib/special/extended";
import { CENTRAL_LIMIT, centralQuantile, tailQuantile } from "../../lib/special/normal";

/** The probability whose quantile is wanted, restated as the smaller tail. */
@final
export class Target {
  // As the caller put it.
  given: f64 = 0;
  givenLower: bool = true;
  givenLog: bool = false;

  isLower: bool = true;
  /** Zero if it underflows. */
  p: f64 = 0;
  logP: f64 = 0;
  /** 1 - 2p, which keeps its digits near the median. */
  central: f64 = 0;

  set(given: f64, lower: bool, log: bool): void {
    this.given = given;
    this.givenLower = lower;
    this.givenLog = log;
    const fromMedian = log ? Math.expm1(high(plus(dd(given), logOfTwo()))) : 2 * given - 1;
    this.central = abs(fromMedian);
    if (fromMedian > 0) {
      this.isLower = !lower;
      this.p = log ? 0 - Math.expm1(given) : 1 - given;
      this.logP = Math.log(this.p);
    } else {
      this.isLower = lower;
      this.p = log ? Math.exp(given) : given;
      this.logP = log ? given : Math.log(given);
    }
  }

  /** The standard normal quantile. */
  get z(): f64 {
    const size = this.p >= CENTRAL_LIMIT ? centralQuantile(this.central / 2) : tailQuantile(this.logP);
    return this.isLower ? 0 - size : size;
  }

  /** The logarithm of the upper tail. */
  get logUpper(): f64 {
    return this.isLower ? Math.log1p(-this.p) : this.logP;
  }

  get logLower(): f64 {
    return this.isLower ? this.logP : Math.log1p(-this.p);
  }
}
