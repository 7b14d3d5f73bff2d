import { get } from "../../../lib/memory";
import { Block, clone, identity, view } from "../basic/block";
import { EPSILON, scaleIntoRange } from "../basic/scaling";
import { factorQr } from "../factor/householder";
import { bidiagonalDivide } from "./bidiagonal-divide";
import { bidiagonalQr } from "./bidiagonal-qr";
import { placeRows, sortInPlace } from "./merge";
import { Bidiagonal } from "./reduce";
import { fixSigns } from "./signs";

/** From this ratio of sides on, it is quicker to decompose the R of a QR factorisation. */
const QR_FIRST: f64 = 1.6;

export const enum Vectors {
  none,
  /** As many as there are singular values. */
  economy,
  full,
}

function triangleOf(factored: Block): Block {
  const columns = clone(factored.colRange(0, factored.rows));
  for (let i = 0; i < columns.rows; i++) {
    for (let j = i + 1; j < columns.cols; j++) columns.set(i, j, 0);
  }
  return columns;
}

/** A = U S Vᵀ */
@unmanaged
export class Svd {
  count: i32;
  /** Descending, and multiplied by `factor`, which keeps them well within the range of doubles. */
  scaledValues: usize = 0;
  factor: f64 = 1;
  /** The columns of U, as rows. */
  left: Block;
  right: Block;
  private longerSide: i32;

  constructor(a: Block, wanted: Vectors) {
    const count = min(a.rows, a.cols);
    const none = wanted == Vectors.none;
    this.count = count;
    this.longerSide = max(a.rows, a.cols);
    this.left = identity(none ? 0 : wanted == Vectors.full ? a.rows : count, a.rows);
    this.right = identity(none ? 0 : wanted == Vectors.full ? a.cols : count, a.cols);
    if (a.rows >= a.cols) this.decompose(clone(a.transposed()), this.left, this.right);
    else this.decompose(clone(a), this.right, this.left);
    fixSigns(this.right, this.left);
  }

  value(i: i32): f64 {
    return get(this.scaledValues, i) / this.factor;
  }

  /** How many values exceed the tolerance. A negative one stands for the size of the rounding errors. */
  rank(tolerance: f64): i32 {
    if (this.count == 0) return 0;
    const limit =
      tolerance < 0 ? this.longerSide * EPSILON * get(this.scaledValues, 0) : tolerance * this.factor;
    let rank = 0;
    while (rank < this.count && get(this.scaledValues, rank) > limit) rank++;
    return rank;
  }

  /** Of a matrix that is not wide, given by its columns. u and v start as identities. */
  private decompose(columns: Block, u: Block, v: Block): void {
    this.factor = scaleIntoRange(columns);
    const n = columns.rows;
    if (n == 0) return;
    if (columns.cols < QR_FIRST * n) return this.decomposeDirectly(columns, u, v);
    const q = factorQr(columns);
    this.decomposeDirectly(triangleOf(columns), u.part(0, 0, min(u.rows, n), n), v);
    q.apply(u);
  }

  private decomposeDirectly(columns: Block, u: Block, v: Block): void {
    const n = columns.rows;
    const reduced = new Bidiagonal(columns);
    this.scaledValues = reduced.d;
    if (v.rows == 0) {
      bidiagonalQr(reduced.d, reduced.e, n, view(0, 0, 0), view(0, 0, 0));
      sortInPlace(reduced.d, n, true);
      return;
    }
    const innerU = identity(n, n);
    const innerV = identity(n, n);
    bidiagonalDivide(reduced.d, reduced.e, innerU, innerV);
    const order = sortInPlace(reduced.d, n, true);
    placeRows(u, innerU, order);
    placeRows(v, innerV, order);
    reduced.q.apply(u);
    reduced.p.apply(v.corner(0, 1));
  }
}
