// A similarity that makes the eigenvalues of a badly scaled matrix easier to find (Parlett and Reinsch, 1969).
import { at, get, scratch, set } from "../../../lib/memory";
import { Block, readColumn } from "../basic/block";
import { indexAt, naturalOrder, swapIndices } from "../basic/indices";
import { exponentOf } from "../basic/scaling";
import { fill, largestMagnitude, length, scale, swap } from "../basic/vector";
import { spend } from "../basic/work";
import { swapColumns } from "../factor/lu";

/** Balancing is only an aid, so it may stop early. */
const MAX_PASSES: i32 = 100;
/** No scale or element is taken past this or its reciprocal. */
const LIMIT: f64 = 1e290;

/** Whether row i has nothing off the diagonal from column `low` to before `high`. */
function isIsolated(a: Block, i: i32, low: i32, high: i32): bool {
  for (let j = low; j < high; j++) if (j != i && a.get(i, j) != 0) return false;
  return true;
}

@unmanaged
export class Balance {
  /** Whether anything was scaled, and not merely permuted. */
  isScaled: bool = false;
  private order: usize;
  private scales: usize;
  private low: i32 = 0;
  private high: i32;

  /** Balances A in place. */
  constructor(private a: Block) {
    this.order = naturalOrder(a.rows);
    this.scales = scratch(a.rows);
    this.high = a.rows;
    fill(this.scales, 1, a.rows);
    this.isolateEigenvalues();
    const column = scratch(a.rows);
    for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
      changed = false;
      for (let i = this.low; i < this.high; i++) if (this.evenOut(i, column)) changed = true;
    }
  }

  /** Writes the eigenvector of the original matrix that matches x, one of the balanced matrix. */
  restore(out: usize, x: usize): void {
    for (let i = 0; i < this.a.rows; i++) set(out, indexAt(this.order, i), get(x, i) * get(this.scales, i));
  }

  /** Permutes to block triangular form, so that eigenvalues that can be read off the diagonal are exact. */
  private isolateEigenvalues(): void {
    const columns = this.a.transposed();
    for (let i = this.high - 1; i >= 0; i--) {
      if (!isIsolated(this.a, i, 0, this.high)) continue;
      this.exchange(i, --this.high);
      i = this.high;
    }
    for (let j = 0; j < this.high; j++) {
      if (!isIsolated(columns, j, this.low, this.high)) continue;
      this.exchange(j, this.low++);
      j = this.low - 1;
    }
  }

  private exchange(i: i32, j: i32): void {
    swap(this.a.row(i), this.a.row(j), this.a.cols);
    swapColumns(this.a, i, j);
    swapIndices(this.order, i, j);
    spend(<f64>this.a.rows * this.a.rows);
  }

  /** Brings row and column i to like lengths. Counting the diagonal avoids harmful scalings (James et al., 2014). */
  private evenOut(i: i32, column: usize): bool {
    const a = this.a;
    readColumn(column, a, 0, i);
    const down = length(at(column, this.low), this.high - this.low);
    const across = length(a.address(i, this.low), this.high - this.low);
    spend(20.0 * a.rows);
    if (down == 0 || across == 0) return false;
    const factor = NativeMath.scalbn(1, (exponentOf(across) - exponentOf(down)) / 2);
    if (down * factor + across / factor >= 0.95 * (down + across)) return false;
    const total = get(this.scales, i) * factor;
    const grown =
      factor > 1 ? largestMagnitude(column, a.rows) * factor : largestMagnitude(a.row(i), a.cols) / factor;
    if (max(total, 1 / total) > LIMIT || grown > LIMIT) return false;
    set(this.scales, i, total);
    this.isScaled = true;
    const diagonal = a.get(i, i);
    scale(a.row(i), 1 / factor, a.cols);
    for (let k = 0; k < a.rows; k++) a.set(k, i, k == i ? diagonal : a.get(k, i) * factor);
    return true;
  }
}
