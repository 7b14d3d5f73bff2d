// Implicit QR that finds even the smallest singular values of a bidiagonal matrix to nearly full precision
// (Demmel and Kahan, 1990). It serves for the values alone and for the leaves of divide and conquer.
import { get, set } from "../../../lib/memory";
import { Block } from "../basic/block";
import { ROUNDING } from "../basic/scaling";
import { scale } from "../basic/vector";
import { Band } from "./band";
import { Rotation } from "./rotation";

const TOLERANCE: f64 = 8 * ROUNDING;
/** A shift is subtracted from the largest element, so past this spread it would spoil the smallest value. */
const SPREAD_PER_ROW: f64 = 100;

/** Returns an estimate of the smallest singular value, or -1 if an off-diagonal was dropped. */
function dropNegligible(band: Band): f64 {
  const last = band.size - 1;
  if (abs(band.e(last - 1)) <= TOLERANCE * abs(band.d(last))) {
    band.setE(last - 1, 0);
    return -1;
  }
  const floor = band.floor();
  let bound = abs(band.d(0));
  let smallest = bound;
  for (let i = 0; i < last; i++) {
    const e = abs(band.e(i));
    if (e <= max(TOLERANCE * bound, floor)) {
      band.setE(i, 0);
      return -1;
    }
    bound = abs(band.d(i + 1)) * (bound / (bound + e));
    smallest = min(smallest, bound);
  }
  return smallest;
}

/** Of the triangle [f g; 0 h], where g is not zero. */
function smallerSingularValue(f: f64, g: f64, h: f64): f64 {
  const larger = (Math.hypot(abs(f) + abs(h), g) + Math.hypot(abs(f) - abs(h), g)) / 2;
  return abs(h) * (abs(f) / larger);
}

/** No subtraction takes place, so every element keeps its relative accuracy. */
function sweepUnshifted(band: Band, left: Rotation, right: Rotation, u: Block, v: Block): void {
  const last = band.size - 1;
  left.cos = right.cos = 1;
  for (let i = 0; i < last; i++) {
    const r = right.aim(band.d(i) * right.cos, band.e(i));
    if (i > 0) band.setE(i - 1, left.sin * r);
    band.setD(i, left.aim(left.cos * r, band.d(i + 1) * right.sin));
    right.turnRows(v, band.index(i), band.index(i + 1));
    left.turnRows(u, band.index(i), band.index(i + 1));
  }
  const corner = band.d(last) * right.cos;
  band.setD(last, corner * left.cos);
  band.setE(last - 1, corner * left.sin);
}

function sweepShifted(band: Band, left: Rotation, right: Rotation, u: Block, v: Block): void {
  const last = band.size - 1;
  const shift = smallerSingularValue(band.d(last - 1), band.e(last - 1), band.d(last));
  let d = band.d(0);
  let e = band.e(0);
  let lead = (abs(d) - shift) * (copysign(1.0, d) + shift / d);
  let bulge = e;
  for (let i = 0; i < last; i++) {
    const r = right.aim(lead, bulge);
    if (i > 0) band.setE(i - 1, r);
    const turnedE = right.cos * e - right.sin * d;
    const nextD = right.cos * band.d(i + 1);
    band.setD(i, left.aim(right.cos * d + right.sin * e, right.sin * band.d(i + 1)));
    lead = left.cos * turnedE + left.sin * nextD;
    d = left.cos * nextD - left.sin * turnedE;
    if (i + 1 < last) {
      bulge = left.sin * band.e(i + 1);
      e = left.cos * band.e(i + 1);
    }
    right.turnRows(v, band.index(i), band.index(i + 1));
    left.turnRows(u, band.index(i), band.index(i + 1));
  }
  band.setE(last - 1, lead);
  band.setD(last, d);
}

/** Leaves the singular values of an upper bidiagonal matrix in d, in no order, and rotates the rows of u and v. */
export function bidiagonalQr(d: usize, e: usize, n: i32, u: Block, v: Block): void {
  const band = new Band(d, e, n);
  const left = new Rotation();
  const right = new Rotation();
  while (band.advance()) {
    const smallest = dropNegligible(band);
    if (smallest < 0) continue;
    band.countSweep();
    // Read backwards the matrix is lower bidiagonal, so its two sides change places.
    const leftVectors = band.isReversed ? v : u;
    const rightVectors = band.isReversed ? u : v;
    if (band.largest() / smallest > SPREAD_PER_ROW * max(n, 10))
      sweepUnshifted(band, left, right, leftVectors, rightVectors);
    else sweepShifted(band, left, right, leftVectors, rightVectors);
  }
  for (let i = 0; i < n; i++) {
    if (get(d, i) < 0) scale(v.row(i), -1, v.cols);
    set(d, i, abs(get(d, i)));
  }
}
