// Francis's double-shift QR, which takes a Hessenberg matrix to real Schur form: triangular but for a 2×2 block
// for each complex pair.
import { at, get, scratch, set } from "../../../lib/memory";
import { Block } from "../basic/block";
import { EPSILON, exponentOf, unitScale } from "../basic/scaling";
import { addProduct } from "../basic/vector";
import { spend } from "../basic/work";
import { makeReflector } from "../factor/householder";
import { Rotation } from "../spectral/rotation";

const MAX_SWEEPS_PER_VALUE: i32 = 40;
/** After so many sweeps with no progress, an arbitrary shift breaks the symmetry that stalled them. */
const STALLED: i32 = 10;
const SUBNORMAL: f64 = 1e-307;

/** Applies I - tau (1, v1, v2)ᵀ (1, v1, v2) to three rows. */
function reflectThreeRows(first: usize, rowStep: i32, count: i32, tau: f64, v1: f64, v2: f64): void {
  const second = at(first, rowStep);
  const third = at(second, rowStep);
  const minusTau = f64x2.splat(-tau);
  const weight1 = f64x2.splat(v1);
  const weight2 = f64x2.splat(v2);
  let j = 0;
  for (; j + 2 <= count; j += 2) {
    const x = v128.load(at(first, j));
    const y = v128.load(at(second, j));
    const z = v128.load(at(third, j));
    const change = f64x2.mul(minusTau, addProduct(addProduct(x, weight1, y), weight2, z));
    v128.store(at(first, j), f64x2.add(x, change));
    v128.store(at(second, j), addProduct(y, weight1, change));
    v128.store(at(third, j), addProduct(z, weight2, change));
  }
  if (j < count) reflectTriples(at(first, j), rowStep, 0, 1, tau, v1, v2);
}

/** The same for `count` triples that start `step` apart, each with its elements `spacing` apart. */
function reflectTriples(x: usize, spacing: i32, step: i32, count: i32, tau: f64, v1: f64, v2: f64): void {
  for (let i = 0; i < count; i++, x = at(x, step)) {
    const y = at(x, spacing);
    const z = at(y, spacing);
    const change = tau * (load<f64>(x) + v1 * load<f64>(y) + v2 * load<f64>(z));
    store<f64>(x, load<f64>(x) - change);
    store<f64>(y, load<f64>(y) - v1 * change);
    store<f64>(z, load<f64>(z) - v2 * change);
  }
}

/** Whether the element before diagonal element k may be dropped (Ahues and Tisseur, 1997). */
function isNegligible(h: Block, k: i32, last: i32, isStalled: bool): bool {
  const below = abs(h.get(k, k - 1));
  if (below <= SUBNORMAL) return true;
  let neighbours = abs(h.get(k - 1, k - 1)) + abs(h.get(k, k));
  if (neighbours == 0 || isStalled) {
    if (k >= 2) neighbours += abs(h.get(k - 1, k - 2));
    if (k < last) neighbours += abs(h.get(k + 1, k));
  }
  if (below > EPSILON * neighbours) return false;
  const above = abs(h.get(k - 1, k));
  const diagonal = abs(h.get(k, k));
  const gap = abs(h.get(k - 1, k - 1) - h.get(k, k));
  return isStalled || sqrt(below) * sqrt(above) <= sqrt(EPSILON * diagonal) * sqrt(gap);
}

@unmanaged
export class Schur {
  /** The active block. */
  private first: i32 = 0;
  private last: i32;
  private rotation: Rotation = new Rotation();
  private column: usize = scratch(3);
  /** The eigenvalues of the last 2×2 block looked at: corner + offset and `other`, or corner + offset ± i spread. */
  private offset: f64 = 0;
  private other: f64 = 0;
  private spread: f64 = 0;

  /**
   * `basis` holds vectors as rows, which are transformed with H. If it has no columns, only the eigenvalues come
   * out right. They are written to the rows of `values`, a conjugate pair with its positive imaginary part first.
   */
  constructor(
    private h: Block,
    private basis: Block,
    private values: Block,
  ) {
    this.last = h.rows - 1;
  }

  compute(): void {
    const h = this.h;
    let sweepsLeft = MAX_SWEEPS_PER_VALUE * max(h.rows, 10);
    let sweeps = 0;
    while (this.last >= 0) {
      let first = this.last;
      while (first > 0 && !isNegligible(h, first, this.last, sweeps > 3 * STALLED)) first--;
      if (first > 0) h.set(first, first - 1, 0);
      this.first = first;
      if (this.last - first < 2) {
        if (first == this.last) this.record(first, h.get(first, first), 0);
        else this.finishPair();
        this.last = first - 1;
        sweeps = 0;
        continue;
      }
      if (sweepsLeft-- == 0) throw new Error("the QR iteration did not converge in 40 sweeps for each value");
      this.chooseShifts(++sweeps);
      this.sweep();
    }
  }

  private record(i: i32, real: f64, imaginary: f64): void {
    this.values.set(i, 0, real);
    this.values.set(i, 1, imaginary);
  }

