import { dd } from "../../../lib/double-double";
import { at, get, set, zeroed } from "../../../lib/memory";
import { checkStop } from "../../../lib/stop";
import { Discrete } from "../discrete";
import { openUniform } from "../distribution";
import { plain, tail } from "../tails/tail";

/**
 * Adds to `ways`, the number of subsets with each sum from 0 to `last`, the subsets that also hold `score`.
 * It goes downwards, so that each subset takes the score once.
 */
export function admitScore(ways: usize, last: i32, score: i32): void {
  let sum = last;
  for (; sum > score; sum -= 2) {
    const pair = at(ways, sum - 1);
    v128.store(pair, f64x2.add(v128.load(pair), v128.load(at(ways, sum - 1 - score))));
  }
  if (sum == score) set(ways, sum, get(ways, sum) + get(ways, 0));
}

/** The sum of a random subset of 1 to n. Counts of subsets fit a double up to n = 1000. */
export class SignedRank extends Discrete {
  private ways: usize = 0;
  private cumulative: usize = 0;

  constructor(private n: f64) {
    super();
    this.greatest = (n * (n + 1)) / 2;
    this.mean = this.greatest / 2;
    this.sd = sqrt((n * (n + 1) * (2 * n + 1)) / 24);
  }

  /** Counts the lower half on first use; the upper half is its mirror image. */
  private count(): void {
    if (this.ways) return;
    const last = <i32>this.mean;
    const ways = zeroed(last + 1);
    const cumulative = zeroed(last + 1);
    set(ways, 0, Math.pow(2, -this.n));
    for (let rank = 1; rank <= <i32>this.n; rank++) {
      admitScore(ways, min(last, (rank * (rank + 1)) / 2), rank);
      if (rank % 64 == 0) checkStop();
    }
    for (let sum = 0, total = 0.0; sum <= last; sum++) set(cumulative, sum, (total += get(ways, sum)));
    this.ways = ways;
    this.cumulative = cumulative;
  }

  densityAt(sum: f64, log: bool): f64 {
    this.count();
    return plain(get(this.ways, <i32>min(sum, this.greatest - sum)), log);
  }

  probability(x: f64, lower: bool, log: bool): f64 {
    return super.probability(floor(x + 0.5), lower, log);
  }

  locate(sum: f64): void {
    this.count();
    const mirrored = this.greatest - sum - 1;
    tail.set(sum < mirrored, get(this.cumulative, <i32>min(sum, mirrored)), dd(0));
  }

  draw(state: usize): f64 {
    let sum = 0.0;
    for (let rank = 1.0; rank <= this.n; rank++) sum += openUniform(state) < 0.5 ? rank : 0;
    return sum;
  }
}
