import { at, get, set } from "../../lib/memory";

/** Up to here a sum runs straight; longer ones are halved, so that rounding grows with log n. */
const STRAIGHT: i32 = 256;

export function dot(a: usize, b: usize, count: i32): f64 {
  if (count > STRAIGHT) {
    const half = (count >> 3) << 2;
    return dot(a, b, half) + dot(at(a, half), at(b, half), count - half);
  }
  let low = f64x2.splat(0);
  let high = low;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    low = f64x2.add(low, f64x2.mul(v128.load(at(a, i)), v128.load(at(b, i))));
    high = f64x2.add(high, f64x2.mul(v128.load(at(a, i), 16), v128.load(at(b, i), 16)));
  }
  const both = f64x2.add(low, high);
  let total = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
  for (; i < count; i++) total += get(a, i) * get(b, i);
  return total;
}

/**
 * Adds values to a running sum of two lanes and their two rounding errors (Knuth's TwoSum), so that the result
 * is as good as one in twice the precision.
 */
export function sum(values: usize, count: i32): f64 {
  set(values, count, 0);
  let total = f64x2.splat(0);
  let error = total;
  for (let i = 0; i < count; i += 2) {
    const term = v128.load(at(values, i));
    const next = f64x2.add(total, term);
    const taken = f64x2.sub(next, total);
    error = f64x2.add(error, f64x2.add(f64x2.sub(total, f64x2.sub(next, taken)), f64x2.sub(term, taken)));
    total = next;
  }
  const even = f64x2.extract_lane(total, 0);
  const odd = f64x2.extract_lane(total, 1);
  const plain = even + odd;
  if (!isFinite(plain)) return plain;
  const taken = plain - even;
  return (
    plain +
    (even - (plain - taken) + (odd - taken) + f64x2.extract_lane(error, 0) + f64x2.extract_lane(error, 1))
  );
}

/** The least and the greatest value; both are NaN if any value is. */
export function extremes(values: usize, count: i32, out: usize): void {
  set(values, count, get(values, 0));
  let least = v128.load(values);
  let greatest = least;
  let unordered = f64x2.splat(0);
  for (let i = 0; i < count; i += 2) {
    const pair = v128.load(at(values, i));
    least = f64x2.pmin(least, pair);
    greatest = f64x2.pmax(greatest, pair);
    unordered = v128.or(unordered, f64x2.ne(pair, pair));
  }
  const hasNaN = v128.any_true(unordered);
  set(out, 0, hasNaN ? NaN : min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  set(out, 1, hasNaN ? NaN : max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1)));
}