  /** Finds the eigenvalues of the block whose corner is diagonal element k. `other` is the nearer to the corner. */
  private examinePair(k: i32): void {
    const h = this.h;
    const halfGap = (h.get(k - 1, k - 1) - h.get(k, k)) / 2;
    const above = h.get(k - 1, k);
    const below = h.get(k, k - 1);
    const larger = abs(above) > abs(below) ? above : below;
    const smaller = abs(above) > abs(below) ? below : above;
    const factor = unitScale(max(abs(halfGap), sqrt(abs(above)) * sqrt(abs(below))));
    const balance = unitScale(larger);
    const product =
      larger * balance * NativeMath.scalbn(smaller, 2 * exponentOf(factor) - exponentOf(balance));
    const discriminant = halfGap * factor * (halfGap * factor) + product;
    const radical = sqrt(abs(discriminant)) / factor;
    this.spread = discriminant < 0 ? radical : 0;
    this.offset = discriminant < 0 ? halfGap : halfGap + copysign(radical, halfGap);
    this.other = h.get(k, k) - (this.offset == 0 ? 0 : (smaller / this.offset) * larger);
  }

  private finishPair(): void {
    const h = this.h;
    const k = this.last;
    this.examinePair(k);
    const real = h.get(k, k) + this.offset;
    if (this.spread > 0) {
      this.record(k - 1, real, this.spread);
      this.record(k, real, -this.spread);
      return;
    }
    this.record(k - 1, real, 0);
    this.record(k, this.other, 0);
    // Turning the first axis onto an eigenvector makes the block triangular.
    this.rotation.aim(this.offset, h.get(k, k - 1));
    this.rotate(k - 1);
    h.set(k - 1, k - 1, real);
    h.set(k, k - 1, 0);
    h.set(k, k, this.other);
  }

  /** Sets `column` to the first column of (H - s₁)(H - s₂), up to a factor. */
  private chooseShifts(sweeps: i32): void {
    const h = this.h;
    const top = this.first;
    const end = this.last;
    this.examinePair(end);
    let real = this.spread > 0 ? h.get(end, end) + this.offset : this.other;
    let imaginary = this.spread;
    if (sweeps % STALLED == 0) {
      const k = sweeps % (2 * STALLED) == 0 ? end : top + 2;
      const size = abs(h.get(k, k - 1)) + abs(h.get(k - 1, k - 2));
      real = h.get(k == end ? end : top, k == end ? end : top) + 0.75 * size;
      imaginary = 0.66 * size;
    }
    const lead = h.get(top, top) - real;
    const size = abs(lead) + imaginary + abs(h.get(top + 1, top));
    const below = h.get(top + 1, top) / size;
    set(this.column, 0, below * h.get(top, top + 1) + lead * (lead / size) + imaginary * (imaginary / size));
    set(this.column, 1, below * (lead + (h.get(top + 1, top + 1) - real)));
    set(this.column, 2, below * h.get(top + 2, top + 1));
  }

  private sweep(): void {
    const h = this.h;
    const last = this.last;
    for (let k = this.first; k < last - 1; k++) this.chaseBulge(k);
    h.set(last - 1, last - 2, this.rotation.aim(h.get(last - 1, last - 2), h.get(last, last - 2)));
    h.set(last, last - 2, 0);
    this.rotate(last - 1);
    spend(20.0 * h.rows * (last - this.first));
  }

  private chaseBulge(k: i32): void {
    const h = this.h;
    const v = this.column;
    if (k > this.first) for (let i = 0; i < 3; i++) set(v, i, h.get(k + i, k - 1));
    const tau = makeReflector(v, 3);
    if (k > this.first) for (let i = 0; i < 3; i++) h.set(k + i, k - 1, i == 0 ? get(v, 0) : 0);
    const v1 = get(v, 1);
    const v2 = get(v, 2);
    const top = this.topRow();
    reflectThreeRows(h.address(k, k), h.rowStep, this.endColumn() - k, tau, v1, v2);
    reflectTriples(h.address(top, k), 1, h.rowStep, min(k + 3, this.last) - top + 1, tau, v1, v2);
    reflectThreeRows(this.basis.row(k), this.basis.rowStep, this.basis.cols, tau, v1, v2);
  }

  /** Applies the rotation, as a similarity, to the last two coordinates of the active block: k and k + 1. */
  private rotate(k: i32): void {
    const h = this.h;
    this.rotation.turn(h.address(k, k), h.address(k + 1, k), this.endColumn() - k);
    for (let i = this.topRow(); i <= k + 1; i++) this.rotation.turn(h.address(i, k), h.address(i, k + 1), 1);
    this.rotation.turnRows(this.basis, k, k + 1);
  }

  /** What lies outside the active block matters only to the eigenvectors. */
  private topRow(): i32 {
    return this.basis.cols > 0 ? 0 : this.first;
  }

  private endColumn(): i32 {
    return this.basis.cols > 0 ? this.h.cols : this.last + 1;
  }
}
