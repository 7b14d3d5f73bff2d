// Exact distributions of rank statistics. Each kernel writes P(T ≤ observed) and P(T ≥ observed) to `tails`.
// Scores are whole numbers, so mid-ranks come doubled.
import { at, get, set, zeroed } from "../../lib/memory";
import { checkStop } from "../../lib/stop";
import { admitScore } from "./families/signed-rank";

function writeTails(ways: usize, last: i32, observed: i32, tails: usize): void {
  let below = 0.0;
  let above = 0.0;
  for (let sum = 0; sum < observed; sum++) below += get(ways, sum);
  for (let sum = last; sum > observed; sum--) above += get(ways, sum);
  const equal = get(ways, observed);
  set(tails, 0, (below + equal) / (below + equal + above));
  set(tails, 1, (above + equal) / (above + equal + below));
}

function addInto(to: usize, from: usize, count: i32): void {
  for (let i = 0; i < count; i++) set(to, i, get(to, i) + get(from, i));
}

/** T is the sum of a random subset of the scores. */
export function subsetTails(scores: usize, count: i32, observed: i32, tails: usize): void {
  let total = 0;
  for (let i = 0; i < count; i++) total += <i32>get(scores, i);
  const ways = zeroed(total + 1);
  set(ways, 0, 1);
  for (let i = 0, reached = 0; i < count; i++) {
    reached += <i32>get(scores, i);
    admitScore(ways, reached, <i32>get(scores, i));
    if (i % 16 == 15) checkStop();
  }
  writeTails(ways, total, observed, tails);
}

/** T is the sum of `size` of the scores, drawn without replacement. The scores ascend. */
export function sampleTails(scores: usize, count: i32, size: i32, observed: i32, tails: usize): void {
  const width = size * <i32>get(scores, count - 1) + 1;
  const ways = zeroed(<i64>(size + 1) * width);
  set(ways, 0, 1);
  for (let i = 0; i < count; i++) {
    const score = <i32>get(scores, i);
    for (let taken = min(i, size - 1); taken >= 0; taken--) {
      addInto(at(ways, (taken + 1) * width + score), at(ways, taken * width), taken * score + 1);
    }
    if (i % 16 == 15) checkStop();
  }
  writeTails(at(ways, size * width), width - 1, observed, tails);
}

/** T is the sum of i × r(i) over a random permutation r of 1 to n. The state is the set of ranks used so far. */
export function permutationTails(n: i32, observed: i32, tails: usize): void {
  const width = (n * (n + 1) * (2 * n + 1)) / 6 + 1;
  const all = (1 << n) - 1;
  const ways = zeroed(<i64>(all + 1) * width);
  set(ways, 0, 1);
  for (let used = 0; used < all; used++) {
    for (let rank = 0; rank < n; rank++) {
      if (used & (1 << rank)) continue;
      const product = (popcnt(used) + 1) * (rank + 1);
      addInto(at(ways, (used | (1 << rank)) * width + product), at(ways, used * width), width - product);
    }
  }
  writeTails(at(ways, all * width), width - 1, observed, tails);
}
