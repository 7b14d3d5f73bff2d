import { at, copy, get, scratch, set, zeroed } from "../../../lib/memory";
import { allocate, Block, identity } from "../basic/block";
import { gemv } from "../basic/gemv";
import { columnNorm } from "../basic/norms";
import { EPSILON, unitScale } from "../basic/scaling";
import { fill, largestMagnitude, multiplyElements, scale } from "../basic/vector";
import { factorLu, solveLu } from "../factor/lu";
import { estimateInverseNorm } from "./condition";

/** A singular matrix must not pass by luck on a later try, so those have to do far better than the first. */
const RETRY_CONDITION: f64 = 1e-3 / EPSILON;
const POWER_STEPS: i32 = 8;

function keepLargest(largest: usize, x: usize, factor: f64, count: i32): void {
  const factors = f64x2.splat(factor);
  for (let i = 0; i < count; i += 2) {
    const scaled = f64x2.mul(f64x2.abs(v128.load(at(x, i))), factors);
    v128.store(at(largest, i), f64x2.pmax(v128.load(at(largest, i)), scaled));
  }
}

/** The scales that bring each column's largest element near 1, after the rows' have been if `rowsFirst`. */
export function columnScales(a: Block, rowsFirst: bool): usize {
  const scales = zeroed(a.cols);
  for (let i = 0; i < a.rows; i++) {
    keepLargest(scales, a.row(i), rowsFirst ? unitScale(largestMagnitude(a.row(i), a.cols)) : 1, a.cols);
  }
  for (let j = 0; j < a.cols; j++) set(scales, j, unitScale(get(scales, j)));
  return scales;
}

function takeMagnitudes(a: Block): void {
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++) a.set(i, j, abs(a.get(i, j)));
  }
}

/** The LU factors of R A C, where C is given and R then brings each row's largest element near 1. */
@unmanaged
export class ScaledLu {
  rowScales: usize = 0;
  factors: Block = changetype<Block>(0);
  swaps: usize = 0;
  private norm: f64 = 0;

  constructor(
    public original: Block,
    public columnScales: usize,
  ) {
    this.rowScales = scratch(original.rows);
    this.factors = this.scaled();
    this.norm = columnNorm(this.factors);
    this.swaps = factorLu(this.factors);
  }

  /** R A C, made afresh. */
  scaled(): Block {
    const n = this.original.rows;
    const result = allocate(n, n);
    for (let i = 0; i < n; i++) {
      const row = result.row(i);
      copy(row, this.original.row(i), n);
      multiplyElements(row, this.columnScales, n);
      set(this.rowScales, i, unitScale(largestMagnitude(row, n)));
      scale(row, get(this.rowScales, i), n);
    }
    return result;
  }

  estimateCondition(): f64 {
    return this.hasZeroPivot() ? Infinity : this.norm * estimateInverseNorm(this.factors, this.swaps);
  }

  hasZeroPivot(): bool {
    for (let i = 0; i < this.factors.rows; i++) if (this.factors.get(i, i) == 0) return true;
    return false;
  }

  /** How far elimination enlarged the elements. The last rows have been through the most steps. */
  growth(): f64 {
    const n = this.factors.rows;
    let largest: f64 = 1;
    for (let i = 0; i < n; i++) largest = max(largest, largestMagnitude(this.factors.address(i, i), n - i));
    return largest;
  }

  /** The column scales of least condition number are the Perron vector of |A⁻¹| |A| (Bauer, 1963). */
  bestColumnScales(): usize {
    const n = this.factors.rows;
    const a = this.scaled();
    const inverse = identity(n, n);
    solveLu(this.factors, this.swaps, inverse);
    takeMagnitudes(a);
    takeMagnitudes(inverse);
    const x = scratch(n);
    const image = scratch(n);
    fill(x, 1, n);
    for (let step = 0; step < POWER_STEPS; step++) {
      fill(image, 0, n);
      gemv(image, 1, a, x);
      fill(x, 0, n);
      gemv(x, 1, inverse, image);
      scale(x, unitScale(largestMagnitude(x, n)), n);
    }
    for (let j = 0; j < n; j++) set(x, j, get(this.columnScales, j) / unitScale(get(x, j)));
    return x;
  }
}

/** For a matrix that looks singular as `first` scales it: a scaling under which it plainly is not, or null. */
export function rescale(first: ScaledLu): ScaledLu | null {
  const a = first.original;
  const second = new ScaledLu(a, columnScales(a, false));
  if (second.estimateCondition() < RETRY_CONDITION) return second;
  const usable = second.hasZeroPivot() ? first : second;
  if (usable.hasZeroPivot()) return null;
  const third = new ScaledLu(a, usable.bestColumnScales());
  return third.estimateCondition() < RETRY_CONDITION ? third : null;
}
