import { at, get, mark, release, set, zeroed } from "../../../lib/memory";
import { Block } from "./block";
import { largestMagnitude, length, sumOfMagnitudes } from "./vector";

function addMagnitudes(sums: usize, x: usize, count: i32): void {
  for (let i = 0; i < count; i += 2) {
    v128.store(at(sums, i), f64x2.add(v128.load(at(sums, i)), f64x2.abs(v128.load(at(x, i)))));
  }
}

/** The largest sum of magnitudes down a column. */
export function columnNorm(a: Block): f64 {
  const point = mark();
  const sums = zeroed(a.cols);
  for (let i = 0; i < a.rows; i++) addMagnitudes(sums, a.row(i), a.cols);
  let largest: f64 = 0;
  for (let j = 0; j < a.cols; j++) largest = max(largest, get(sums, j));
  release(point);
  return largest;
}

/** The largest sum of magnitudes along a row. */
export function rowNorm(a: Block): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < a.rows; i++) largest = max(largest, sumOfMagnitudes(a.row(i), a.cols));
  return largest;
}

/** The p-norm, for p from 1 to infinity. It overwrites x. */
export function vectorNorm(x: usize, count: i32, p: f64): f64 {
  if (p == 2) return length(x, count);
  const sum = sumOfMagnitudes(x, count);
  if (p == 1 || isNaN(sum)) return sum;
  const largest = largestMagnitude(x, count);
  if (p == Infinity || largest == 0 || largest == Infinity) return largest;
  for (let i = 0; i < count; i++) set(x, i, Math.pow(abs(get(x, i)) / largest, p));
  return largest * Math.pow(sumOfMagnitudes(x, count), 1 / p);
}
