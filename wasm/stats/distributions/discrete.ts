import { Distribution } from "./distribution";
import { plain } from "./tails/tail";
import { Target } from "./target";

/** A probability that falls short of its target by this share of the smaller tail has reached it, but for rounding. */
const SLACK: f64 = 64 * f64.EPSILON;

/** A count this near a whole number is taken as that number, so that 0.1 * 30 counts as 3. */
function snapped(x: f64): f64 {
  return abs(x - nearest(x)) <= min(4 * f64.EPSILON * abs(x), 1e-3) ? nearest(x) : x;
}

/** A distribution on the whole numbers. Its families see only those. */
export abstract class Discrete extends Distribution {
  // Where the search for a quantile starts.
  mean: f64 = 0;
  sd: f64 = 0;

  density(x: f64, log: bool): f64 {
    const count = snapped(x);
    if (count > floor(count)) return plain(0, log);
    return count == this.least && count == this.greatest ? plain(1, log) : super.density(count, log);
  }

  probability(x: f64, lower: bool, log: bool): f64 {
    return super.probability(floor(snapped(x)), lower, log);
  }

  isBelowSupport(x: f64): bool {
    return x < this.least;
  }

  /** Compares on the caller's own scale, so that the quantile of a count's probability is that count. */
  private reaches(count: f64, target: Target): bool {
    const value = this.probability(count, target.givenLower, target.givenLog);
    const slack = SLACK * (target.givenLog ? -target.given : target.p);
    return target.givenLower ? value >= target.given - slack : value <= target.given + slack;
  }

  /** The least count that reaches the target: doubling steps from a normal estimate, then bisection. */
  invert(target: Target): f64 {
    const estimate = nearest(this.mean + this.sd * target.z);
    const greatest = min(this.greatest, f64.MAX_VALUE);
    let enough = isNaN(estimate) ? greatest : min(max(estimate, this.least), greatest);
    let short = enough;
    let step = max(1, floor(enough * f64.EPSILON));
    if (this.reaches(enough, target)) {
      for (short -= step; short >= this.least && this.reaches(short, target); short -= step) {
        enough = short;
        step *= 2;
      }
      short = max(short, this.least - 1);
    } else {
      for (enough += step; enough < this.greatest && !this.reaches(enough, target); enough += step) {
        short = enough;
        step *= 2;
      }
      enough = min(enough, this.greatest);
    }
    while (true) {
      const middle = floor(short / 2 + enough / 2);
      if (!(middle > short && middle < enough)) return enough;
      if (this.reaches(middle, target)) enough = middle;
      else short = middle;
    }
  }
}
