// Operations on contiguous doubles. They act on parts of rows, so none touches anything past its count.
import { at, get, set } from "../../../lib/memory";

@inline
export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

@inline
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function dot(x: usize, y: usize, count: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    low = addProduct(low, v128.load(at(x, i)), v128.load(at(y, i)));
    high = addProduct(high, v128.load(at(x, i), 16), v128.load(at(y, i), 16));
  }
  let total = laneSum(f64x2.add(low, high));
  for (; i < count; i++) total += get(x, i) * get(y, i);
  return total;
}

/** y += factor x */
export function addMultiple(y: usize, factor: f64, x: usize, count: i32): void {
  const factors = f64x2.splat(factor);
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    v128.store(at(y, i), addProduct(v128.load(at(y, i)), factors, v128.load(at(x, i))));
  }
  if (i < count) set(y, i, get(y, i) + factor * get(x, i));
}

export function scale(x: usize, factor: f64, count: i32): void {
  const factors = f64x2.splat(factor);
  let i = 0;
  for (; i + 2 <= count; i += 2) v128.store(at(x, i), f64x2.mul(v128.load(at(x, i)), factors));
  if (i < count) set(x, i, get(x, i) * factor);
}

/** Unlike scaling by the reciprocal, this rounds once and works for a subnormal divisor. */
export function divide(x: usize, divisor: f64, count: i32): void {
  const divisors = f64x2.splat(divisor);
  let i = 0;
  for (; i + 2 <= count; i += 2) v128.store(at(x, i), f64x2.div(v128.load(at(x, i)), divisors));
  if (i < count) set(x, i, get(x, i) / divisor);
}

export function multiplyElements(x: usize, factors: usize, count: i32): void {
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    v128.store(at(x, i), f64x2.mul(v128.load(at(x, i)), v128.load(at(factors, i))));
  }
  if (i < count) set(x, i, get(x, i) * get(factors, i));
}

export function fill(x: usize, value: f64, count: i32): void {
  for (let i = 0; i < count; i++) set(x, i, value);
}

export function swap(x: usize, y: usize, count: i32): void {
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const pair = v128.load(at(x, i));
    v128.store(at(x, i), v128.load(at(y, i)));
    v128.store(at(y, i), pair);
  }
  if (i == count) return;
  const last = get(x, i);
  set(x, i, get(y, i));
  set(y, i, last);
}

/** NaN is passed over. */
export function largestMagnitude(x: usize, count: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    low = f64x2.pmax(low, f64x2.abs(v128.load(at(x, i))));
    high = f64x2.pmax(high, f64x2.abs(v128.load(at(x, i), 16)));
  }
  for (; i < count; i++) low = f64x2.pmax(low, f64x2.splat(abs(get(x, i))));
  const both = f64x2.pmax(low, high);
  return max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
}

/** The first of them, if several are equal. */
export function positionOfLargest(x: usize, count: i32): i32 {
  const largest = largestMagnitude(x, count);
  for (let i = 0; i < count; i++) if (abs(get(x, i)) == largest) return i;
  return 0;
}

export function sumOfMagnitudes(x: usize, count: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    low = f64x2.add(low, f64x2.abs(v128.load(at(x, i))));
    high = f64x2.add(high, f64x2.abs(v128.load(at(x, i), 16)));
  }
  let total = laneSum(f64x2.add(low, high));
  for (; i < count; i++) total += abs(get(x, i));
  return total;
}

/** Long sums are halved, so that rounding grows with log n. */
function sumOfSquares(x: usize, count: i32): f64 {
  if (count <= 256) return dot(x, x, count);
  const half = count >> 1;
  return sumOfSquares(x, half) + sumOfSquares(at(x, half), count - half);
}

/** The Euclidean length, without overflow or underflow on the way. */
export function length(x: usize, count: i32): f64 {
  const squares = sumOfSquares(x, count);
  if (isNaN(squares) || (squares > 1e-280 && squares < Infinity)) return sqrt(squares);
  const largest = largestMagnitude(x, count);
  if (largest == 0 || largest == Infinity) return largest;
  let total: f64 = 0;
  for (let i = 0; i < count; i++) {
    const ratio = get(x, i) / largest;
    total += ratio * ratio;
  }
  return largest * sqrt(total);
}
