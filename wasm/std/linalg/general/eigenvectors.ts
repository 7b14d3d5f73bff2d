// The eigenvectors of a real Schur form T, by back substitution in (T - λ) x = 0.
import { at, get, set } from "../../../lib/memory";
import { Block, zeros } from "../basic/block";
import { EPSILON, largestElement, unitScale } from "../basic/scaling";
import { dot, scale } from "../basic/vector";
import { spend } from "../basic/work";
import { imaginaryPart, magnitude, over, realPart, times } from "./complex";

/** No pivot is smaller than this share of T's largest element, so one step cannot overflow. */
const SMALLEST_PIVOT: f64 = 1e-290;

@unmanaged
class Substitution {
  private real: usize = 0;
  /** Null for a real eigenvalue. */
  private imaginary: usize = 0;
  private end: i32 = 0;
  private valueRe: f64 = 0;
  private valueIm: f64 = 0;
  private smallestPivot: f64 = 0;
  private factor: f64;

  constructor(private t: Block) {
    this.factor = unitScale(largestElement(t));
  }

  /** Writes the vector of eigenvalue k to row k, and if it is complex its imaginary part to the next row. */
  solve(k: i32, re: f64, im: f64, vectors: Block): void {
    const t = this.t;
    this.real = vectors.row(k);
    this.imaginary = im == 0 ? 0 : vectors.row(k + 1);
    this.end = im == 0 ? k + 1 : k + 2;
    this.valueRe = re;
    this.valueIm = im;
    this.smallestPivot = max(EPSILON * (abs(re) + im), max(SMALLEST_PIVOT / this.factor, 1e-307));
    if (im == 0) {
      this.put(k, f64x2(1, 0));
    } else {
      // Either row of the block gives the vector; the larger gives it more accurately.
      const i = this.rowSize(k, k) > this.rowSize(k + 1, k) ? k : k + 1;
      const size = f64x2.splat(this.rowSize(i, k));
      this.put(k, f64x2.div(this.shifted(i, k + 1), size));
      this.put(k + 1, f64x2.neg(f64x2.div(this.shifted(i, k), size)));
    }
    for (let i = k - 1; i >= 0; i--) {
      if (i > 0 && t.get(i, i - 1) != 0) this.solvePair(--i);
      else this.put(i, over(this.rightSide(i, i + 1), this.asPivot(this.shifted(i, i))));
      this.keepSmall(i);
    }
    spend(4.0 * k * k);
  }

  private shifted(i: i32, j: i32): v128 {
    return i == j ? f64x2(this.t.get(i, i) - this.valueRe, -this.valueIm) : f64x2(this.t.get(i, j), 0);
  }

  private rowSize(i: i32, left: i32): f64 {
    return magnitude(this.shifted(i, left)) + magnitude(this.shifted(i, left + 1));
  }

  /** A repeated eigenvalue gives a zero pivot, which is replaced by one the size of a rounding error. */
  private asPivot(z: v128): v128 {
    return magnitude(z) < this.smallestPivot ? f64x2(this.smallestPivot, 0) : z;
  }

  private rightSide(i: i32, known: i32): v128 {
    const row = this.t.address(i, known);
    const count = this.end - known;
    const im = this.imaginary ? dot(row, at(this.imaginary, known), count) : 0;
    return f64x2(-dot(row, at(this.real, known), count), -im);
  }

  /** Elimination with complete pivoting in the 2×2 block at (top, top). */
  private solvePair(top: i32): void {
    let row = top;
    let col = top;
    for (let i = top; i < top + 2; i++) {
      for (let j = top; j < top + 2; j++) {
        if (magnitude(this.shifted(i, j)) <= magnitude(this.shifted(row, col))) continue;
        row = i;
        col = j;
      }
    }
    const otherRow = 2 * top + 1 - row;
    const otherCol = 2 * top + 1 - col;
    const pivot = this.asPivot(this.shifted(row, col));
    const multiplier = over(this.shifted(otherRow, col), pivot);
    const beside = this.shifted(row, otherCol);
    const side = this.rightSide(row, top + 2);
    const second = over(
      f64x2.sub(this.rightSide(otherRow, top + 2), times(multiplier, side)),
      this.asPivot(f64x2.sub(this.shifted(otherRow, otherCol), times(multiplier, beside))),
    );
    this.put(otherCol, second);
    this.put(col, f64x2.sub(over(side, pivot), times(over(beside, pivot), second)));
  }

  private put(i: i32, z: v128): void {
    set(this.real, i, realPart(z));
    if (this.imaginary) set(this.imaginary, i, imaginaryPart(z));
  }

  /** Rescales the vector if the one or two elements just found have grown past 2. */
  private keepSmall(i: i32): void {
    let size = abs(get(this.real, i)) + abs(get(this.real, i + 1));
    if (this.imaginary) size += abs(get(this.imaginary, i)) + abs(get(this.imaginary, i + 1));
    if (size <= 2) return;
    scale(at(this.real, i), unitScale(size), this.end - i);
    if (this.imaginary) scale(at(this.imaginary, i), unitScale(size), this.end - i);
  }
}

/** Row k is the vector of eigenvalue k. A conjugate pair's two rows are the real and imaginary parts of its first. */
export function schurEigenvectors(t: Block, values: Block): Block {
  const vectors = zeros(t.rows, t.rows);
  const substitution = new Substitution(t);
  for (let k = 0; k < t.rows; k++) {
    if (values.get(k, 1) >= 0) substitution.solve(k, values.get(k, 0), values.get(k, 1), vectors);
  }
  return vectors;
}
