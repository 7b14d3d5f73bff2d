import { at, get, set } from "../../../lib/memory";
import { largestMagnitude } from "../basic/vector";
import { spend } from "../basic/work";

/** An off-diagonal this far below its neighbourhood counts as zero, or a bulge chased past it would underflow. */
const UNDERFLOW_RATIO: f64 = 1e-150;
const SUBNORMAL: f64 = 1e-307;
/** Two or three are usual. */
const MAX_SWEEPS_PER_VALUE: i32 = 40;

/**
 * An unreduced stretch of a tridiagonal or bidiagonal matrix, counted from whichever end is larger. A QR sweep must
 * run from large to small to keep the small values of a graded matrix.
 */
@unmanaged
export class Band {
  size: i32 = 0;
  isReversed: bool = false;
  private first: i32 = i32.MAX_VALUE;
  private last: i32;
  private sweepsLeft: i32;

  constructor(
    private diagonal: usize,
    private offDiagonal: usize,
    n: i32,
  ) {
    this.last = n - 1;
    this.sweepsLeft = MAX_SWEEPS_PER_VALUE * n;
  }

  /** Moves to the last stretch that is not yet diagonal. Returns false if there is none. */
  advance(): bool {
    while (this.last > 0 && get(this.offDiagonal, this.last - 1) == 0) this.last--;
    if (this.last <= 0) return false;
    let first = this.last - 1;
    while (first > 0 && get(this.offDiagonal, first - 1) != 0) first--;
    if (this.last < this.first)
      this.isReversed = abs(get(this.diagonal, first)) < abs(get(this.diagonal, this.last));
    this.first = first;
    this.size = this.last - first + 1;
    return true;
  }

  countSweep(): void {
    if (this.sweepsLeft-- == 0)
      throw new Error("the QR iteration did not converge in 40 sweeps for each value");
    spend(100.0 * this.size);
  }

  largest(): f64 {
    return max(
      largestMagnitude(at(this.diagonal, this.first), this.size),
      largestMagnitude(at(this.offDiagonal, this.first), this.size - 1),
    );
  }

  /** The size below which an off-diagonal is dropped whatever its neighbours are. */
  floor(): f64 {
    return max(UNDERFLOW_RATIO * this.largest(), SUBNORMAL);
  }

  /** Where position i of the stretch lies in the whole matrix. */
  @inline
  index(i: i32): i32 {
    return this.isReversed ? this.last - i : this.first + i;
  }

  @inline
  d(i: i32): f64 {
    return get(this.diagonal, this.index(i));
  }

  @inline
  setD(i: i32, value: f64): void {
    set(this.diagonal, this.index(i), value);
  }

  /** The off-diagonal between positions i and i + 1. */
  @inline
  e(i: i32): f64 {
    return get(this.offDiagonal, this.index(i) - <i32>this.isReversed);
  }

  @inline
  setE(i: i32, value: f64): void {
    set(this.offDiagonal, this.index(i) - <i32>this.isReversed, value);
  }
}
