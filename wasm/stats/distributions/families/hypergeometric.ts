import { dd, DoubleDouble, high } from "../../../lib/double-double";
import { minus, plus } from "../../../lib/special/extended";
import { binomialPeak } from "../../../lib/special/gamma";
import { checkStop } from "../../../lib/stop";
import { Discrete } from "../discrete";
import { openUniform } from "../distribution";
import { binomialExponent } from "../tails/incomplete-beta";
import { scaled, tail } from "../tails/tail";

const TERMS_BETWEEN_STOPS = 1 << 16;

/** The white balls among `drawn` from an urn. A probability is a ratio of binomial ones with any common chance. */
export class Hypergeometric extends Discrete {
  constructor(
    private white: f64,
    private black: f64,
    private drawn: f64,
  ) {
    super();
    const total = max(white + black, 2);
    this.least = max(0, drawn - black);
    this.greatest = min(drawn, white);
    this.mean = (drawn * white) / total;
    this.sd = sqrt((((this.mean * black) / total) * (total - drawn)) / (total - 1));
  }

  private factorAt(count: f64): f64 {
    const rest = this.drawn - count;
    const whole = binomialPeak(this.drawn, this.white + this.black - this.drawn);
    return (binomialPeak(count, this.white - count) * binomialPeak(rest, this.black - rest)) / whole;
  }

  private exponentAt(count: f64): DoubleDouble {
    const rest = this.drawn - count;
    const total = this.white + this.black;
    const chance = this.drawn / total;
    const parts = plus(
      binomialExponent(count, this.white - count, chance),
      binomialExponent(rest, this.black - rest, chance),
    );
    return minus(parts, binomialExponent(this.drawn, total - this.drawn, chance));
  }

  densityAt(count: f64, log: bool): f64 {
    // Near certainty, the logarithm needs the rest of the probability.
    if (log && count == this.least) return this.probability(count, true, true);
    if (log && count == this.greatest) return this.probability(count - 1, false, true);
    return scaled(this.factorAt(count), this.exponentAt(count), log);
  }

  /** Sums the tail that leads away from the mean, relative to its first term. */
  locate(count: f64): void {
    const isLower = count + 0.5 < this.mean;
    const first = isLower ? count : count + 1;
    // The four cells of the two-by-two table: each step takes one from two of them and gives it to the others.
    const whiteLeft = this.white - first;
    const blackDrawn = this.drawn - first;
    const blackLeft = this.black - blackDrawn;
    const sum = isLower
      ? relativeSum(first, blackLeft, whiteLeft, blackDrawn)
      : relativeSum(whiteLeft, blackDrawn, first, blackLeft);
    tail.set(isLower, sum * this.factorAt(first), this.exponentAt(first));
  }

  /** Rejection under the bound that holds for every log-concave count (Devroye, 1987). */
  draw(state: usize): f64 {
    if (this.least == this.greatest) return this.least;
    const mode = floor(((this.drawn + 1) * (this.white + 1)) / (this.white + this.black + 2));
    const peak = this.density(mode, false);
    const flat = 1 + peak / 2;
    while (true) {
      const isFlat = openUniform(state) * (1 + flat) <= flat;
      const reach = isFlat ? openUniform(state) * flat : flat - Math.log(openUniform(state));
      const count = mode + (openUniform(state) < 0.5 ? -1 : 1) * nearest(reach / peak);
      const bound = isFlat ? peak : peak * Math.exp(flat - reach);
      if (openUniform(state) * bound <= this.density(count, false)) return count;
    }
  }
}

function relativeSum(fallingA: f64, fallingB: f64, risingA: f64, risingB: f64): f64 {
  let term = 1.0;
  let sum = dd(1);
  for (let step = 0; term > 1e-22 * high(sum); step++) {
    term *= ((fallingA - step) * (fallingB - step)) / ((risingA + step + 1) * (risingB + step + 1));
    sum = plus(sum, dd(term));
    if (step % TERMS_BETWEEN_STOPS == TERMS_BETWEEN_STOPS - 1) checkStop();
  }
  return high(sum);
}
