// A least-squares problem is read a block of rows at a time, so that its work stays in cache and its
// double-double entries are never all in memory.
import { ddFromLanes, DoubleDouble, high, low, productErrors, sumErrors } from "../double-double";
import { at, zeroed } from "../memory";
import { checkStop } from "../stop";

/** Even, and not a power of two, whose columns would compete for the same cache lines. */
export const BLOCK_ROWS: i32 = 120;
/** A block's column holds its high parts, then this many bytes on its low parts. */
export const LOW: usize = 960;
/** Columns of zeros after the last, for kernels that take several at once. */
const SPARE_COLUMNS: i32 = 3;

/** The matrix [A y] of the problem min |A b - y|. Columns should be scaled to about 1. */
export abstract class Design {
  private block: usize;

  /** @param terms The number of columns of A, which is also the index of y. */
  constructor(
    public rows: i32,
    public terms: i32,
  ) {
    this.block = zeroed(2 * <i64>BLOCK_ROWS * (terms + 1 + SPARE_COLUMNS));
  }

  /** Writes `count` rows, from row `start`, to the top of each column. */
  abstract fill(start: i32, count: i32): void;

  @inline
  column(index: i32): usize {
    return this.block + 2 * LOW * <usize>index;
  }

  /** Loads the block that begins at a row, with a row of zeros after an odd number, and counts its rows. */
  read(start: i32): i32 {
    const count = min(BLOCK_ROWS, this.rows - start);
    if (start > 0 && (this.terms > 30 || start % (32 * BLOCK_ROWS) == 0)) checkStop();
    this.fill(start, count);
    if (count & 1) for (let j = 0; j <= this.terms; j++) setEntry(this.column(j), count, f64x2.splat(0));
    return count;
  }
}

@inline
export function getEntry(column: usize, row: i32): DoubleDouble {
  return f64x2(load<f64>(at(column, row)), load<f64>(at(column, row), LOW));
}

@inline
export function setEntry(column: usize, row: i32, value: DoubleDouble): void {
  store<f64>(at(column, row), high(value));
  store<f64>(at(column, row), low(value), LOW);
}

export function columnDot(a: usize, b: usize, count: i32): DoubleDouble {
  let sums = f64x2.splat(0);
  let errors = sums;
  for (const end = at(a, count); a < end; a += 16, b += 16) {
    const x = v128.load(a);
    const y = v128.load(b);
    const products = f64x2.mul(x, y);
    const cross = f64x2.add(f64x2.mul(x, v128.load(b, LOW)), f64x2.mul(y, v128.load(a, LOW)));
    const next = f64x2.add(sums, products);
    const lost = f64x2.add(f64x2.add(productErrors(x, y, products), cross), sumErrors(sums, products, next));
    errors = f64x2.add(errors, lost);
    sums = next;
  }
  return ddFromLanes(sums, errors);
}

/** target += factor × source */
export function addMultiple(target: usize, factor: DoubleDouble, source: usize, count: i32): void {
  const leading = f64x2.splat(high(factor));
  const trailing = f64x2.splat(low(factor));
  for (const end = at(target, count); target < end; target += 16, source += 16) {
    const x = v128.load(source);
    const before = v128.load(target);
    const products = f64x2.mul(leading, x);
    const cross = f64x2.add(f64x2.mul(leading, v128.load(source, LOW)), f64x2.mul(trailing, x));
    const sums = f64x2.add(before, products);
    const errors = f64x2.add(
      f64x2.add(productErrors(leading, x, products), cross),
      f64x2.add(sumErrors(before, products, sums), v128.load(target, LOW)),
    );
    const after = f64x2.add(sums, errors);
    v128.store(target, after);
    v128.store(target, f64x2.sub(errors, f64x2.sub(after, sums)), LOW);
  }
}
