import { dd } from "../../lib/double-double";
import { randomBits } from "../../lib/random";
import { plain, tail } from "./tails/tail";
import { Target } from "./target";

/** Uniform on (0, 1), and symmetric about 1/2. */
export function openUniform(state: usize): f64 {
  return (<f64>(<i64>(randomBits(state) >> 12)) + 0.5) * f64.EPSILON;
}

const target = new Target();

/** A family supplies the inside of its support. This deals with NaN, the ends, the two tails and logarithms. */
export abstract class Distribution {
  least: f64 = 0;
  greatest: f64 = Infinity;

  /** At a finite x in the support, ends included. */
  abstract densityAt(x: f64, log: bool): f64;

  /** Sets `tail` at an x that has some probability on each side. */
  abstract locate(x: f64): void;

  /** For a probability that is neither 0 nor 1. */
  abstract invert(target: Target): f64;

  draw(state: usize): f64 {
    return this.quantile(openUniform(state), true, false);
  }

  density(x: f64, log: bool): f64 {
    if (isNaN(x)) return x;
    return x >= this.least && x <= this.greatest && isFinite(x) ? this.densityAt(x, log) : plain(0, log);
  }

  probability(x: f64, lower: bool, log: bool): f64 {
    if (isNaN(x)) return x;
    if (x >= this.greatest) tail.set(false, 0, dd(0));
    else if (this.isBelowSupport(x)) tail.set(true, 0, dd(0));
    else this.locate(x);
    return tail.probability(lower, log);
  }

  quantile(p: f64, lower: bool, log: bool): f64 {
    if (isNaN(p)) return p;
    target.set(p, lower, log);
    if (target.logP == -Infinity) return target.isLower ? this.least : this.greatest;
    return this.least == this.greatest ? this.least : this.invert(target);
  }

  isBelowSupport(x: f64): bool {
    return x <= this.least;
  }
}
